"""What records point to, and what points to them."""
