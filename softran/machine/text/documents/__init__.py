"""The text of PDF, Word and other documents, as a reader sees it. The parsers run in a process of their own."""
