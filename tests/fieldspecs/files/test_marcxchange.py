from lxml import etree

from fieldspecs.record import Record
from tests.fieldspecs.files.samples import THREE, unimarc, written


def test_each_record_names_its_format_and_has_digits_where_the_schema_wants_them():
    sudoc = Record("     cx  b22     3  45  ", unimarc("210 02 $aSociété").fields)
    root = etree.fromstring(written([THREE[0], sudoc], "marcxchange"))
    assert {etree.QName(element).namespace for element in root.iter()} == {"info:lc/xmlns/marcxchange-v2"}
    assert [(record.get("format"), record.get("type"), record[0].text) for record in root] == [
        ("MARC21", "Authority", THREE[0].leader),
        ("UNIMARC", "Authority", "00000cx  b22000003  450 "),
    ]
