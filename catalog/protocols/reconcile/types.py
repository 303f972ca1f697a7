"""Types are the kinds of heading, but for one: MARC 21 files a name with a title under the kind of its name."""

from collections.abc import Collection

from catalog.records.index.access_points import Category
from catalog.records.index.models import Heading
from catalog.records.versions import RecordVersion
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.spec.formats import FORMATS

_NAME_TITLE = "name_title"
_NAMES = ("person", "corporate", "meeting")


def type_names() -> dict[str, str]:
    names: dict[str, str] = {}
    for name in filter(is_authority, FORMATS):
        for kind, label in current_profile().spec(name).outline.kinds.items():
            names.setdefault(kind, localised(label))
    return names


def type_of(record: RecordVersion) -> tuple[str, str]:
    """Its id and its name, both empty for a record with no heading."""
    main = record.access_points[0]
    own = _type(main.kind, main.key)
    label = record.spec.outline.kinds.get(own)
    return own, localised(label) if label else type_names().get(own, "")


def types_in(category: Category) -> set[str]:
    """The types that its records may have."""
    return {category.kind, _NAME_TITLE} if category.kind in _NAMES else {category.kind}


def of_types(ids: Collection[int], types: Collection[str]) -> list[int]:
    """Those of the records that have one of the types, in the same order. With no type, all of them."""
    if not types:
        return list(ids)
    headings = Heading.objects.filter(record__in=ids, role__in=Heading.MAIN).values_list("record_id", "kind", "key")
    kept = {pk for pk, kind, key in headings if _type(kind, key) in types}
    return [pk for pk in ids if pk in kept]


def _type(kind: str, key: str) -> str:
    """A heading's comparison key keeps its subfield codes."""
    return _NAME_TITLE if kind in _NAMES and "‡t" in key else kind
