"""A heading's display form and keys, and a record's numbers and vocabulary."""
