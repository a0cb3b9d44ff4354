"""What is inside files: telling text from other data, counting it and searching it."""
