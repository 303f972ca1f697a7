"""For each reader, a function that takes any bytes and fails unless the reader keeps its promises."""

import base64
import io
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple
from unittest.mock import patch

from django.http import QueryDict

from catalog.batches.edits.patterns import Pattern
from catalog.protocols.oai.arguments import OaiError, checked_arguments, period
from catalog.protocols.oai.harvest import Selection
from catalog.protocols.reconcile.queries import BadBatch, read_batch
from catalog.protocols.sru import cql
from catalog.protocols.sru.diagnostics import Diagnostic
from catalog.records.index.access_points import Category
from catalog.sources import sru
from catalog.sources.fetching import SourceFailure
from catalog.sources.models import Source
from fieldspecs.files.encodings import charsets
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.reading import ReadOptions, read_records
from fieldspecs.files.text.pasted import read_pasted, split_subfields
from fieldspecs.files.writing import write_records
from fieldspecs.headings.display import heading_text
from fieldspecs.notation import parse_record, record_lines
from fieldspecs.record import Record
from fieldspecs.spec.formats import DEFAULT_FORMAT, FORMATS, standard_format
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.profile.accept import accept_undefined
from fieldspecs.spec.profile.document import decoded
from fieldspecs.spec.templates import new_record
from fieldspecs.text import Refusal
from fieldspecs.validation import check_reading, validate
from tests.fieldspecs.files.samples import authority, read, without_lengths
from tests.fuzz import seeds

_LOCAL = authority("090 1# $aAB-1$bab1", "155 ## $aOdes", "755 #7 $aOdes$2ours", "871 ## $zUndefined")


def _storable(*texts):
    """Encoding fails on half a surrogate pair, as a database or a page would."""
    "".join(texts).encode()


def _writes_and_reads_back(record, is_valid):
    """A record with no error can be written in any form, short of the lengths of ISO 2709."""
    _storable(record_lines(record))
    for to in ("iso2709", "marcxml", "json", "mrk"):
        reasons = []
        file = b"".join(write_records([record], to, refused=lambda *why: reasons.append(why[2].en)))  # noqa: B023
        if reasons:
            assert not is_valid or "9,999" in reasons[0], reasons
        elif len(record.leader) == 24 and record.fields:
            [back] = read(file, serialisation=to, encoding="utf-8")
            assert back.record, (to, back.problems)
            assert back.record.fields == declaring_unicode(record).fields, to
            if is_valid:
                expected = without_lengths(declaring_unicode(record)).leader
                assert without_lengths(back.record).leader[:10] == expected[:10], to


def _file(serialisation=None):
    def check(data):
        count = 0
        try:
            for count, reading in enumerate(read_records(io.BytesIO(data), ReadOptions(serialisation)), 1):
                assert reading.number == count
                assert (reading.record is None) == (reading.raw is not None)
                assert (reading.record is None) == any(problem.is_error for problem in reading.problems)
                problems = check_reading(reading, standard_format)
                _storable(*(problem.message.en + problem.message.fr for problem in problems))
                if reading.record:
                    if reading.format in FORMATS:
                        heading_text(reading.record, standard_format(reading.format))
                    try:
                        _writes_and_reads_back(reading.record, not any(problem.is_error for problem in problems))
                    except Refusal as refusal:
                        raise AssertionError("our own output was refused") from refusal
        except Refusal as refusal:
            _storable(refusal.message.en, refusal.message.fr)
        return count

    return check


def _workbook(data):
    """The first byte chooses the part that the rest replaces, since a change to the zip would only break its CRC."""
    name = list(seeds.WORKBOOK)[sum(data[:1]) % len(seeds.WORKBOOK)]
    return _file()(seeds.zipped(seeds.WORKBOOK | {name: data[1:]}))


def _charsets(data):
    legacy = (charsets.MARC8, charsets.WINDOWS, charsets.ISO5426, "mac-roman")
    assert charsets.Guesser().choose(data, None, legacy)[0] in (charsets.UTF8, *legacy)
    texts = []
    for encoding in legacy:
        with suppress(UnicodeDecodeError):
            texts.append(charsets.decode(data, encoding))
            # ISO 2709 is split after it is decoded.
            assert [texts[-1].count(sign) for sign in "\x1e\x1f"] == [data.count(sign) for sign in b"\x1e\x1f"]
    _storable(*texts)
    return texts


def _clipboard(data):
    text, spec = data.decode(errors="replace"), standard_format(DEFAULT_FORMAT)
    assert all(len(part.code) == 1 for part in split_subfields(text, "a"))
    pasted = read_pasted(text, spec)
    record = Record(pasted.leader or "", pasted.fields)
    _writes_and_reads_back(record, not any(problem.is_error for problem in validate(record, spec)))
    return pasted.fields


