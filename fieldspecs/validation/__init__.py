"""The one validator. docs/administrators/validation.md lists its problem codes, rules and repairs."""

from fieldspecs.validation.checker import validate
from fieldspecs.validation.house_rules import validate_import
from fieldspecs.validation.readings import check_reading

__all__ = ["check_reading", "validate", "validate_import"]
