"""SKOS vocabularies as authority records."""
