"""What other systems read: OAI-PMH, SRU, reconciliation, SKOS and the public pages."""
