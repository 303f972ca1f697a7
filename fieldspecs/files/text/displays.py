"""The leader and 008 as screens show them: in Connexion's named boxes, or with blanks that a web page ran together."""

import re

_IN_LEADER = {"Rec stat": 5, "Type": 6, "Enc lvl": 17}
_IN_008 = {
    "Geo subd": 6,
    "Roman": 7,
    "Auth/Ref": 9,
    "Rules": 10,
    "Subj": 11,
    "Series": 12,
    "Ser num": 13,
    "Name use": 14,
    "Subj use": 15,
    "Ser use": 16,
    "Subdiv tp": 17,
    "Subd type": 17,
    "Govt agn": 28,
    "Ref status": 29,
    "Upd status": 31,
    "Name": 32,
    "Auth status": 33,
    "Mod rec": 38,
    "Source": 39,
}
_NAMES = "|".join(sorted([*_IN_LEADER, *_IN_008, "Entered", "Replaced"], key=len, reverse=True))
_BOX = re.compile(rf"({_NAMES})\b:?\s*+(?:(\d{{6}}[\d.]*|[a-z|■▮_#])(?!\S)\s*+)?")
_ROW = re.compile(rf"\s*+(?:{_BOX.pattern})++")
_FILLED = str.maketrans("■▮_#", "||  ")

_SQUEEZED_LEADER = re.compile(r"(\d{5}|)([a-z]{2})(.{1,3})22(\d{5}| +)(.{1,3}?)(45.{0,2})")
_SQUEEZED_008 = re.compile(r"(\d{6}.{12}) ([^ ]?[abn|] [ab|][abn|][a-dn|])(?: ([sx|]?[cdu|]))? ?")


def boxes(line: str) -> dict[str, str]:
    """The value of each box, when the line is a row of the fixed field of an authority record in Connexion."""
    found = dict(_BOX.findall(line)) if _ROW.fullmatch(line) else {}
    return found if len(found) > 1 else {}


def from_boxes(values: dict[str, str]) -> tuple[str, dict[str, str]]:
    """The leader, and the control fields by tag. A position with no box is left uncoded."""
    leader = _filled("00000nz  a2200000n  4500", _IN_LEADER, values)
    entered = values.get("Entered", "")[-6:].rjust(6)
    fixed = {"008": _filled(f"{entered}||||||||||||          || |||    ||", _IN_008, values)}
    return leader, ({"005": values["Replaced"]} if values.get("Replaced") else {}) | fixed


def _filled(blank: str, offsets: dict[str, int], values: dict[str, str]) -> str:
    characters = list(blank)
    for name in offsets.keys() & values.keys():
        characters[offsets[name]] = values[name][:1].translate(_FILLED) or " "
    return "".join(characters)


def spread_leader(leader: str) -> str:
    """A leader that is short only of blanks, at its full length."""
    if len(leader) >= 24 or not (match := _SQUEEZED_LEADER.fullmatch(leader)):
        return leader
    length, status, middle, base, levels, entry_map = match.groups()
    # A run of blanks became one, so the last code of each part is still at its end.
    middle = f"{middle[0]} {middle[-1]}" if len(middle) < 3 else middle
    return f"{length:5}{status}{middle}22{base[:5]:5}{levels:3}{entry_map:4}"


def spread_008(value: str) -> str:
    """Likewise for the 008 of an authority record."""
    if match := _SQUEEZED_008.fullmatch(value):
        return f"{match[1]:28}{match[2]:>6}{match[3] or '':>6}"
    return value
