"""Records that have the same heading: shown in groups, and merged as one batch."""
