"""Reconciliation, as OpenRefine uses it."""