def _notation(data):
    try:
        record = parse_record(data.decode())
    except ValueError:
        return None
    validate(record, standard_format(DEFAULT_FORMAT))
    assert parse_record(record_lines(record)) == record
    return record


def _profile(data):
    try:
        profile = read_profile(text := decoded(data))
    except ProfileError as error:
        _storable(error.mistakes[0].message.fr, error.message.en)
        return None
    for spec in map(profile.spec, profile.formats):
        own = profile.formats[spec.name]
        for record in (_LOCAL, *seeds.RECORDS[:2], *(new_record(spec, name) for name in own.templates)):
            validate(record, spec)
        for tag in own.fields:
            spec.field(tag)
    with suppress(ProfileError):
        amended = read_profile(accept_undefined(text, [(DEFAULT_FORMAT, _LOCAL)]))
        assert amended.spec(DEFAULT_FORMAT).field("871")
        assert amended.template_values() == profile.template_values()
    return profile


def _cql_text(node):
    if isinstance(node, cql.Boolean):
        return f"{_cql_text(node.left)} {node.operator} ({_cql_text(node.right)})"
    return '"{}"'.format(node.term.rstrip("\\"))


def _cql(data):
    try:
        node = cql.parse(data.decode(errors="replace"))
    except Diagnostic:
        return None
    if len(text := _cql_text(node)) <= cql.MOST_CHARACTERS:
        assert _cql_text(cql.parse(text)) == text
    return node


def _sru_reply(data):
    try:
        with patch.object(sru, "fetch", lambda *_: data):
            reply = sru.search(Source(address="http://source.invalid/"), "a")
    except SourceFailure as failure:
        _storable(str(failure))
        return None
    _storable(reply.notice)
    assert len(reply.entries) <= min(reply.total, sru.PAGE_SIZE)
    return reply


def _oai(data):
    try:
        arguments = checked_arguments(QueryDict(data))
        start, end = period(arguments)
    except OaiError:
        return None
    assert start is None or end is None or start <= end
    selection = Selection("marc21", "", start, end, 0)
    assert Selection.from_token(selection.token) == selection
    return arguments


def _token(data):
    for token in (data.decode(errors="replace"), base64.urlsafe_b64encode(data).decode()):
        if selection := Selection.from_token(token):
            assert Selection.from_token(selection.token) == selection
            assert "\0" not in selection.prefix + selection.set_spec
    return selection


def _reconciliation(data):
    try:
        batch = read_batch(data.decode(errors="replace"))
    except BadBatch as error:
        _storable(str(error))
        return None
    for key, query in batch.items():
        texts = [query.name, *query.values("language")]
        _storable(key, *texts)
        assert "\0" not in "".join(texts)
        assert int(query.limit) >= 1
        query.takes(Category(DEFAULT_FORMAT, "genre", "local/fre"))
    return batch


def _pattern(data):
    text, _, replacement = data.decode(errors="replace").partition("\n")
    try:
        pattern = Pattern(text, is_regex=True)
        pattern.check_replacement(replacement)
        for value in ("Lévesque, René, 1922-1987", "aab bcd"):
            result = pattern.replace(value, replacement)
            _storable(result)
            assert result == value or pattern.is_in(value)
    except Refusal:
        return None
    return pattern


class Target(NamedTuple):
    check: Callable[[bytes], object]
    """Returns what was read, which is false when the input was refused."""
    seeds: list[bytes]


TARGETS = {
    "iso2709": Target(_file("iso2709"), seeds.ISO2709),
    "charsets": Target(_charsets, seeds.CHARSETS),
    "marcxml": Target(_file("marcxml"), seeds.MARCXML),
    "json": Target(_file("json"), seeds.JSON),
    "mrk": Target(_file("mrk"), seeds.MRK),
    "aleph": Target(_file("aleph"), seeds.ALEPH),
    "text": Target(_file("text"), seeds.PASTED),
    "csv": Target(_file("csv"), seeds.CSV),
    "xlsx": Target(_workbook, [bytes([index]) + part for index, part in enumerate(seeds.WORKBOOK.values())]),
    "archives": Target(_file(), seeds.ARCHIVES),
    "detection": Target(_file(), seeds.ANY_FILE),
    "clipboard": Target(_clipboard, seeds.PASTED),
    "notation": Target(_notation, seeds.NOTATION),
    "profile": Target(_profile, seeds.PROFILES),
    "cql": Target(_cql, seeds.CQL),
    "sru_reply": Target(_sru_reply, seeds.SRU_REPLIES),
    "oai": Target(_oai, seeds.OAI),
    "token": Target(_token, seeds.TOKENS),
    "reconciliation": Target(_reconciliation, seeds.BATCHES),
    "pattern": Target(_pattern, seeds.PATTERNS),
}
