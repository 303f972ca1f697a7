"""What every page and command stands on: the server, middleware, error pages, languages and the profile."""
