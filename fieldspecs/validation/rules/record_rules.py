"""The named rules that look at a whole record, which a format lists in its `format.yaml`."""

from collections.abc import Callable

from fieldspecs.validation.census import Census
from fieldspecs.validation.report import Report
from fieldspecs.validation.rules import marc21_rules, unimarc_rules

RECORD_RULES: dict[str, Callable[[Report, Census], None]] = {
    "one_heading": marc21_rules.one_heading,
    "one_main_entry": marc21_rules.one_main_entry,
    "authority_coding": marc21_rules.authority_coding,
    "linkage_pairs": marc21_rules.linkage_pairs,
    "marc21_deleted_status": marc21_rules.marc21_deleted_status,
    "parallel_headings": unimarc_rules.parallel_headings,
    "unimarc_coding": unimarc_rules.unimarc_coding,
    "unimarc_deleted_status": unimarc_rules.unimarc_deleted_status,
}
