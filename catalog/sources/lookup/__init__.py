"""Terms from outside sources while a cataloguer types, and a record started from a person in Wikidata."""
