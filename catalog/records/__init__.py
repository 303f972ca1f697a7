"""Records, their revisions and change sets, and the one write path."""
