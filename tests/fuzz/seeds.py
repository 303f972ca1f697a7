"""Well-formed input of each kind, made from the sample records, for a fuzzer to start from."""

import gzip
import io
import zipfile
from html import escape
from pathlib import Path

from fieldspecs.notation import field_line, parse_record, record_lines
from tests.fieldspecs.files.samples import THREE, authority, iso, unimarc, written
from tests.support.records import to_marcxml

_CATALOG = Path(__file__).parents[2] / "catalog"
SAMPLES = [parse_record(text) for text in (_CATALOG / "welcome/records.txt").read_text().strip().split("\n\n")]
_BOOK = authority(
    "001 book",
    "008 850515s1985####quc###########000#1#fre#d",
    "020 ## $a9780306406157",
    "245 10 $6880-01$aOdes /$cAnne Roy.",
    "880 10 $6245-01/(N$aОды",
    leader="00000nam#a2200000#i#4500",
)
_PERSON = authority("024 7# $a0000000121032683$2isni", "046 ## $f1922-08-24$2edtf", "100 1# $aRoy, Anne,$d1922-")
_GROUPS = [THREE[:2], [SAMPLES[2]], [unimarc("152 ## $aAFNOR", "210 02 $aSociété$cParis")], [_BOOK], [_PERSON]]
RECORDS = [record for group in _GROUPS for record in group]


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return file.getvalue()


def _files(to):
    return [written(group, to) for group in _GROUPS]


def _aleph(number, record):
    lines = [f"LDR   L {record.leader.replace(' ', '^')}"]
    for field in record.fields:
        text = field.value or "".join(f"$${part.code}{part.value}" for part in field.subfields)
        lines.append(f"{field.tag}{field.ind1}{field.ind2} L {text}")
    return "".join(f"{number:09} {line}\n" for line in lines)


def _encoded(*texts):
    return [text.encode() for text in texts]


CHARSETS = [
    b"L\xe2evesque \x1b(NMIR\x1b(B \x1b$1!0!\x1b(B \x1bga\x1bs &#x263A;",
    b"Soci\xc2et\xc2e \x88Le \x89",
    b"caf\xe9",
]
ISO2709 = [
    *_files("iso2709"),
    iso(authority("100 1# $aX", leader="00000nz###2200000n##4500"), lambda text: text.encode()[:4] + CHARSETS[0]),
    iso(unimarc("200 #1 $aé", character_sets="0103"), lambda text: text.replace("é", "\xc2e").encode("latin-1")),
]
MARCXML = [
    *_files("marcxml"),
    *_encoded(
        '<?xml version="1.0" encoding="ISO-8859-2"?><OAI-PMH><record><header status="deleted">'
        f"<identifier>a</identifier></header></record><!-- b --><metadata>{to_marcxml(THREE[0])}</metadata></OAI-PMH>",
        f"<s:records><s:record><s:recordData>{escape(to_marcxml(THREE[2]))}</s:recordData></s:record></s:records>",
    ),
]
JSON = [*_files("json"), b'{"total": 1, "records": %b}' % written(THREE[:1], "json")]
MRK = [*_files("mrk"), b"=150  \\\\$aCom{acute}edies {eacute} {U+00E9}{dollar}\n"]
ALEPH = _encoded(*("".join(_aleph(*each) for each in enumerate(group)) for group in _GROUPS))
NOTATION = _encoded(*map(record_lines, RECORDS))
PASTED = [
    *NOTATION,
    *_encoded(
        "ARN 123\nRec stat n Entered 850515 Type z\nRoman ■ Subj a\n1001 Roy, Anne, ǂd 1922-\n670  Odes ǂb $5 a copy",
        "LEADER 00000cz a2200000n 4500\n150 __ |a Jazz |z Paris\n680 __ |i A long\n  note [not a field]\n",
        "100\t1\t \t$$a Roy $$d 1922\n500 1  $a Ke$ha $2 lcsh $3.50\n",
    ),
]
CSV = [
    *_encoded(
        '155$a;455$a;755 #7 $a;$2;040$b\nOdes;"Lays|Lais\nChants";Odes;rvmgf;fre\nTotal\n',
        "Title\n\nGenre/form term\tNote [680$i]\t555$wg$a (2)\nOdes\tUne « note »\tPoésie\n",
        "Record / Notice,Tag / Étiquette,Ind. 1,Ind. 2,Data / Données\n1,001,,,one\n1,100,1,,$aRoy\n",
    ),
    b"150,450\r\nTh\xe9\xe2tre,Sc\xe8ne $x Histoire\r\n",
]
ARCHIVES = [
    gzip.compress(MRK[0], mtime=0),
    zipped({"a.mrk": MRK[0], "read.me": "Hello", ".hidden": ""}, zipfile.ZIP_STORED),
    zipped({"a.gz": gzip.compress(ISO2709[1], mtime=0)}),
    written(THREE[:1], "xlsx"),
]
ANY_FILE = [
    *(files[0] for files in (ISO2709, MARCXML, JSON, MRK, ALEPH, PASTED, CSV, ARCHIVES)),
    *(MRK[1].decode().encode(codec) for codec in ("utf-16", "utf-16-be", "utf-32")),
]


