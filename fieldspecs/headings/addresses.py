"""The web address that a national file gives to the record with a number."""

import re

from fieldspecs.headings.identifiers import number_keys

_URI = re.compile(r"(?:https?://|urn:)\S+")
_LC = "http://id.loc.gov/authorities"
# By the number as `number_keys` writes it.
LC_AND_FAST = {
    r"\(dlc\)(sh\d{8,10})": f"{_LC}/subjects/{{}}",
    r"\(dlc\)(sj\d{8,10})": f"{_LC}/childrensSubjects/{{}}",
    r"\(dlc\)(gf\d{10})": f"{_LC}/genreForms/{{}}",
    r"\(dlc\)(dg\d{10})": f"{_LC}/demographicTerms/{{}}",
    r"\(dlc\)(mp\d{10})": f"{_LC}/performanceMediums/{{}}",
    r"\(dlc\)(n[bors]?\d{8,10})": f"{_LC}/names/{{}}",
    r"\(ocolc\)fst(\d+)": "http://id.worldcat.org/fast/{}",
}
_ADDRESSES = LC_AND_FAST | {
    r"\(dnlm\)d(\d{6}|\d{9})": "http://id.nlm.nih.gov/mesh/D{}",
    r"\(spmabn\)xx(\d+)": "http://datos.bne.es/resource/XX{}",
}
# These end with a check character, which may be a capital X.
_CHECKED = {
    r"\(de-588\)(\d+-?[\dx])": "https://d-nb.info/gnd/{}",
    r"\((?:idref|ppn)\)(\d{8}[\dx])": "http://www.idref.fr/{}",
}
_BNF = re.compile(r"(?:\(frpbn\)(?:frbnf)?|frbnf)(\d{8})[\dx]?")
_ARK_ALPHABET = "0123456789bcdfghjkmnpqrstvwxz"


def uri_in(value: str) -> str:
    """The URI that a subfield holds; empty when it holds something else."""
    value = value.strip().removeprefix("(uri)").strip()
    return value if _URI.fullmatch(value) else ""


def national_address(number: str, format_name: str) -> str:
    """Empty unless the number is that of a file whose addresses are known."""
    for key in number_keys(number, format_name):
        for pattern, address in (_ADDRESSES | _CHECKED).items():
            if match := re.fullmatch(pattern, key):
                return address.format(match[1].upper() if pattern in _CHECKED else match[1])
        if match := _BNF.fullmatch(key):
            name = f"cb{match[1]}"
            check = sum(rank * _ARK_ALPHABET.index(character) for rank, character in enumerate(name, 1))
            return f"http://data.bnf.fr/ark:/12148/{name}{_ARK_ALPHABET[check % len(_ARK_ALPHABET)]}"
    return ""
