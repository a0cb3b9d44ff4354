"""From Prolog's results to text in the current language. Nothing here decides what a sentence means."""
