"""Copy records from other catalogues."""
