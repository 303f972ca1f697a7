"""Records as SKOS."""
