"""A whole record in the other format, with the list of what was not carried over."""

from dataclasses import dataclass
from pathlib import Path

from fieldspecs.crosswalk import coded, dates, fields, numbers
from fieldspecs.crosswalk.access_points import AccessPoints
from fieldspecs.crosswalk.headings import kind_in_marc21
from fieldspecs.crosswalk.source import Loss, Source, SourceField
from fieldspecs.crosswalk.table import table
from fieldspecs.crosswalk.target import Target
from fieldspecs.headings.display import main_heading
from fieldspecs.record import Field, Record, tag_matches
from fieldspecs.spec.formats import standard_format
from fieldspecs.text import Messages, Refusal

OTHER_FORMAT = {"marc21-authority": "unimarc-authority", "unimarc-authority": "marc21-authority"}

say = Messages(Path(__file__).with_name("messages.yaml"))


@dataclass(frozen=True)
class Conversion:
    record: Record
    format: str
    losses: list[Loss]

    @property
    def lost(self) -> list[str]:
        """The places of the source that were not carried over, each named once."""
        return list(dict.fromkeys(str(loss) for loss in self.losses if not loss.is_approximate))

    @property
    def approximate(self) -> list[str]:
        return list(dict.fromkeys(str(loss) for loss in self.losses if loss.is_approximate))


def convert(record: Record, format_name: str) -> Conversion:
    """Convert a record that is in `format_name`. Raises Refusal when it is no authority, or its heading cannot be."""
    if format_name not in OTHER_FORMAT:
        raise Refusal(say("notAuthority"))
    source = Source(record, standard_format(format_name))
    found = main_heading(record, source.spec)
    if found is None:
        raise Refusal(say("noHeading"))
    main = next(each for each in source.fields if each.field is found[0])
    target = _to_marc21(source, main) if format_name == "unimarc-authority" else _to_unimarc(source, main)
    fields.convert(source, target)
    return Conversion(target.record(), target.spec.name, source.losses())


def _to_marc21(source: Source, main: SourceField) -> Target:
    target, issuer = Target("marc21"), numbers.unimarc_issuer(source.record)
    points = AccessPoints(source, target, issuer, coded.language_of(source), coded.is_subdivision(source))
    heading = _heading(points, main)
    coded.convert_positions(source, target)
    coded.to_marc21(source, target, heading, issuer)
    numbers.to_marc21(source, target, issuer)
    dates.to_marc21(source, target, _entity(heading, main.tag))
    return target


def _to_unimarc(source: Source, main: SourceField) -> Target:
    target, issuer = Target("unimarc"), numbers.marc21_issuer(source.record)
    for each in source.tagged("880"):
        partner = (each.field.first("6") or "")[:3]
        if partner[:1] in ("1", "3", "4", "5", "6", "7"):
            each.tag = partner
    entity = _entity(main.field, _heading(AccessPoints(source, target, issuer, coded.language_of(source)), main).tag)
    coded.convert_positions(source, target)
    coded.to_unimarc(source, target, entity)
    numbers.to_unimarc(source, target, issuer)
    dates.to_unimarc(source, target, entity)
    return target


def _heading(points: AccessPoints, main: SourceField) -> Field:
    if heading := points.convert(main):
        return heading
    raise Refusal(say("noCounterpart", tag=main.tag, format=points.target.spec.outline.short_label))


def _entity(marc21_heading: Field, unimarc_tag: str) -> str:
    """The type of entity, as UNIMARC's label codes it."""
    if any(tag_matches(pattern, unimarc_tag) for pattern in table().headings.name_titles):
        return "h"
    kind = kind_in_marc21(marc21_heading.tag, marc21_heading.ind1)
    return kind.entity if kind else " "
