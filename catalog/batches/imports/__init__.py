"""Load a file of records."""
