"""Seeded authority records with the size and variety of a national file: names, bodies, subjects, places and genres,
with variants, links, notes, accents in both Unicode forms and some Cyrillic."""

import random
import unicodedata
from itertools import accumulate

from fieldspecs.files.writing import write_records
from fieldspecs.record import Field, Record, Subfield

_SYLLABLES = [start + vowel + end for start in "bcdfglmnprstv" for vowel in "aeiou" for end in ("", "n")]
_CYRILLIC = str.maketrans("abcdefghilmnoprstuv", "абцдефгхилмнопрстув")
_COMMON = ["history", "of", "the", "and", "society", "art", "national", "law", "century", "literature"]


class _Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.vocabulary = _COMMON + [self._word() for _ in range(40_000)]
        # Zipf's law: a few words are everywhere and most are rare.
        self.weights = list(accumulate(1 / rank for rank in range(3, len(self.vocabulary) + 3)))
        self.earlier = []

    def _word(self):
        word = "".join(self.random.choices(_SYLLABLES, k=self.random.randint(2, 4)))
        if self.random.random() < 0.08:
            word = unicodedata.normalize(self.random.choice(["NFC", "NFD"]), word.replace("e", "é", 1))
        return word

    def words(self, least, most):
        chosen = self.random.choices(self.vocabulary, cum_weights=self.weights, k=self.random.randint(least, most))
        return " ".join(chosen).capitalize()

    def heading(self, kind):
        name, year = self._word().capitalize(), self.random.randint(1500, 1940)
        if kind == "00":
            return [
                ("a", f"{name}, {self._word().capitalize()},"),
                ("d", f"{year}-{year + self.random.randint(30, 80)}"),
            ]
        subdivision = [("x", self.words(1, 2))] if kind == "50" and self.random.random() < 0.4 else []
        return [("a", f"{self.words(1, 2)} {name}"), *subdivision]

    def record(self, number):
        chance, count = self.random.random, self.random.randint
        kind = self.random.choices(["00", "10", "50", "51", "55"], [40, 15, 30, 10, 5])[0]
        indicator = {"00": "1", "10": "2"}.get(kind, " ")
        heading, identifier = self.heading(kind), f"g{number:09}"
        tracings = [
            _field(f"4{kind}", indicator, *self.heading(kind)) for _ in range(self.random.choice([0, 1, 1, 2, 3]))
        ]
        if chance() < 0.05:
            tracings.append(
                _field(f"4{kind}", indicator, ("a", heading[0][1].lower().translate(_CYRILLIC).rstrip(",")))
            )
        if kind in ("50", "55"):
            for other_kind, other, other_id in self.random.sample(self.earlier, min(count(0, 2), len(self.earlier))):
                number_too = [("0", f"(XxGen){other_id}")] if chance() < 0.5 else []
                tracings.append(_field(f"5{other_kind}", " ", ("w", "g"), *other, *number_too))
            self.earlier.append((kind, heading, identifier))
        day = f"{count(0, 25):02}{count(1, 12):02}{count(1, 28):02}"
        traced, personal = "a" if tracings else "n", "a" if kind == "00" else "n"
        coded = f"{day}{self.random.choice('nid ')}| anannbabn           {traced} a{personal}a      "
        fields = [
            Field("001", value=identifier),
            Field("003", value="XxGen"),
            Field("005", value=f"20{day}{count(0, 23):02}{count(0, 59):02}{count(0, 59):02}.0"),
            Field("008", value=coded),
            _field("010", " ", ("a", f"n {number:010}")),
            *([_field("035", " ", ("a", f"(OCoLC)oca{number:08}"))] if chance() < 0.5 else []),
            _field("040", " ", ("a", "XxGen"), ("b", "eng"), ("c", "XxGen")),
            *([_field("046", " ", ("f", heading[1][1][:4]), ("2", "edtf"))] if kind == "00" and chance() < 0.4 else []),
            _field(f"1{kind}", indicator, *heading),
            *tracings,
            *(_field("670", " ", ("a", self.words(3, 7)), ("b", self.words(2, 12))) for _ in range(count(0, 3))),
        ]
        return Record("00000nz  a2200000n  4500", tuple(fields))


def _field(tag, indicator, *subfields):
    return Field(tag, indicator, " ", tuple(Subfield(*subfield) for subfield in subfields))


def generated_records(count, seed=1):
    return map(_Writer(seed).record, range(1, count + 1))


def generated_file(folder, count):
    """An ISO 2709 file of `count` valid records."""
    return written(folder / f"generated-{count}.mrc", generated_records(count))


def written(path, records):
    def refused(number, record, reason):
        raise AssertionError(reason.en)

    if not path.exists():
        with path.open("wb") as stream:
            stream.writelines(write_records(records, "iso2709", refused=refused))
    return path
