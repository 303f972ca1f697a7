"""A record's own page."""
