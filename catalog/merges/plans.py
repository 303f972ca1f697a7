"""What a merge and a split have in common."""

from dataclasses import replace

from catalog.changes.change import Change
from catalog.records.models import Record
from catalog.records.publishing import stamp_for
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.links.retirement import merging_rules
from fieldspecs.stamps import stamped
from fieldspecs.text import Refusal
from fieldspecs.validation import validate
from fieldspecs.validation.report import quoted


def in_use(record: Record) -> RecordVersion:
    """The record, with a number by which others can name it. Raises `Refusal` if it cannot be merged or split."""
    if merging_rules(record.format) is None:
        raise Refusal(bilingual("Only authority records can be merged or split."))
    if not record.is_live:
        raise Refusal(
            bilingual(
                "%(heading)s has been deleted, merged or split. Choose a record that is in use.",
                heading=quoted(str(record)),
            )
        )
    version = RecordVersion.of(record)
    if version.marc.first("001"):
        return version
    return replace(version, marc=stamped(version.marc, None, version.spec, stamp_for(record.pk, current_profile())))


def change_to(record: Record, result: marc.Record) -> Change:
    """An error that the record already had does not stand in the way, since these pages cannot correct it."""
    is_invalid = any(problem.is_error for problem in validate(record.current.marc, record.spec))
    return Change(record.format, result, record.current, is_automatic=is_invalid)
