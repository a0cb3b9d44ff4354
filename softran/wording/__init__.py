"""From Prolog's results to Norwegian text. Nothing here decides what a sentence means."""
