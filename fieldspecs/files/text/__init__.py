"""MARC as text, one field a line."""
