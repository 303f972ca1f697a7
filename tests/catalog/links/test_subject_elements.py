"""The links of UNIMARC bibliographic records, where each element of a subject string has its own `$3`."""

import pytest

from catalog.editor.aids.lookup import linked_field
from catalog.links import resolving
from catalog.links.relinking import relinked
from catalog.links.uses import use_counts
from catalog.reading.display import readable_sections
from catalog.records.versions import RecordVersion
from fieldspecs.files.reading import read_records
from fieldspecs.links.reassigning import Move, reassigned
from fieldspecs.notation import field_line, parse_field
from fieldspecs.spec.formats import standard_format
from tests.support.corpus import shared_path, unimarc_books
from tests.support.linked import UNIMARC, known, store, unimarc, unimarc_book

pytestmark = pytest.mark.django_db
SPEC = standard_format("unimarc-bibliographic")
STRING = "606 ## $311931175$aCheval$311989609$xDans l'art$311931476$yFrance$z1900-1945$2rameau"


def subject(line, number):
    return unimarc("152 ## $brameau", line, number=f"FRBNF{number}X", entity="j")


@pytest.fixture
def subjects():
    headings = {"11931175": "250 ## $aCheval", "11989609": "250 ## $aDans l'art", "11931476": "215 ## $aFrance"}
    return [known(record) for record in store(*(subject(line, number) for number, line in headings.items()))]


def links(record):
    return [(link.pointer.text, link.status, link.near and link.near.id) for link in resolving.outgoing(record)]


def lines(record, start):
    return [field_line(field) for field in record.fields if field.tag.startswith(start)]


@pytest.mark.parametrize(
    "line", [STRING, "606 ## $aCheval$311931175$xDans l'art$311989609$yFrance$z1900-1945$311931476$2rameau"]
)
def test_each_element_links_to_its_own_record(subjects, line):
    horse, art, france = (each.id for each in subjects)
    [book] = store(unimarc_book(line))
    expected = [("Cheval", "linked", horse), ("Dans l'art", "linked", art), ("France-1900-1945", "partial", france)]
    assert links(known(book)) == expected
    assert use_counts([horse, art, france]) == {horse: 1, art: 1, france: 1}


def test_numbers_without_text_link_too(subjects):
    [book] = store(unimarc_book("606 ## $311931175$311989609$2rameau"))
    assert links(known(book)) == [("11931175", "linked", subjects[0].id), ("11989609", "linked", subjects[1].id)]


def test_the_page_links_each_element(subjects):
    book = known(store(unimarc_book(STRING))[0])
    sections = readable_sections(book.marc, SPEC, resolving.outgoing(book))
    [line] = [line for section in sections for line in section.lines if line.field.tag == "606"]
    assert [url for *_, url in line.parts] == [each.url for each in subjects]


@pytest.mark.parametrize(
    ("rank", "heading", "old", "new"),
    [
        (0, "250 ## $aChevaux$xRaces", "$aCheval", "$aChevaux$xRaces"),
        (1, "250 ## $aThèmes artistiques", "$xDans l'art", "$xThèmes artistiques"),
        (2, "215 ## $aFrance (Nord)", "$yFrance", "$yFrance (Nord)"),
        (1, "215 ## $aArles", "$xDans l'art", "$yArles"),
    ],
)
def test_a_new_heading_changes_its_own_element_alone(subjects, rank, heading, old, new):
    book, before = known(store(unimarc_book(STRING))[0]), subjects[rank]
    after = RecordVersion(before.id, before.spec, subject(heading, before.marc.control("001")[5:13]))
    assert lines(relinked(book, resolving.outgoing(book), before, after), "6") == [STRING.replace(old, new)]


def test_a_merge_keeps_two_strings_that_share_an_element_and_one_of_two_that_become_the_same(subjects):
    strings = ["606 ## $311931175$aCheval$311989609$xDans l'art", "606 ## $31$aChat$311989609$xDans l'art"]
    book = known(store(unimarc_book(*strings, "606 ## $31$aChat$3FRBNF22222222X$xArt"))[0])
    target = subject("250 ## $aArt", "22222222")
    own = [link for link in resolving.outgoing(book) if link.near and link.near.id == subjects[1].id]
    moves = [Move(link.pointer, subjects[1].marc, [target]) for link in own]
    assert lines(reassigned(book.marc, SPEC, moves, standard_format(UNIMARC)), "6") == [
        "606 ## $311931175$aCheval$3FRBNF22222222X$xArt",
        "606 ## $31$aChat$3FRBNF22222222X$xArt",
    ]


@pytest.mark.parametrize(
    ("typed", "at", "rank", "filled"),
    [
        ("606 ## $achev", 0, 0, "606 ## $3FRBNF11931175X$aCheval$2rameau"),
        ("606 ## $31$aChat$xdans$2rameau", 2, 1, "606 ## $31$aChat$3FRBNF11989609X$xDans l'art$2rameau"),
        ("606 ## $31$aChat$32$yfra$33$xArt$2local", 3, 2, "606 ## $31$aChat$3FRBNF11931476X$yFrance$33$xArt$2local"),
        ("606 ## $31$achev$33$xArt$2rameau", 1, 0, "606 ## $3FRBNF11931175X$aCheval$33$xArt$2rameau"),
    ],
)
def test_choosing_a_heading_fills_the_element_that_was_typed_in(subjects, typed, at, rank, filled):
    assert field_line(linked_field(parse_field(typed), subjects[rank].id, SPEC, term=at)) == filled


@pytest.mark.parametrize(
    ("typed", "heading", "filled"),
    [
        ("702 #1 $aver$4730", "200 #1 $aVerne$bJules", "702 #1 $37$aVerne$bJules$4730"),
        ("702 #1 $ahet$4650", "210 02 $aHetzel", "712 02 $37$aHetzel$4650"),
        ("600 #1 $aver$2rameau", "200 #1 $aVerne$bJules", "600 #1 $37$aVerne$bJules$2rameau"),
        ("604 ## $aver", "240 ## $1200 1$aVerne$1230  $aKéraban", "604 ## $37$1700 1$aVerne$1500  $aKéraban"),
    ],
)
def test_a_name_keeps_its_level_of_responsibility_and_its_subject_system(typed, heading, filled):
    [target] = store(unimarc(heading, number="7"))
    assert field_line(linked_field(parse_field(typed), target.pk, SPEC)) == filled


def test_the_numbers_of_real_records_lead_to_their_authorities():
    for name in ("bnf-agents-places-subjects", "french-works-expressions"):
        with shared_path(f"corpus/unimarc-authority/{name}.xml").open("rb") as stream:
            store(*(reading.record for reading in read_records(stream)))
    books = [known(book) for book in store(*(each.record for each in unimarc_books("linking/unimarc-entities-*")))]
    numbered = [link for link in resolving.resolve(books) if link.pointer.numbers]
    assert (len(numbered), sum(link.is_by_number for link in numbered)) == (100, 100)
