"""Django's PostgreSQL backend, adjusted to store and order text as SQLite does."""
