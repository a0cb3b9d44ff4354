"""Requests made runnable: filters and measures become functions, and outputs become collectors."""
