"""Change sets made in bulk: staged, previewed, published in chunks, and undone."""
