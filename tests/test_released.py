"""What programs and stored data rely on. `released.txt` lists it, and may only grow."""

import inspect
import re
from argparse import SUPPRESS
from pathlib import Path

import pytest
from django.conf import settings as django_settings
from django.core.management import get_commands, load_command_class
from django.test import Client

from catalog.accounts.access import READER
from catalog.batches.edits.rules import Rule
from catalog.batches.options import ImportOptions
from catalog.jobs.queue import registered_function
from fieldspecs.files.encodings.charsets import all_encodings
from fieldspecs.spec.names import CODES, FIELD_RULES, SYNTAXES
from tests.catalog.test_routes import ROUTES

ROOT = Path(__file__).parent.parent
RELEASED = (ROOT / "tests/released.txt").read_text().splitlines()
SOURCES = {path: path.read_text() for path in (ROOT / "catalog").rglob("*.py")}
DJANGO_OPTIONS = ("help", "traceback")


def commands():
    for name in (name for name, app in get_commands().items() if app == "catalog"):
        yield name
        actions = load_command_class("catalog", name).create_parser("vedette", name)._actions
        for action in (action for action in actions if action.help != SUPPRESS and action.dest not in DJANGO_OPTIONS):
            for flag in action.option_strings or [action.dest.upper()]:
                yield f"{name} {flag}"
                yield from (f"{name} {flag} {choice}" for choice in action.choices or ())
                if action.dest == "encoding":
                    yield from (line for line in _encodings() if line.startswith(f"{name} {flag} "))


def _encodings():
    """The option takes any encoding that Python knows. Those that it once listed must stay among them."""
    lines = (line.removeprefix("commands: ") for line in RELEASED if " --encoding " in line)
    return [line for line in lines if line.split()[-1] in all_encodings()]


def settings():
    return re.findall(r"VEDETTE_[A-Z_]+|DATABASE_URL", "".join(SOURCES.values()))


def api():
    schema = Client().get("/api/v1/openapi.json").json()
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            route = f"{method.upper()} {path}"
            yield route
            yield from (f"{route} ?{each['name']}" for each in operation.get("parameters", ()) if each["in"] == "query")
    for name, shape in schema["components"]["schemas"].items():
        yield from (f"{name}.{key}" for key in shape.get("properties", ()))


def paths():
    """The protocols, and the pages that scripts and citations name."""
    pages = ("/accounts/login/", "/records/", "/records/*/", "/records/*/edit/", "/api/v1/openapi.json", "/healthz")
    return [str(route) for route in ROUTES if route.declared == READER or str(route) in pages]


def names():
    """Those that a library's profile may hold."""
    return [*CODES, *FIELD_RULES, *SYNTAXES]


def stored():
    """The functions that jobs and batches name, and the keys of their stored arguments."""
    for name in django_settings.JOB_FUNCTIONS:
        yield name
        yield from (f"{name} {key}" for key in inspect.signature(registered_function(name)).parameters if key != "run")
    for shape in (Rule, ImportOptions):
        yield from (f"{shape.__name__}.{key}" for key in shape.__struct_fields__)


@pytest.mark.parametrize("kind", [commands, settings, api, paths, names, stored], ids=lambda kind: kind.__name__)
def test_nothing_released_is_gone_and_nothing_new_is_unlisted(kind):
    offered = {f"{kind.__name__}: {entry}" for entry in kind()}
    listed = {line for line in RELEASED if line.startswith(f"{kind.__name__}: ")}
    assert listed <= offered, "\n".join(["These must keep working:", *sorted(listed - offered)])
    assert offered <= listed, "\n".join(["Add to tests/released.txt, if it is for good:", *sorted(offered - listed)])
