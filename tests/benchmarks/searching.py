"""Search, browse, type-ahead and the conflict check, in a large catalogue against a small one. Part of `million`."""

import os
from pathlib import Path
from unittest.mock import patch

from django.db import connections
from django.test import Client

from catalog.accounts.models import Role, User
from catalog.changes.change import Change
from catalog.changes.checks import check
from catalog.db.rows import fetch
from catalog.db.settings import database
from catalog.editor.aids.lookup import look_up
from catalog.editor.aids.neighbours import neighbours
from catalog.records.models import Record
from fieldspecs.notation import parse_field
from fieldspecs.spec.formats import DEFAULT_FORMAT, standard_format
from tests.benchmarks.harness import medians

SPEC = standard_format(DEFAULT_FORMAT)


def compare(report, catalogue, size):
    """`catalogue` holds the first `size` records of this process's own."""
    large, small = connections["default"], connections["default"].copy()
    with patch.dict(os.environ, catalogue):
        small.settings_dict["NAME"] = database(Path(catalogue["VEDETTE_DATA"]))["NAME"]
    actions = {}
    for connection in (small, large):
        connections["default"] = connection
        if report.engine == "postgresql":
            # What the server does by itself within a minute or so of an import.
            fetch("VACUUM ANALYZE")
        client = Client(headers={"host": "localhost"})
        client.force_login(User.objects.create(username="benchmark", role=Role.ADMIN))
        actions[connection] = _actions(client, size)

    def on(connection, name):
        def switched():
            connections["default"] = connection
            actions[connection][name]()

        return switched

    for name in actions[large]:
        times = medians(25, small=on(small, name), large=on(large, name))
        report.ratio(name, times["large"], f"{size:,} records", times["small"], target=2)
    small.close()


def _actions(client, size):
    def page(url, **parameters):
        def get():
            assert client.get(url, parameters).status_code == 200

        return get

    person = Record.objects.filter(kind="person").order_by("pk").first()
    topic = Record.objects.filter(pk__lte=size, links__citation__relation="broader").order_by("pk")[500]
    name, field = person.heading.partition(",")[0], parse_field("550 ## $a")
    marc = topic.current.marc
    return {
        "List with no search, and its count": page("/records/"),
        "Search: two letters": page("/records/", q="ba"),
        "Search: the commonest word": page("/records/", q="history"),
        "Search: the commonest word, in all fields": page("/records/", q="history", **{"in": "all"}),
        "Search: two letters, of one kind": page("/records/", q="ba", kind="topic"),
        "Search: two common words": page("/records/", q="history of"),
        "Search: a whole name": page("/records/", q=person.heading),
        "Search: a number": page("/records/", q=person.number),
        "Search: a misspelt name, with a suggestion": page("/records/", q=f"{name}x"),
        "Browse: from two letters": page("/browse/", q="ba"),
        "Browse: from the commonest word": page("/browse/", q="history"),
        "Browse: one kind": page("/browse/", q="ba", kind="genre"),
        "Type-ahead: two letters": lambda: look_up(SPEC, field, "ba", record=marc),
        "Type-ahead: the commonest word": lambda: look_up(SPEC, field, "history", record=marc),
        "Neighbours of a heading": lambda: neighbours(marc, SPEC),
        "Check of conflicts, links and loops": lambda: check(Change(DEFAULT_FORMAT, marc)),
    }
