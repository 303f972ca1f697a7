"""Whether two records are one record. An import replaces or deletes a record only when that is certain."""

import re
from enum import Enum

from django.utils.functional import cached_property

from catalog.batches.compare import fingerprint
from catalog.batches.models import Item
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of
from fieldspecs.editing.conventions import conventions as editing_conventions
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import KEY_LENGTH
from fieldspecs.headings.identifiers import identifier_key, identifiers
from fieldspecs.links.retirement import merging_rules
from fieldspecs.normal_forms import normalize
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import maintained_tags

# These name a person, a place or a work rather than a record: pseudonyms share them, and so do translations.
_ENTITY = re.compile(
    r"\((isni|viaf|orcid|wikidata)\)|\(uri\)\w+://([\w-]+\.)*"
    r"((isni|viaf|orcid|wikidata|wikipedia|dbpedia|geonames|ror|musicbrainz)\.org|imdb\.com|id\.loc\.gov/rwo)\b"
)
# Every Vedette that has no agency code of its own gives these same numbers.
_DEFAULT_NUMBER = re.compile(r"(\(vedette\))?v\d{7,}")
_LC, _OCLC, _URI = "(dlc)", "(ocolc)", "(uri)"


class Finding(Enum):
    """The certain ones. A doubt is an `Item.Reason`."""

    SAME = "same"
    DIFFERENT = "different"


class Identity:
    """What a record can be recognised by. Most records are settled by their 001, so the rest is read on demand."""

    def __init__(self, record: Record, spec: FormatSpec) -> None:
        self.record, self.spec, self.format = record, spec, spec.name
        found = identifiers(record, spec)
        self.control_number = found[0][1][:KEY_LENGTH] if found and found[0][0] == "001" else ""
        self.numbers: dict[str, str] = {}
        """The numbers of records, its own or those that it cites, each with the first tag that holds it."""
        self.uri = ""
        """The term's own URI, which is the first that it gives."""
        rules = merging_rules(spec.name)
        for tag, value in found:
            value = value[:KEY_LENGTH]
            if tag != "001" and _ENTITY.match(value):
                continue
            if not rules or tag not in rules.entity_numbers:
                self.numbers.setdefault(_LC + value if tag == "010" and not has_issuer(value) else value, tag)
            elif value.startswith(_URI):
                self.uri = self.uri or value
        self._found = found
        self.fingerprint = None if self.numbers else fingerprint(record)

    @property
    def index_keys(self) -> set[str]:
        """The rows of `Identifier` that may hold its numbers. An LCCN is filed bare from 010, and with LC's code."""
        lccns = (number.removeprefix(_LC) for number in self.numbers if number.startswith(_LC))
        return {*self.numbers, *lccns, self.uri} - {""}

    @cached_property
    def national_numbers(self) -> set[str]:
        """An LCCN, an OCLC number or a national library's number, which every copy of a record keeps as its own."""
        tags = {value: tag for tag, value in self._found if tag in ("010", "016")}
        return {
            number
            for number, tag in self.numbers.items()
            if number.startswith(_OCLC)
            or tags.get(number) == "016"
            or (number.startswith(_LC) and (tag == "001" or tags.get(number.removeprefix(_LC)) == "010"))
        }

    @cached_property
    def heading(self) -> AccessPoint:
        return access_points_of(self.record, self.spec)[0]

    @cached_property
    def spelling(self) -> str:
        """Stricter than the comparison key, for which Pêche and Péché are one heading."""
        return normalize("NFC", self.heading.text).rstrip(" .")

    @cached_property
    def agency(self) -> str:
        """The one that made the record or, where UNIMARC names it, the one that issues it."""
        origin = editing_conventions(self.format).origin
        fields = sorted(self.record.tagged(origin.tag), key=lambda field: (field.ind2 != "3", field.ind2 == "2"))
        return next((code.strip() for field in fields if (code := field.first(origin.agency[0]))), "")

    @cached_property
    def address(self) -> str:
        """UNIMARC's 003, the record's persistent address."""
        return "" if "003" in maintained_tags(self.spec) else identifier_key(self.record.control("003") or "")

    @property
    def date_entered(self) -> str:
        place = editing_conventions(self.format).date_entered
        if (field := self.record.first(place.tag)) is None:
            return ""
        return (field.first(place.subfield) or "")[:8] if place.subfield else (field.value or "")[:6]


def has_issuer(number: str) -> bool:
    return number.startswith("(")


def is_conclusive(control_number: str) -> bool:
    """Whether two records that have this 001 are one, whatever else they say."""
    return has_issuer(control_number) and not _DEFAULT_NUMBER.fullmatch(control_number)


