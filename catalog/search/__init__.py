"""Find records by their words, or browse their headings."""
