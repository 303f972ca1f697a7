"""Read a link from a field, and rewrite it."""
