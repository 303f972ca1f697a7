"""The fuzzing targets, without a fuzzer: on their seeds, on seeded damage to those, and on what fuzzing has found."""

import random

import pytest

from tests.fuzz.targets import TARGETS

FOUND = [
    ("notation", b"LDR 00000nz##a2200000n##4500\n00"),
    ("pattern", b"\n\\ud800"),
]


@pytest.mark.parametrize("name", TARGETS)
def test_a_target_reads_each_of_its_seeds(name):
    check, seeds = TARGETS[name]
    assert [seed for seed in seeds if not check(seed)] == []


@pytest.mark.parametrize("name", TARGETS)
def test_a_reader_keeps_its_promises_on_damaged_seeds(name):
    check, seeds = TARGETS[name]
    chance = random.Random(name)
    for _ in range(40):
        data = bytearray(chance.choice(seeds))
        at = chance.randrange(len(data))
        data[at : at + chance.randrange(3)] = chance.randbytes(chance.randrange(3))
        check(bytes(data))


@pytest.mark.parametrize(("name", "data"), FOUND)
def test_a_reader_keeps_its_promises_on_what_once_broke_them(name, data):
    TARGETS[name].check(data)
