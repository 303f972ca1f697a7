"""The first start: the first administrator, and sample records."""
