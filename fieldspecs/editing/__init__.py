"""Start a record from another, propose what follows from it, and merge two records."""
