"""Whether a link may be rewritten without asking anyone, and if not, why."""

import re
from enum import Enum

from django.utils.translation import gettext_noop

from catalog.links.resolving import Resolved
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.targets import accented_words, is_in_another_language
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from fieldspecs.headings.conventions import Coded, conventions
from fieldspecs.headings.display import sort_key_of
from fieldspecs.record import Field, Record, tag_matches
from fieldspecs.text import Text

_SEPARATORS = re.compile(r"[\W_]+")


class Doubt(Enum):
    NO_RECORD = gettext_noop("no record establishes the heading")
    SEVERAL = gettext_noop("several records fit the heading")
    DELETED = gettext_noop("the record was deleted")
    VOCABULARY = gettext_noop("the field names another vocabulary")
    LANGUAGE = gettext_noop("the language of cataloguing differs")
    OTHER_TEXT = gettext_noop("the number may be the mistake, since the text is no form of the heading")
    ACCENT = gettext_noop("the accents differ")
    UNDIFFERENTIATED = gettext_noop("the name stands for several people")
    INITIALISM = gettext_noop("the variant is an initialism")
    NO_DATES = gettext_noop("the variant is a name without dates")
    USE = gettext_noop("the record does not allow this use of its heading")
    OTHER_NUMBER = gettext_noop("the field has the number of another record")
    OTHER_NAME = gettext_noop("the work is entered under another name")
    ERROR = gettext_noop("the record would gain an error")

    @property
    def text(self) -> Text:
        return bilingual(self.value)


def doubt_about(link: Resolved, *, follows_a_change: bool = False) -> Doubt | None:
    """None when it is safe to write the heading of `link.near` into the link.

    `follows_a_change`: that record is being renamed or merged, which reaches every link that has its number.
    """
    near, form = link.near, link.form
    if link.status in ("ambiguous", "deleted"):
        return Doubt.SEVERAL if link.status == "ambiguous" else Doubt.DELETED
    if near is None or link.status in ("unmatched", "outside"):
        return Doubt.NO_RECORD
    if is_of_another_vocabulary(link):
        return Doubt.VOCABULARY
    is_foreign = is_in_another_language(link.scope, near.access_points[0].vocabulary)
    if link.status == "outdated":
        if is_foreign:
            return Doubt.LANGUAGE
        return None if follows_a_change or _form_in(link, near) else Doubt.OTHER_TEXT
    if link.is_by_number or form is None:
        return None
    if is_foreign:
        return Doubt.LANGUAGE
    texts = dict(zip(map(sort_key_of, link.pointer.keys), link.pointer.texts, strict=True))
    if accented_words(texts[form.sort_key]) != accented_words(form.text):
        return Doubt.ACCENT
    rules = conventions(near.spec.name)
    if _is_coded(near.marc, rules.undifferentiated):
        return Doubt.UNDIFFERENTIATED
    if link.status != "variant":
        return None
    variant = near.marc.fields[form.position]
    definition = near.spec.definition_of(variant)
    if _is_initialism(form.text):
        return Doubt.INITIALISM
    if definition and definition.kind == "person" and not variant.first(rules.dates):
        return Doubt.NO_DATES
    return Doubt.USE if is_forbidden_use(link) else None


def is_of_another_vocabulary(link: Resolved) -> bool:
    """Whether the field names one thesaurus, and its number a subject of another. Names serve in any."""
    if link.near is None or link.scope.role not in ("access_point", "equivalent", "term"):
        return False
    sources = {link.scope.wanted.source, link.near.vocabulary.source} - {"", "none", "other"}
    return len(sources) > 1 and link.near.access_points[0].kind in conventions(link.scope.format).subjects


def is_forbidden_use(link: Resolved) -> bool:
    """By 008/14-16 of the record. The name in a series' heading need not be a series itself."""
    tag = link.pointer.field.tag
    if link.near is None or link.pointer.role != "access_point" or (link.status == "partial" and tag[0] in "48"):
        return False
    uses = conventions(link.source.spec.name).uses
    return any(tag_matches(tags, tag) and _is_coded(link.near.marc, coded) for tags, coded in uses.items())


def as_spelled(link: Resolved, target: RecordVersion) -> Record:
    """The target under the form that the link uses, so that a variant's subdivisions are not taken for the link's."""
    if (form := _form_in(link, target)) is None:
        return target.marc
    main, field = target.access_points[0].position, target.marc.fields[form.position]
    return target.marc.replacing(main, Field(target.marc.fields[main].tag, field.ind1, field.ind2, field.subfields))


def _form_in(link: Resolved, target: RecordVersion) -> AccessPoint | None:
    keys = map(sort_key_of, link.pointer.keys)
    return next((form for key in keys for form in target.access_points if form.sort_key == key), None)


def _is_coded(record: Record, coded: Coded | None) -> bool:
    return coded is not None and coded.place.read(record) in tuple(coded.codes)


def _is_initialism(text: str) -> bool:
    """ALA, A.L.A. or A L A, but not a name that is typed in capitals."""
    words = _SEPARATORS.sub(" ", text).split()
    if len(words) > 1:
        return text.isupper() and all(len(word) <= 2 for word in words)
    return 2 * sum(map(str.isupper, text)) > sum(map(str.isalpha, text))