def _workbook():
    """The parts of a workbook as a spreadsheet program saves it: shared strings, a number, a date and a formula."""
    with zipfile.ZipFile(io.BytesIO(written([], "xlsx"))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    main = b'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kind = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    declared = b'<Override PartName="/xl/sharedStrings.xml" ContentType="%b"/></Types>' % kind
    return parts | {
        "[Content_Types].xml": parts["[Content_Types].xml"].replace(b"</Types>", declared),
        "xl/sharedStrings.xml": b"<sst %b><si><t>155$a</t></si><si><t>455$a</t></si>"
        b"<si><r><t>Od</t></r><r><t>es_x000D_</t></r></si></sst>" % main,
        "xl/worksheets/sheet1.xml": b'<worksheet %b><sheetData><row r="1"><c t="s"><v>0</v></c><c t="s"><v>1</v></c>'
        b'</row><row r="2"><c r="A2" t="s"><v>2</v></c><c r="B2" s="1"><v>1984</v></c></row><row><c t="d">'
        b"<v>2020-01-31</v></c></row><row><c><f>A2</f></c></row></sheetData></worksheet>" % main,
    }


WORKBOOK = _workbook()
PROFILES = _encoded(
    "agency: CaQMEX\nlanguage: fre\ncountry: CA\ndefault_format: unimarc-authority\nstore_narrower: yes\n",
    f"""formats:
  marc21-authority:
    severities: {{undefinedField 690: warning}}
    fields:
      090:
        label: {{en: Shelf, fr: Cote}}
        indicator1: {{codes: {{1-3: Floor}}}}
        subfields:
          a: {{required: true, pattern: '[A-Z]+(-[0-9]{{1,4}})?'}}
          b: {{length: 3, positions: {{00-01: {{codes: [ab, cd]}}, 02: {{pattern: '\\d'}}}}}}
      755: {{subfields: {{2: {{codes: {{ours: Our thesaurus}}}}}}}}
    templates:
      ode:
        record: |
          LDR 00000nz##a2200000n##4500
          040 ## $a{{agency}}
          {field_line(THREE[2].fields[-1])}
""",
)
CQL = _encoded(
    "jazz",
    '> dc = "info:srw/cql-context-set/1/dc-v1.1" dc.title any/cql.word "a \\"b\\"" and (c or rec.id == 1) not d*',
    "a <> b or heading =/x=y c",
)
SRU_REPLIES = _encoded(
    "<searchRetrieveResponse><numberOfRecords>12</numberOfRecords><records><record><recordData>"
    f"{to_marcxml(THREE[0])}</recordData></record></records><diagnostic><uri>info:srw/diagnostic/1/61</uri>"
    "<message>Out of &#114;ange</message><details>13</details></diagnostic></searchRetrieveResponse>"
)
OAI = _encoded(
    "verb=ListRecords&metadataPrefix=marc21&set=marc21-authority:genre&from=2020-01-31&until=2021-01-31",
    "verb=ListIdentifiers&metadataPrefix=oai_dc&from=2020-01-31T00:00:00Z",
    "verb=GetRecord&metadataPrefix=marc21&identifier=oai:localhost:1",
)
TOKENS = _encoded('["marc21","marc21-authority:genre",0,1700000000,200]', '["oai_dc","",null,null,0]')
BATCHES = _encoded(
    '{"q0": {"query": "Odes", "type": "genre", "limit": 3, "type_strict": "all"}}',
    '{"a": {"type": ["genre"], "properties": [{"pid": "language", "v": ["fre", 1.5, true, null, {"id": "x"}]}]}}',
)
PATTERNS = _encoded("(?i)^(\\w+), (\\p{L}{1,9})(?=[.,]|$)\n\\2 \\1", "(?:a|[b-d]+?){2}(?<!x)\\b\n\\g<0>")
