import json
import re
from pathlib import Path

import pytest
from openapi_spec_validator import validate

from tests.support.pages import parse, text_of

GUIDE = (Path(__file__).parents[3] / "docs/integrators/api.md").read_text()
EXCHANGE = r"(\w+) /api/v1/(\S+)\nAuthorization: Bearer (\w+)\n\n(.*?)HTTP/1.1 (\d+) [\w ]+\n\n(.*)"


def roles_by_route(client):
    paths = client.get("/api/v1/openapi.json").json()["paths"]
    return {f"{method.upper()} {path}": each["x-role"] for path in paths for method, each in paths[path].items()}


def sentences(node):
    for key, value in node.items():
        if isinstance(value, dict):
            yield from sentences(value)
        elif key in ("summary", "description"):
            yield value


def abridged(answer, like):
    if isinstance(like, dict):
        return {key: abridged(answer[key], like[key]) for key in like}
    if isinstance(like, list):
        return [abridged(*pair) for pair in zip(answer, like, strict=True)]
    return answer


def test_the_openapi_document_is_valid_and_wholly_translated(client):
    english, french = (client.get(f"/api/v1/openapi.json?lang={language}").json() for language in ("en", "fr"))
    validate(english)
    validate(french)
    assert set(sentences(english)) & set(sentences(french)) == set()


def test_the_reference_page_shows_every_route_and_every_shape_that_it_names(client):
    page = parse(client.get("/api/v1/docs"))
    assert set(roles_by_route(client)) <= {text_of(title) for title in page.xpath("//h2/code")}
    targets = {link[1:] for link in page.xpath("//a/@href") if link.startswith("#")}
    assert {"Record", "Problem", "Decision"} <= targets <= set(page.xpath("//@id"))


def test_the_guide_lists_every_route_with_its_role(client):
    rows = re.findall(r"^\| `(\w+) (/\S+)` \| (\w+)", GUIDE, re.MULTILINE)
    assert {f"{method} /api/v1{path}": role.lower() for method, path, role in rows} == roles_by_route(client)


@pytest.mark.django_db(transaction=True, reset_sequences=True)
def test_the_guides_examples_run_as_written(api_of, cataloguer, reviewer):
    clients = {"CATALOGUER_TOKEN": api_of(cataloguer), "REVIEWER_TOKEN": api_of(reviewer)}
    examples = re.findall(r"```http\n(.*?)```", GUIDE, re.DOTALL)
    assert examples
    for example in examples:
        method, path, token, body, status, shown = re.fullmatch(EXCHANGE, example, re.DOTALL).groups()
        response, expected = clients[token](method, path, body.encode()), json.loads(shown)
        assert (response.status_code, abridged(response.json(), expected)) == (int(status), expected)
