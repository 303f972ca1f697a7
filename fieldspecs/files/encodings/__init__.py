"""Character encodings."""
