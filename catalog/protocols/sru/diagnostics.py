"""The diagnostics of the SRU standard that this server gives, with their standard names."""

from django.utils.translation import gettext_lazy as _

_MESSAGES = {
    4: _("Unsupported operation"),
    5: _("Unsupported version"),
    6: _("Unsupported parameter value"),
    7: _("Mandatory parameter not supplied"),
    8: _("Unsupported parameter"),
    10: _("Query syntax error"),
    11: _("Unsupported query type"),
    12: _("Too many characters in query"),
    13: _("Invalid or unsupported use of parentheses"),
    14: _("Invalid or unsupported use of quotes"),
    15: _("Unsupported context set"),
    16: _("Unsupported index"),
    19: _("Unsupported relation"),
    20: _("Unsupported relation modifier"),
    22: _("Unsupported combination of relation and index"),
    23: _("Too many characters in term"),
    27: _("Empty term unsupported"),
    28: _("Masking character not supported"),
    31: _("Anchoring character not supported"),
    38: _("Too many boolean operators in query"),
    39: _("Proximity not supported"),
    46: _("Unsupported boolean modifier"),
    49: _("Masking character in unsupported position"),
    61: _("First record position out of range"),
    66: _("Unknown schema for retrieval"),
    71: _("Unsupported record packing"),
    72: _("XPath retrieval unsupported"),
    80: _("Sort not supported"),
    110: _("Stylesheets not supported"),
    120: _("Response position out of range"),
    121: _("Too many terms requested"),
}


class Diagnostic(Exception):
    def __init__(self, number: int, details: object = "") -> None:
        self.number = number
        self.details = str(details)[:200]
        self.message = str(_MESSAGES[number])
        super().__init__(f"{self.message}: {self.details}")
