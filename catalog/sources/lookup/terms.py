"""The terms that one source has for one subfield."""

import hashlib
from collections.abc import Iterator
from threading import BoundedSemaphore

from django.core.cache import cache
from django.utils.translation import gettext_lazy as _
from msgspec.structs import replace

from catalog.site.language import localised
from catalog.site.profile import current_profile
from catalog.sources import idref, sru
from catalog.sources.fetching import SourceFailure
from catalog.sources.lookup import loc, wikidata
from catalog.sources.lookup.offers import MOST_OFFERS, Offer
from catalog.sources.models import Source
from fieldspecs.crosswalk.conversion import convert
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.display import main_heading
from fieldspecs.headings.vocabularies import is_reference_record
from fieldspecs.links.terms import Term, holds_terms, term_of
from fieldspecs.record import Field
from fieldspecs.spec.formats import FORMATS, FormatSpec
from fieldspecs.stamps import is_deleted
from fieldspecs.text import Refusal

# Half of the server's threads at most wait for a source, so that the catalogue's own look-up never does.
_WAITING = BoundedSemaphore(4)
_KEPT_SECONDS, _LEFT_ALONE_SECONDS = 600, 20


def look_up(
    source: Source, text: str, spec: FormatSpec, tag: str, kinds: tuple[str, ...], language: str
) -> list[tuple[Offer, Term]]:
    """`language` is the record's language of cataloguing. Raises SourceFailure."""
    authority, found = current_profile().spec(conventions(spec.name).links_to), []
    for offer in _offers(source, text, loc.files_for(tag, kinds), wikidata.language_for(language)):
        heading = _heading(offer, authority)
        definition = heading and authority.field(heading.tag)
        # A label does not say what it names, so the cataloguer judges it by its note.
        fits = offer.marc is None or (definition and (not kinds or definition.kind in kinds))
        if fits and (heading or not offer.format or holds_terms(tag, spec)):
            found.append((offer, replace(offer.term, heading=heading)))
    return found[:MOST_OFFERS]


def _offers(source: Source, text: str, files: list[str], language: str) -> list[Offer]:
    """A reply is kept for a while, and a source that has just failed is not called at every keystroke."""
    settings = (source.address, source.schema, source.word_query)
    failed, asked = _key(*settings), _key(*settings, text, files, language)
    offers: list[Offer] | None = cache.get(asked)
    if offers is not None:
        return offers
    if message := cache.get(failed):
        raise SourceFailure(localised(message))
    if not _WAITING.acquire(blocking=False):
        raise SourceFailure(_("Too many searches are waiting for an answer. Try again in a moment."))
    try:
        if source.protocol == "loc":
            offers = loc.search(source, text, files)
        else:
            offers = list(_records(source, text)) if source.has_records else wikidata.search(source, text, language)
    except SourceFailure as failure:
        cache.set(failed, failure.message, _LEFT_ALONE_SECONDS)
        raise
    finally:
        _WAITING.release()
    cache.set(asked, offers, _KEPT_SECONDS)
    return offers


def _records(source: Source, text: str) -> Iterator[Offer]:
    client = idref if source.protocol == "idref" else sru
    for entry in client.search(source, query).entries if (query := client.query_for(source, text)) else ():
        if isinstance(entry, str) or entry.record is None or entry.format not in FORMATS:
            continue
        record, spec = entry.record, current_profile().spec(entry.format)
        if is_authority(spec.name) and not is_deleted(record, spec) and not is_reference_record(record, spec.name):
            yield Offer(term_of(record, spec), marc=record, format=spec.name)


def _heading(offer: Offer, wanted: FormatSpec) -> Field | None:
    """In the format of the catalogue. None for a label, or a heading that this format has no field for."""
    record = offer.marc
    try:
        record = convert(record, offer.format).record if record and offer.format != wanted.name else record
    except Refusal:
        return None
    heading = record and main_heading(record, wanted)
    return heading[0] if heading else None


def _key(*parts: object) -> str:
    return f"look-up:{hashlib.sha256(repr(parts).encode()).hexdigest()}"
