"""Backups, and what else changes a catalogue as a whole: restoring it and migrating it."""
