"""The workbench for thesauri: their trees, translation, checks and lists."""
