"""Text that pages, queries and terminals could act on, and records that are full of it."""

from fieldspecs import record as marc
from tests.support.linked import book, term, unimarc

# Markup of each kind, then what templates, format strings, SQL and word searches would act on.
MARKUP = """=1+1 "evil='1 'evil="1 </textarea></title>]]>--><evil>&evil; {{0}} {0} %s %(a)s \\ ');-- * OR ("""
CONTROLS = "\r\nEvil: 1\x1b[2J\x9b\u202e\uffff"
SCRIPT = "javascript:evil()"


def filled(record, text):
    """The record with the text in place of each `@`."""

    def fill(field):
        parts = tuple(marc.Subfield(part.code, part.value.replace("@", text)) for part in field.subfields)
        return marc.Field(field.tag, field.ind1, field.ind2, parts, field.value and field.value.replace("@", text))

    return marc.Record(record.leader, tuple(map(fill, record.fields)))


def valid(heading, *lines, **options):
    usual = ["450 ## $a@ " + heading, "667 ## $a@", "670 ## $a@$b@$uhttp://a.example/@", "680 ## $i@", "990 ## $a@"]
    return filled(term(f"150 ## $a@ {heading}", *usual, *lines, **options), MARKUP)


def invalid(text):
    """Records that only a lax import would let in."""
    lines = ["001 @", "003 @", "024 7# $a@$2@", "035 ## $a(@)@", "150 ## $a@$x@", "450 ## $w@$i@$a@", "667 ## $a@"]
    lines += [f"550 ## $wg$a@ x$0{SCRIPT}", f"750 #7 $a@$2@$0{SCRIPT}$1http://a.example/@", f"856 ## $u{SCRIPT}"]
    plain = filled(term(*lines, "880 ## $6@$a@", source="@", language="@"), text)
    odd = [marc.Field("<a>", '"', "<", (marc.Subfield('"', text), marc.Subfield("<", text)))]
    return [
        plain,
        marc.Record(plain.leader[:7] + "<evil>\"'" + plain.leader[15:], (*plain.fields, *odd)),
        filled(term("150 ## $a@ vocabulary", source="@"), text),
        filled(unimarc("200 #1 $a@$b@", "300 0# $a@", "400 #1 $8@$a@", "500 #1 $3@$a@", number="@"), text),
        filled(book("650 #7 $a@$2@$0@", title="@"), text),
    ]
