"""From what is typed to a published or submitted record: the save, and what can get in its way."""
