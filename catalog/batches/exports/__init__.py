"""Write records to a file."""
