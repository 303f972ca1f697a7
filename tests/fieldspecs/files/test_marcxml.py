import re
from html import escape

import pytest

from fieldspecs.text import Refusal
from tests.fieldspecs.files.samples import THREE, codes_of, read, records_of, written
from tests.support.records import to_marcxml

PLAIN = written(THREE, "marcxml").decode()
ELEMENTS = [to_marcxml(record) for record in THREE]


def wrapped(root, opening, closing, change=str):
    return f"<{root}>{''.join(opening + change(element) + closing for element in ELEMENTS)}</{root}>"


@pytest.mark.parametrize(
    "text",
    [
        re.sub(r"<(/?)(?=[a-z])", r"<\1mx:", PLAIN).replace("xmlns=", "xmlns:mx="),
        re.sub(r' xmlns="[^"]*"', "", PLAIN),
        PLAIN.replace("http://www.loc.gov/MARC21/slim", "info:lc/xmlns/marcxchange-v2"),
        PLAIN.replace("<record>", '<record xsi:schemaLocation="a b">').replace('ind2=" "', 'ind2=""'),
        PLAIN.replace("Histoire", "<![CDATA[Hist]]>oi<!-- </record> -->r&#101;"),
        PLAIN.replace("<record>", f"<!-- {ELEMENTS[0]} --><record>", 1),
        PLAIN.replace("<collection", '<!DOCTYPE collection SYSTEM "marc.dtd">\n<collection'),
        PLAIN + "\n" + written([], "marcxml").decode(),
        "".join(ELEMENTS),
        wrapped("OAI-PMH", '<record><header status="deleted"/></record><record><metadata>', "</metadata></record>"),
        wrapped("searchRetrieveResponse", "<record><recordData>", "</recordData></record>"),
        wrapped("searchRetrieveResponse", "<record><recordData>", "</recordData></record>", escape),
        wrapped("searchRetrieveResponse", "<record><recordData><![CDATA[", "]]></recordData></record>"),
    ],
    ids=lambda text: "",
)
def test_records_are_found_whatever_the_prefix_and_envelope(text):
    readings = read(text)
    assert records_of(readings) == THREE
    assert codes_of(readings) == [[], [], []]


@pytest.mark.parametrize(
    ("declared", "codec", "codes"),
    [
        ("ISO-8859-1", "cp1252", []),
        ("UTF-16", "utf-16", []),
        ("macintosh", "mac-roman", []),
        ("UTF-8", "cp1252", ["encodingGuessed"]),
        ("ISO-8859-1", "utf-8", []),
    ],
)
def test_the_declared_encoding_is_used_unless_it_lies(declared, codec, codes):
    readings = read(PLAIN.replace("UTF-8", declared).encode(codec))
    assert records_of(readings) == THREE
    assert codes_of(readings) == [codes] * 3


@pytest.mark.parametrize(
    "fault", ["R & D", "a\x14", "&nbsp;", "<i>a</i>", "</subfield>loose<subfield code='b'>", "<a>" * 5000, "&#31;"]
)
def test_one_bad_record_is_reported_with_its_line_and_the_others_are_read(fault):
    readings = read(PLAIN.replace("Histoire", fault))
    assert records_of(readings) == [THREE[0], None, THREE[2]]
    assert readings[1].place.text.en == "line 12"
    assert fault.encode() in readings[1].raw


@pytest.mark.parametrize("tag", ["<record>", "</record>"])
def test_a_record_that_lost_its_start_or_end_tag_is_reported(tag):
    first, second, rest = PLAIN.split(tag, 2)
    assert records_of(read(first + tag + second + rest)) == [THREE[0], None, THREE[2]]


def test_tags_of_the_wrong_length_are_both_errors_and_none_is_guessed():
    readings = read(PLAIN.replace('tag="150"', 'tag="40"').replace('tag="110"', 'tag="40000"'))
    assert codes_of(readings) == [[], ["unreadableRecord", "unreadableRecord"], []]
    assert ["40000" in problem.message.en for problem in readings[1].problems] == [False, True]


@pytest.mark.parametrize("end", ["</collection>", "Comédies"])
def test_a_file_cut_short_is_reported_once(end):
    records = records_of(read(PLAIN[: PLAIN.index(end)]))
    assert (records[:2], records.count(None), records[-1]) == (THREE[:2], 1, None)


def test_a_file_that_declares_entities_is_refused(tmp_path):
    (tmp_path / "private").write_text("private")
    doctype = f'<!DOCTYPE collection [<!ENTITY x SYSTEM "{(tmp_path / "private").as_uri()}">]>'
    with pytest.raises(Refusal, match="entities"):
        read(PLAIN.replace("<collection", f"{doctype}<collection").replace("Histoire", "&x;"))


def test_a_fault_is_seen_after_hundreds_of_prefixes_that_only_the_envelope_declares():
    fields = '<m:controlfield tag="001">a</m:controlfield>' * 300
    record = f'<m:record>{fields}<m:controlfield tag="003">%s</m:controlfield></m:record>'
    text = f'<m:collection xmlns:m="urn:m">{record % "R & D"}{record % "&nbsp;"}{record % "R"}</m:collection>'
    assert codes_of(read(text)) == [["unreadableRecord"], ["unreadableRecord"], []]


def test_records_that_straddle_blocks_are_read_whole():
    assert records_of(read(written(THREE * 200, "marcxml"))) == THREE * 200


DELETED = '<record><header status="deleted"><identifier>oai:x:7</identifier></header></record>'


@pytest.mark.parametrize("layout", ["{deleted}{live}", "{live}{deleted}"])
def test_a_deletion_in_an_oai_pmh_reply_is_named(layout):
    live = f"<record><header/><metadata>{ELEMENTS[0]}</metadata></record>"
    readings = read(f"<OAI-PMH>{layout.format(live=live, deleted=DELETED)}</OAI-PMH>")
    assert (records_of(readings), codes_of(readings)) == (THREE[:1], [["skippedDeletion"]])
    assert "oai:x:7" in readings[0].problems[0].message.fr


def test_a_reply_of_deletions_alone_names_them():
    with pytest.raises(Refusal) as refusal:
        read(f"<OAI-PMH>{DELETED}</OAI-PMH>")
    assert "oai:x:7" in refusal.value.message.en
