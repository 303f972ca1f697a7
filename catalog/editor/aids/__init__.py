"""What helps while typing: look-ups, neighbouring headings, the list of fields and the keys."""
