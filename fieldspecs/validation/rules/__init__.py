"""The named rules, which definitions list for a field or for a whole record."""
