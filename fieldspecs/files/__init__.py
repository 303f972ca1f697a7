"""Files of records: `reading`, `writing`, `detection` and `pasted` are the main ways in."""
