"""The stable addresses of records, and the pages of a public catalogue."""
