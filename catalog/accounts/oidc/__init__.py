"""Signing in through the institution, with OpenID Connect."""
