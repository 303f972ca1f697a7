"""Rewrite many records: batch edits and link updates."""
