"""The record as rows of inputs, and as MARC text."""
