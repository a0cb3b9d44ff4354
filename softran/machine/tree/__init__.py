"""The file tree: reaching its entries, and walking it alone or with worker processes."""
