"""A change set that awaits review: how it is stored, which reviewers it goes to, and the mail about it."""
