"""What is derived from current revisions to list, find and match records."""
