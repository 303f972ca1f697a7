"""Changes made by hand: check them, work out what follows, then submit or publish them."""
