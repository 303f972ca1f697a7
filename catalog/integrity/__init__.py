"""Check that the history is whole and that the indexes say what the records say."""
