"""The OpenAPI document, and a page that shows it."""

import json
import re
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.accounts.access import public
from catalog.accounts.models import Role
from catalog.api.answers import answer
from catalog.api.routing import api, use_language
from fieldspecs.text import LANGUAGES

Json = dict[str, Any]


@public
@require_safe
def openapi(request: HttpRequest) -> HttpResponse:
    use_language(request)
    return answer(_document())


@public
@require_safe
def reference(request: HttpRequest) -> HttpResponse:
    document = _document()
    operations = [
        _operation(method, path, operation)
        for path, methods in sorted(document["paths"].items(), key=lambda item: "change-sets" in item[0])
        for method, operation in methods.items()
    ]
    # The shapes of query strings are left out: they are shown with their routes.
    named = sorted(set(re.findall(r"#/components/schemas/(\w+)", json.dumps(document))))
    shapes = {name: _members(document["components"]["schemas"][name]) for name in named}
    context = {"introduction": document["info"]["description"], "operations": operations, "shapes": shapes}
    return render(request, "api/reference.html", context)


def _document() -> Json:
    document: Json = _translated(api.get_openapi_schema(path_prefix=reverse("api:docs").removesuffix("docs")))
    document["info"]["description"] = _(
        "Send “Authorization: Bearer TOKEN” with each request. A token acts with its owner’s role, under the same "
        "validation and review as the pages. Messages follow Accept-Language, or ?lang=fr and ?lang=en."
    )
    document["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
    document["security"] = [{"token": []}]
    for methods in document["paths"].values():
        for operation in methods.values():
            operation["parameters"].append({"in": "query", "name": "lang", "schema": {"enum": list(LANGUAGES)}})
    return document


def _translated(node: Any, key: object = None) -> Any:
    if isinstance(node, dict):
        return {name: _translated(value, name) for name, value in node.items()}
    if isinstance(node, list):
        return [_translated(item) for item in node]
    return _(node) if node and key in ("summary", "description") else node


def _operation(method: str, path: str, operation: Json) -> Json:
    query = [each for each in operation["parameters"] if each["in"] == "query" and each["name"] != "lang"]
    return {
        "id": operation["operationId"],
        "method": method.upper(),
        "path": path,
        "summary": operation["summary"],
        "role": Role(operation["x-role"]).label,
        "query": [_member(each["name"], each["schema"], each["required"]) for each in query],
        "body": _content(operation["requestBody"]) if "requestBody" in operation else None,
        "answers": [
            {"status": status, "meaning": response["description"], "type": _content(response)}
            for status, response in operation["responses"].items()
        ],
    }


def _content(holder: Json) -> Json:
    return _type(holder["content"]["application/json"]["schema"])


def _members(schema: Json) -> list[Json]:
    return [_member(name, each, name in schema.get("required", ())) for name, each in schema["properties"].items()]


def _member(name: str, schema: Json, required: bool) -> Json:
    return {"name": name, "type": _type(schema), "required": required, "description": schema.get("description", "")}


def _type(schema: Json) -> Json:
    """`shape` is the name of an object to link to, and `text` what follows it."""
    if options := schema.get("anyOf") or schema.get("allOf"):
        first, *others = map(_type, options)
        return {**first, "text": " | ".join(each["text"] for each in (first, *others))}
    if "$ref" in schema:
        return {"shape": schema["$ref"].rpartition("/")[2], "text": ""}
    if "items" in schema:
        item = _type(schema["items"])
        return {**item, "text": item["text"] + "[]"}
    if "enum" in schema:
        return {"text": " | ".join(f'"{value}"' for value in schema["enum"])}
    return {"text": schema.get("format") or schema["type"]}
