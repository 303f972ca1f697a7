"""Vocabularies as trees."""
