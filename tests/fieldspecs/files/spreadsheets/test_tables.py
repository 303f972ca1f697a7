import csv
import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.files.spreadsheets import xlsx
from fieldspecs.files.writing import model_spreadsheet
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.templates import new_record
from fieldspecs.text import LANGUAGES, Refusal
from tests.fieldspecs.files.samples import THREE, authority, codes_of, lines_of, read, records_of, written
from tests.support.strategies import quick, values

SPEC = standard_format("marc21-authority")
ROWS = [["155$a", "455$a", "680$i"], ["Comédies", "Pièces, comiques", 'Dites "drôles"; en été'], ["Westerns", "", ""]]
TERMS = [
    ["155 ## $aComédies", "455 ## $aPièces, comiques", '680 ## $iDites "drôles"; en été'],
    ["155 ## $aWesterns"],
]


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def as_workbook(*sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def terms(data, **options):
    return [reading.record and lines_of(reading.record, "008", "040") for reading in read(data, **options)]


UNTIDY = [["Genres, 2024"], [], *[["", *row] for row in (ROWS[0], ["-", "-", "-"], ROWS[1], [""], ROWS[0], ROWS[2])]]


@pytest.mark.parametrize(
    "data",
    [
        as_csv(ROWS),
        "sep=;\n" + as_csv(ROWS, delimiter=";", lineterminator="\n"),
        as_csv(ROWS, delimiter="|", quoting=csv.QUOTE_ALL).encode("utf-8-sig"),
        as_csv(ROWS, delimiter="\t").encode("utf-16"),
        as_csv(ROWS, delimiter="\t").encode("utf-16-be"),
        as_csv(ROWS, delimiter=";").encode("cp1252"),
        as_csv(ROWS, lineterminator="\r").encode("mac-roman"),
        as_csv([[f" {cell} " for cell in row] for row in ROWS]),
        as_csv(UNTIDY),
        as_workbook(ROWS),
        as_workbook(UNTIDY),
        as_workbook(ROWS[:2], [], [ROWS[0], ROWS[2]]),
    ],
    ids=lambda data: "",
)
def test_a_table_gives_the_same_records_however_it_was_saved(data):
    assert terms(data) == TERMS


def test_a_row_fills_out_the_standard_template_of_its_heading():
    reading, _ = read(as_csv(ROWS))
    template = new_record(SPEC, "genre")
    assert (reading.format, reading.place.text.en) == ("marc21-authority", "line 2")
    assert (reading.record.leader, reading.record.fields[:2]) == (template.leader, template.fields[:2])


@pytest.mark.parametrize("language", LANGUAGES)
def test_columns_may_be_named_by_their_labels(language):
    heading, variant = SPEC.field("155"), SPEC.field("455")
    labels = (heading.subfields["a"].label, heading.subfields["x"].label, variant.label)
    header = [label.in_language(language).upper() for label in labels]
    assert terms(as_csv([header, ["A", "B", "C"]])) == [["155 ## $aA$xB", "455 ## $aC"]]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("150$a,150$z,$x,150$z\nA,B,C,D", ["150 ## $aA$zB$xC$zD"]),
        ("150 a,450a,450$x,450$a (2)\nA,B,C,D", ["150 ## $aA", "450 ## $aB$xC", "450 ## $aD"]),
        ("155$A,555$WG$A,$X\nA,B,C", ["155 ## $aA", "555 ## $wg$aB$xC"]),
        ("150,450\nCars,Autos|vehicles", ["150 ## $aCars", "450 ## $aAutos", "450 ## $avehicles"]),
        ("150,450\nA,Books|eBooks | 1960s", ["150 ## $aA", "450 ## $aBooks", "450 ## $aeBooks", "450 ## $a1960s"]),
        ("150,450\nA |x B,|a C |z D", ["150 ## $aA$xB", "450 ## $aC$zD"]),
        ("150,450\n|aA|xb,Jazz|xHistory", ["150 ## $aA$xb", "450 ## $aJazz$xHistory"]),
        ("100$a,400$a,$d\nA,B | C,1909- |", ["100 1# $aA", "400 1# $aB$d1909-", "400 1# $aC"]),
        ("155$a,755 #7 $a,$2\nA,B | C,rvm", ["155 ## $aA", "755 #7 $aB$2rvm", "755 #7 $aC$2rvm"]),
        ("150,450\nA$xB,C", ["150 ## $aA$xB", "450 ## $aC"]),
        ('150$a,450$a\nA|B,"C | D\nE"', ["150 ## $aA|B", "450 ## $aC", "450 ## $aD", "450 ## $aE"]),
        ("155$a,555$wg$a,755 #7 $a,755$2\nA,B,C,rvm", ["155 ## $aA", "555 ## $wg$aB", "755 #7 $aC$2rvm"]),
        ("001,100$a\nn1,Ke$ha", ["001 n1", "100 1# $aKe{dollar}ha"]),
        ("100$a\nRoy, Gabrielle", ["100 1# $aRoy, Gabrielle"]),
        ('100$a\t400$a\n"Weird Al" Yankovic\tAl', ['100 1# $a"Weird Al" Yankovic', "400 1# $aAl"]),
        ('100$a,400$a\n"Weird Al" Yankovic,"Yankovic, Al"', ['100 1# $a"Weird Al" Yankovic', "400 1# $aYankovic, Al"]),
        ('100$a,400$a,400$a\n"Roy, G." ,, "Roy, ""Gaby"""', ["100 1# $aRoy, G.", '400 1# $aRoy, "Gaby"']),
    ],
)
def test_columns_become_fields(text, lines):
    assert terms(text) == [lines]


