"""Headings, variants, related headings and equivalents with their control subfields, and the form of a work."""

from dataclasses import dataclass

from msgspec.structs import replace

from fieldspecs.crosswalk import headings
from fieldspecs.crosswalk.numbers import is_address, with_issuer, without_issuer
from fieldspecs.crosswalk.source import Source, SourceField
from fieldspecs.crosswalk.table import counterpart, other, table, vocabulary_code
from fieldspecs.crosswalk.target import Target, data_field
from fieldspecs.headings.conventions import Place, conventions
from fieldspecs.record import Field, Subfield

_RELATION, _SUPPRESSED = Place("$5/00"), Place("$5/01")
_SPECIAL, _EARLIER, _NOT_DISPLAYED = Place("$w/00"), Place("$w/02"), Place("$w/03")
_NO_RELATION = ("z", "u")
"""In `$5`, "other" and "unknown" say no more than the tag does."""
_THESAURI = conventions("marc21-authority").source.indicator


@dataclass
class AccessPoints:
    source: Source
    target: Target
    issuer: str
    language: str
    is_subdivision: bool = False

    def convert(self, main: SourceField) -> Field | None:
        """Adds them all to the target, and returns the heading. None when that cannot be converted."""
        to_marc21 = self.target.side == "marc21"
        heading = self._access_point(main, "1" if to_marc21 else "2")
        for each in self.source.fields:
            definition = self.source.spec.field(each.tag)
            role = definition.role if definition else None
            # 78X is the record's own heading, as it is written in a subdivision.
            if role and each is not main and (to_marc21 or each.tag[:2] != "78"):
                # MARC 21 has one heading, so its forms in other scripts become equivalents.
                block = {"heading": "7", "variant": "4", "related": "5", "equivalent": "7"}.get(role)
                if block and self._access_point(each, block) and role == "heading":
                    each.approximate()
        for each in self.source.tagged("608" if to_marc21 else "380"):
            (self._form_to_marc21 if to_marc21 else self._forms_to_unimarc)(each)
        return heading

    def _access_point(self, each: SourceField, block: str) -> Field | None:
        if self.target.side == "marc21":
            is_subdivision = self.is_subdivision and block in "14"
            if not (field := headings.to_marc21(each, block, is_subdivision=is_subdivision)):
                return None
            back = headings.to_unimarc(SourceField(field), block.replace("1", "2"), self.language)
        else:
            if not (field := headings.to_unimarc(each, block, self.language)):
                return None
            back = headings.to_marc21(SourceField(field), block.replace("2", "1"), is_subdivision=each.tag[1] == "8")
        # A kind of heading is approximate when it would come back as another.
        if back is None or back.tag[1:] != each.tag[1:]:
            each.approximate()
        if block in "457":
            with_controls = self._controls_to_marc21 if self.target.side == "marc21" else self._controls_to_unimarc
            field = with_controls(each, field)
        self.target.add(field)
        return field

    def _controls_to_marc21(self, each: SourceField, field: Field) -> Field:
        block, after = field.tag[0], []
        before = self._relation_to_marc21(each, block) if block != "7" else []
        # In a heading or a variant with a name and a title, $3 is the number of the name.
        if block != "4" and each.tag[0] != "2" and (number := each.take_first("3Q")):
            after.append(Subfield("0", with_issuer(number, self.issuer)))
        if block == "7":
            code = vocabulary_code(each.take_first("2"), "marc21")
            indicator = next((key for key, known in _THESAURI.items() if known == code), "7")
            field = replace(field, ind2=indicator)
            after += [Subfield("2", code)] if indicator == "7" else []
        relators = self._relators(each)
        if relators and block != "7" and not before:
            before = [Subfield("w", "r")]
        return field.with_subfields([*before, *field.subfields, *relators, *after])

    def _relation_to_marc21(self, each: SourceField, block: str) -> list[Subfield]:
        code, coded = _RELATION.within(each.field), list("nnnn")
        phrase = each.take_first("0") or (each.take_first("p") if each.tag[1] in "34" else "")
        known = counterpart(table().codes.relations, code, "marc21")
        meaning = self._meaning(each, code)
        if code == "a" and block == "4":
            coded[2] = "e"
        elif known:
            coded[0] = known
        elif meaning and not phrase:
            phrase = f"{meaning}:"
        if known or code in _NO_RELATION or phrase == f"{meaning}:":
            each.take_place(_RELATION)
        if phrase and coded[0] == "n":
            coded[0] = "r" if phrase.endswith(":") else "i"
        if _SUPPRESSED.within(each.field) == "0":
            coded[3] = "a"
            each.take_place(_SUPPRESSED)
        return list(data_field("", "  ", ("w", "".join(coded).rstrip("n")), ("i", phrase)).subfields)

    def _meaning(self, each: SourceField, code: str) -> str:
        """The name of a relationship that MARC 21 has no code for, in the language of cataloguing."""
        definition = self.source.spec.field(each.tag)
        element = definition.subfields.get("5") if definition else None
        if element is None or not element.layouts or code in (*_NO_RELATION, "x", "|"):
            return ""
        meaning = element.layouts[0].positions[0].codes.get(code)
        return meaning.in_language("fr" if self.language == "fre" else "en").removesuffix(" (Sudoc)") if meaning else ""

    def _controls_to_unimarc(self, each: SourceField, field: Field) -> Field:
        block, before = field.tag[0], []
        if block == "7":
            each.take_indicator(2)
            code = _THESAURI.get(each.field.ind2) or each.take_first("2")
            before.append(("2", vocabulary_code(code, "unimarc")))
        else:
            before += [("0", each.take_first("i")), ("5", self._relation_to_unimarc(each, block))]
        numbers = sorted(each.left("0"), key=lambda part: is_address(part[1].value))
        for at, part in numbers[:1]:
            each.take(at)
            before.append(("3", without_issuer(part.value.strip(), self.issuer)))
        definition = self.target.spec.field(field.tag)
        relators = self._relators(each) if definition and "4" in definition.subfields else []
        controls = data_field("", "  ", *sorted(before)).subfields
        return field.with_subfields([*controls, *field.subfields, *relators])

    def _relation_to_unimarc(self, each: SourceField, block: str) -> str:
        special, earlier, hidden = (place.within(each.field) for place in (_SPECIAL, _EARLIER, _NOT_DISPLAYED))
        code = counterpart(table().codes.relations, special, "unimarc") or ""
        if code or (special in ("i", "r") and each.field.first("i")):
            each.take_place(_SPECIAL)
        if not code and block == "4" and earlier in ("a", "e", "o"):
            code = "a"
            each.take_place(_EARLIER, is_exact=earlier == "e")
        if hidden in ("a", "b", "c", "d"):
            each.take_place(_NOT_DISPLAYED, is_exact=hidden == "a")
            return f"{code or 'x'}0"
        return code

    def _relators(self, each: SourceField) -> list[Subfield]:
        found = []
        for at, part in each.left("4"):
            if code := counterpart(table().codes.relators, part.value.strip(), self.target.side):
                each.take(at)
                found.append(Subfield("4", code))
        return found

    def _form_to_marc21(self, each: SourceField) -> None:
        """380 has no subdivisions, so those of a 608 are left, with their numbers."""
        codes = [part.code for part in each.field.subfields]
        if not (term := each.take_first("a")):
            return
        is_whole = not each.left("jxyz")
        numbers = [(at, part) for at, part in each.left("3") if is_whole or at < codes.index("a")]
        subfields = [("a", term), *(("0", with_issuer(part.value.strip(), self.issuer)) for _, part in numbers)]
        each.take_all(numbers)
        if is_whole and is_address((each.field.first("u") or "").strip()):
            # Wikidata identifies the thing, and other vocabularies a term for it.
            address = each.take_first("u")
            subfields.append(("1" if ".wikidata.org/" in address else "0", address))
        self.target.add(data_field("380", "  ", *subfields, ("2", self._vocabulary(each))))

    def _forms_to_unimarc(self, each: SourceField) -> None:
        """608 holds one term. The numbers of several terms are shared out only if there is one for each."""
        terms = each.left("a")
        vocabulary = self._vocabulary(each) if terms else ""
        kinds = [found for code in "01" if (found := each.left(code)) and len(terms) in (1, len(found))]
        for index, (at, term) in enumerate(terms):
            each.take(at)
            numbers, address = [], ""
            for place, part in (one for found in kinds for one in (found if len(terms) == 1 else [found[index]])):
                number = without_issuer(part.value.strip(), self.issuer)
                if not is_address(number):
                    numbers.append(("3", number))
                elif address:
                    continue
                else:
                    address = number
                each.take(place)
            parts = (*numbers, ("u", address), ("a", term.value.strip()), ("2", vocabulary))
            self.target.add(data_field("608", "  ", *parts))

    def _vocabulary(self, each: SourceField) -> str:
        for at, part in each.left("2")[:1]:
            code = vocabulary_code(part.value.strip(), self.target.side)
            each.take(at)
            if vocabulary_code(code, other(self.target.side)) != part.value.strip():
                each.approximate("$2", at)
            return code
        return ""
