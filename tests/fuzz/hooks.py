"""Steer half of what schemathesis makes towards ids that exist and records that are nearly valid."""

import random

import schemathesis

from fieldspecs.files.writing import to_marc_json
from tests.fuzz.seeds import RECORDS, SAMPLES

_AWKWARD = ["", " ", "\0", "\ud800", "\uffff", "%_\\'\"*", "9" * 30, "é" * 5000, "word " * 3000, "(X)" + "7a" * 3000]


@schemathesis.hook
def map_case(context, case):
    chance = random.Random(repr((case.path_parameters, case.query, case.body)))
    if not case.meta.generation.mode.is_positive or chance.random() < 0.5:
        return case
    if "id" in case.path_parameters:
        case.path_parameters = {"id": chance.randint(1, len(SAMPLES))}
    if isinstance(case.body, dict):
        fitting = {"marc": _record(chance), "base_revision": 1, "version": 1, "into": chance.randint(1, len(SAMPLES))}
        case.body = {name: fitting.get(name, value) for name, value in case.body.items()}
    return case


def _record(chance):
    marc = to_marc_json(chance.choice([*SAMPLES, *RECORDS]))
    fields = marc["fields"] = [field for field in marc["fields"] if "001" not in field or chance.random() < 0.3]
    [(tag, content)] = (holder := chance.choice(fields)).items()
    if isinstance(content, dict):
        [tag] = holder = chance.choice(content["subfields"])
    holder[tag] = chance.choice(["", holder[tag]]) + chance.choice(_AWKWARD)
    return marc
