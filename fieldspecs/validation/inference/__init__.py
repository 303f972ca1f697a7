"""What a record probably holds where it says nothing. docs/administrators/validation.md says how often it is right."""