@pytest.mark.parametrize(
    ("text", "cell"), [("100$a,400$a,$d\nA,B | C,1909-", "B | C"), ("150\nCars|vans", "Cars|vans")]
)
def test_several_values_that_could_be_read_two_ways_are_refused_with_their_cell(text, cell):
    (reading,) = read(text)
    assert reading.record is None
    assert f"“{cell}”" in reading.problems[0].message.en


@pytest.mark.parametrize("save", [as_csv, as_workbook])
def test_a_table_with_no_heading_names_its_columns_and_the_missing_one(save):
    with pytest.raises(Refusal, match=r"455\$a, 680\$i\..* 155\$a"):
        read(save([["Genres"], ["455$a", "680$i"], ["Haikai", "Poèmes brefs"]]))


def test_a_picture_is_not_taken_for_a_table_and_a_no_break_space_hides_no_table():
    with pytest.raises(Refusal, match="holds no MARC records"):
        read(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x02,\x05,x\n" + bytes(range(256)) * 4)
    with pytest.raises(Refusal, match="No column of this table"):
        read(as_csv([["Forme\N{NO-BREAK SPACE}2", "Remarque"], ["Haikai", "Poèmes brefs"]]))


def model_of(spec, template, language):
    (header,) = openpyxl.load_workbook(io.BytesIO(model_spreadsheet(spec, template, language))).active.values
    return header


@pytest.mark.parametrize("template", [None, new_record(SPEC, "genre")])
@pytest.mark.parametrize("name", ["See also from tracing - Genre/form term [555$a]", "Voir aussi [555$a]", "555"])
def test_a_column_that_names_no_relationship_gets_none(name, template):
    assert terms(as_csv([["155$a", name], ["A", "B"]]), template=template) == [["155 ## $aA", "555 ## $aB"]]


@pytest.mark.parametrize(
    ("template", "language", "name"),
    [
        ("genre", "en", "Broader term [555$wg$a]"),
        ("genre", "fr", "Terme générique [555$wg$a]"),
        ("person", "en", "Associated place - Place of birth [370$a]"),
    ],
)
def test_a_model_file_says_what_each_column_writes(template, language, name):
    assert name in model_of(SPEC, new_record(SPEC, template), language)


def test_a_workbook_that_states_too_small_a_size_is_read_whole():
    assert terms(edited(as_workbook(ROWS), b'ref="A1:C3"', b'ref="A1"')) == TERMS


def test_a_given_template_supplies_what_the_columns_do_not():
    template = authority("040 ## $aQMBN$bfre$cQMBN", "155 ## $a", "380 ## $a$2rvm", "755 #7 $a$2lcgft")
    (reading,) = read("155$a,755$a,040$b\nA,B,eng", template=template)
    assert lines_of(reading.record) == ["040 ## $aQMBN$beng$cQMBN", "155 ## $aA", "755 #7 $aB$2lcgft"]


def test_a_unimarc_heading_column_makes_unimarc_records():
    (reading,) = read("250$a;450$a\nJazz;Swing")
    assert (reading.format, reading.record.leader[6], reading.record.first("250").first("a")) == (
        "unimarc-authority",
        "x",
        "Jazz",
    )


def test_nothing_in_a_table_is_dropped_without_a_word():
    readings = read('150$a,Remarks\nA,mine\nB,,extra\n"C,open\nD,\nTotal,')
    assert codes_of(readings) == [["ignoredColumn"], ["unreadableRecord"], ["unreadableRecord"], [], ["totalRow"]]


def test_what_a_spreadsheet_made_of_a_cell_is_undone_or_reported():
    rows = [["150$a"], [1984], [datetime(2001, 9, 11)], ["=A2"], ["#NAME?"]]
    readings = read(as_workbook(rows, [["Notes"]]))
    assert terms(as_workbook(rows)) == [["150 ## $a1984"], ["150 ## $a2001-09-11"], None, None]
    assert codes_of(readings) == [[], ["dateCell"], ["unreadableRecord"], ["unreadableRecord", "skippedSheet"]]


def edited(workbook, old, new, part="xl/worksheets/sheet1.xml"):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(file, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new, 1) if name == part else source.read(name))
    return file.getvalue()


