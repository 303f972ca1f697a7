"""What a batch, or a change that very many records must follow, does to links."""
