"""The state of the whole file."""