def test_a_calculated_formula_gives_its_result():
    book = edited(as_workbook([["150$a"], ["=1+1"]]), b"<v></v>", b"<v>2</v>")
    assert terms(book) == [["150 ## $a2"]]
    empty = edited(as_workbook([["150$a", "450$a"], ["A", '=""']]), b'<c r="B2">', b'<c r="B2" t="str">')
    assert terms(empty) == [["150 ## $aA"]]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [(b"<worksheet", b'<!DOCTYPE x [<!ENTITY e "e">]><worksheet', "entities"), (b"</row>", b"", "damaged")],
)
def test_a_workbook_with_entities_or_damage_is_refused(old, new, reason):
    with pytest.raises(Refusal, match=reason):
        read(edited(as_workbook(ROWS), old, new))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("format", FORMATS)
def test_every_model_file_once_filled_in_gives_the_subfields_of_its_template(format, language):
    spec = standard_format(format)
    for name in spec.templates:
        template = new_record(spec, name)
        header = model_of(spec, template, language)
        (reading,) = read(as_csv([header, ["x"] * len(header)]))
        assert not reading.problems
        assert reading.record.leader == template.leader, name
        assert outline(reading.record) == outline(template), name


def outline(record):
    return [(field.tag, field.ind1, field.ind2, [part.code for part in field.subfields]) for field in record.fields]


def test_every_cell_of_an_export_is_text():
    sheet = openpyxl.load_workbook(io.BytesIO(written([authority("001 =1+1", "005 20240101")], "xlsx"))).active
    assert [cell.value for cell in sheet["E"]][2:] == ["=1+1", "20240101"]
    assert {(cell.data_type, cell.number_format) for row in sheet for cell in row if cell.value} == {("s", "@")}


def test_an_export_saved_again_by_a_spreadsheet_or_as_csv_gives_the_same_records():
    rows = list(openpyxl.load_workbook(io.BytesIO(written(THREE, "xlsx"))).active.values)
    assert records_of(read(as_workbook(rows))) == THREE
    assert records_of(read(as_csv(rows, delimiter=";"))) == THREE


def test_an_export_too_long_for_one_sheet_goes_on_in_another(monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_ROWS", 10)
    book = written(THREE, "xlsx")
    assert len(openpyxl.load_workbook(io.BytesIO(book)).sheetnames) == 2
    assert records_of(read(book)) == THREE


@quick
@given(values.map(lambda text: f"a{text}z"), st.sampled_from(",;\t"))
def test_any_text_in_a_cell_is_the_text_of_its_subfield(text, separator):
    (reading,) = read(as_csv([["001", "150$a"], ["1", text]], delimiter=separator))
    assert reading.record.first("150").subfields[0].value == text