def weigh(new: Identity, old: Identity) -> Finding | Item.Reason:
    """What their numbers say of an incoming record and a stored one."""
    if new.control_number and new.control_number == old.control_number:
        return _weigh_control_number(new, old)
    shared = new.numbers.keys() & old.numbers.keys()
    is_renumbered = bool(new.control_number and old.control_number)
    is_name = new.heading.kind in conventions(new.format).names
    has_same_uri = bool(new.uri) and new.uri == old.uri and not (is_name and is_renumbered)
    if not shared and not has_same_uri:
        return Finding.DIFFERENT
    national = new.national_numbers & old.national_numbers
    ours, theirs = new.heading.parsed_vocabulary, old.heading.parsed_vocabulary
    if not ours.may_be(theirs):
        if national and ours._replace(source="").may_be(theirs):
            return Item.Reason.SHARED
        is_bare = any(not has_issuer(number) for number in shared - {new.control_number, old.control_number})
        return Item.Reason.NO_ISSUER if is_bare else Finding.DIFFERENT
    is_alike = _in_one_vocabulary(new, old) and new.heading.kind == old.heading.kind
    if national and not (has_issuer(new.control_number) and has_issuer(old.control_number)):
        # A translation may carry the LCCN of a record that does not state its language.
        is_translation = is_renumbered and (ours.language or "eng") != (theirs.language or "eng")
        return Item.Reason.SHARED if is_translation else Finding.SAME
    is_consistent = bool(national) and national in (new.national_numbers, old.national_numbers)
    if is_consistent and is_alike and _issuer(new) == _issuer(old):
        # One agency has given the record another 001, and no other national number says otherwise.
        return Finding.SAME
    if new.control_number in shared and has_issuer(new.control_number):
        # The stored record is a copy of this one, unless it has an address of its own.
        return Finding.SAME if is_alike and old.address in ("", new.address) else Item.Reason.SHARED
    if is_renumbered and old.control_number in shared:
        return Item.Reason.CITES
    is_one_source = bool(national) or has_same_uri or _from_one_source(new, old)
    if is_renumbered:
        is_same = is_one_source and _issuer(new) == _issuer(old) and new.spelling == old.spelling
    else:
        # A heading may change, but not between two records that each have a number that the other lacks.
        may_be_renamed = shared in (new.numbers.keys(), old.numbers.keys()) and (bool(shared) or not is_name)
        is_same = is_one_source and (new.spelling == old.spelling or may_be_renamed)
    if is_same and is_alike:
        return Finding.SAME
    return Item.Reason.SHARED if has_same_uri or any(map(has_issuer, shared)) else Item.Reason.NO_ISSUER


def weigh_headings(new: Identity, old: Identity) -> Finding | Item.Reason:
    """For a record with no number, such as a row of a spreadsheet, and one that came in the same way."""
    if new.heading.vocabulary != old.heading.vocabulary or new.heading.kind != old.heading.kind:
        return Finding.DIFFERENT
    is_same = new.spelling == old.spelling and _is_one_agency(new, old)
    return Finding.SAME if is_same and not (new.uri and old.uri and new.uri != old.uri) else Item.Reason.HEADING


def is_older(new: Record, old: Record) -> bool:
    """By 005. Some agencies give only the day, so the two are compared as far as both go."""
    ours, theirs = (re.match(r"\d{8,14}", record.control("005") or "") for record in (new, old))
    if ours is None or theirs is None:
        return False
    length = min(len(ours[0]), len(theirs[0]))
    return ours[0][:length] < theirs[0][:length]


def have_same_origin(new: Identity, old: Identity) -> bool:
    """Whether the agency and the kind of heading agree, which a number with no issuer needs."""
    return new.heading.kind == old.heading.kind and _from_one_source(new, old)


def _weigh_control_number(new: Identity, old: Identity) -> Finding | Item.Reason:
    if is_conclusive(new.control_number) or (new.address and new.address == old.address):
        return Finding.SAME
    is_same = have_same_origin(new, old) or bool(new.national_numbers & old.national_numbers)
    if _DEFAULT_NUMBER.fullmatch(new.control_number) and new.spelling != old.spelling:
        is_same = is_same and new.date_entered == old.date_entered
    return Finding.SAME if is_same else Item.Reason.NO_ISSUER


def _from_one_source(new: Identity, old: Identity) -> bool:
    # Two libraries' copies of two LC records both name LC as their agency, but their LCCNs differ.
    ours, theirs = new.national_numbers, old.national_numbers
    if ours and theirs and ours.isdisjoint(theirs):
        return False
    if new.agency or old.agency:
        return _is_one_agency(new, old)
    return new.spelling == old.spelling or len(new.numbers.keys() & old.numbers.keys()) > 1


def _is_one_agency(new: Identity, old: Identity) -> bool:
    return new.agency.casefold() == old.agency.casefold()


def _in_one_vocabulary(new: Identity, old: Identity) -> bool:
    """Older records in English do not state their language."""
    ours, theirs = new.heading.parsed_vocabulary, old.heading.parsed_vocabulary
    return (ours.source, ours.language or "eng") == (theirs.source, theirs.language or "eng")


def _issuer(identity: Identity) -> str:
    number = identity.control_number
    return number.partition(")")[0] if has_issuer(number) else identity.agency.casefold()
