"""Merge duplicate records, and split one into several."""
