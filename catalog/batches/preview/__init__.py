"""What a staged batch would do, as its page shows it, and the choices made there."""
