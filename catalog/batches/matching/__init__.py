"""Which stored record, if any, an incoming one is."""
