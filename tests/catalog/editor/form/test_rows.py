"""Opening and saving loses nothing."""

import pytest
from django.http import QueryDict
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

from catalog.editor.form.rows import record_of, rows_from, rows_of
from catalog.editor.form.text_view import rows_of_text, text_of
from catalog.editor.form.widgets import RecordWidget
from catalog.records.index.entries import index_entry
from catalog.records.models import ChangeSet, Revision, encode
from catalog.records.models import Record as Stored
from catalog.records.publishing import Ready, publish_revisions
from fieldspecs.files.reading import read_records
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.stamps import is_deleted, without_stamps
from fieldspecs.validation import validate
from tests.support.corpus import shared_path, unimarc_books
from tests.support.pages import form_values
from tests.support.records import authority, publish

SPEC = standard_format("marc21-authority")
ADDED = parse_field("999 ## $aEssai")

_text = st.text(
    st.characters(codec="utf-8", exclude_characters="\ufffe\uffff") | st.sampled_from(' $#{}\n\r\0␀<&"\x98'), max_size=8
)
_tag = st.sampled_from(["008", "010", "100", "550", "670", "880", "990"]) | _text
_sign = st.sampled_from(" 017") | _text
_fields = st.builds(Field, _tag, value=_text) | st.builds(
    Field,
    _tag,
    _sign,
    _sign,
    st.lists(st.builds(Subfield, st.sampled_from("aw6") | _text, _text), max_size=3).map(tuple),
)
any_records = st.builds(Record, _text, st.lists(_fields, max_size=4).map(tuple))


def record_sent(values):
    posted = QueryDict(mutable=True)
    posted.update(values)
    return record_of(rows_from(posted))


@settings(max_examples=150)
@given(any_records)
def test_any_record_however_broken_survives_the_form(record):
    drawn = RecordWidget(SPEC, ("en",)).render(rows_of(record))
    page = html.document_fromstring(f'<meta charset="utf-8"><form id="record-form">{drawn}</form>')
    assert record_sent(form_values(page)) == record


@settings(max_examples=300)
@given(any_records)
def test_any_record_however_broken_survives_the_text_view(record):
    rows = rows_of(record)
    as_a_browser_sends_it = text_of(rows).replace("\n", "\r\n")
    assert rows_of_text(as_a_browser_sends_it, rows, SPEC)[0] == rows


def test_blanks_order_scripts_and_unicode_forms_survive_a_save(reviewer, editor_of):
    record = publish(
        reviewer,
        authority("""
            010 ## $an  79021164 $z   00000001
            150 ## $6880-01$aCome\u0301dies$zFrance$xHistoire$zParis
            450 ## $aComédies, Tout à 1{dollar} <b>&amp;</b> "x" {lcub}0}
            450 ## $a\x98Les \x9cfarces 𠮷
            880 ## $6150-01/(3/r$a\u200fكوميديا\u200f
            990 1x $9local$Alocal
        """).with_field(Field("670", subfields=(Subfield("a", "long " * 400 + "."),))),
    )
    assert saved_with_one_more_field(editor_of(reviewer, record), record)


def test_a_record_of_500_fields_survives_a_save(reviewer, editor_of):
    record = publish(reviewer, authority("150 ## $aSujet", *(f"450 ## $aForme {n}$xA$yB$zC" for n in range(500))))
    assert saved_with_one_more_field(editor_of(reviewer, record), record)


def saved_with_one_more_field(editor, stored):
    before, spec = stored.current.marc, stored.spec
    assert record_sent(editor.values) == before
    assert editor.add("999", "  ", ("a", "Essai")).send("save").status_code == 302
    after = Stored.objects.get(pk=stored.pk).current.marc
    if before.first("001") is None:
        # It gains a number of ours, and with it our 003.
        assert after.control("001") == f"v{stored.pk:07}"
        before, after = (
            Record(r.leader, tuple(f for f in r.fields if f.tag not in ("001", "003"))) for r in (before, after)
        )
    return without_stamps(after, spec) == without_stamps(Record(before.leader, (*before.fields, ADDED)), spec)


def real_records(pattern, step):
    for path in sorted(shared_path("corpus").glob(pattern)):
        with path.open("rb") as stream:
            for reading in list(read_records(stream))[::step]:
                spec = standard_format(reading.format) if reading.format in FORMATS else None
                is_live = spec and reading.record and not is_deleted(reading.record, spec)
                if is_live and not any(problem.is_error for problem in validate(reading.record, spec)):
                    yield reading.record, spec


def stored_as_given(record, spec):
    change_set = ChangeSet.objects.create(origin="import", status="published")
    revision = Revision.objects.create(change_set=change_set, format=spec.name, content=encode(record))
    ready = Ready(revision.pk, None, None, spec.name, "live", index_entry(record, spec))
    publish_revisions([ready])
    return Stored.objects.get(pk=ready.record_id)


def assert_all_survive(records, user, editor_of):
    for record, spec in records:
        stored = stored_as_given(record, spec)
        assert saved_with_one_more_field(editor_of(user, stored), stored), record.control("001")


def test_a_sample_of_real_records_survives_the_real_form(reviewer, editor_of):
    records = [*real_records("*marc*-*/*", step=150), *real_records("other-formats/*unimarc*", step=25)]
    assert {spec.name for _, spec in records} == set(FORMATS)
    assert_all_survive(records, reviewer, editor_of)


@pytest.mark.exhaustive
@pytest.mark.parametrize("part", range(4))
def test_every_real_record_survives_the_real_form(reviewer, editor_of, part):
    records = list(real_records("*marc*-*/*", step=1))
    assert len(records) > 8200
    assert_all_survive(records[part::4], reviewer, editor_of)


@pytest.mark.exhaustive
def test_every_real_unimarc_book_survives_the_real_form(reviewer, editor_of):
    spec = standard_format("unimarc-bibliographic")
    for record in (reading.record for reading in unimarc_books()):
        if any(problem.is_error for problem in validate(record, spec)):
            assert record_sent(editor_of(reviewer, stored_as_given(record, spec)).values) == record
        else:
            assert_all_survive([(record, spec)], reviewer, editor_of)


def test_a_loaded_record_without_a_number_gains_one_and_loses_nothing(reviewer, editor_of):
    assert_all_survive([(authority("150 ## $aChats"), SPEC)], reviewer, editor_of)
