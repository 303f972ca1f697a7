"""Differences between versions of a record, and the three-way merge."""
