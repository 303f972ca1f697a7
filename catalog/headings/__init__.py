"""The headings that records use: how many are linked, and one decision for all the uses of each."""
