"""Converts authority records between UNIMARC and MARC 21, by the table in `definitions/crosswalk/`."""
