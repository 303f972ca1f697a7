"""Keep the French messages with Babel, so that nobody needs gettext. `make messages` updates them.

The wheel carries only the compiled file. Its build runs this module without Django, and most starts need no Babel,
hence the late imports.
"""

import os
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel.messages import Catalog

PACKAGE = Path(__file__).parent.parent
TEMPLATES = PACKAGE.parent / "templates"
SOURCE = PACKAGE / "locale" / "fr" / "LC_MESSAGES" / "django.po"
COMPILED = SOURCE.with_suffix(".mo")

# Babel's own header has dates, and gives French a third plural form, for millions.
_HEADER = rb"""msgid ""
msgstr ""
"Language: fr\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\n"

"""


def read() -> "Catalog":
    from babel.messages.pofile import read_po

    return read_po(BytesIO(SOURCE.read_bytes()), abort_invalid=True)


def compile_if_stale() -> None:
    if SOURCE.exists() and (not COMPILED.exists() or COMPILED.stat().st_mtime < SOURCE.stat().st_mtime):
        from babel.messages.mofile import write_mo

        partial = COMPILED.with_name(f"{os.getpid()}.mo")
        with partial.open("wb") as target:
            write_mo(target, read())
        partial.replace(COMPILED)


def updated() -> bytes:
    """The .po file with exactly the messages in use, in a form that merges well."""
    from babel.messages.pofile import write_po

    french, target = read(), BytesIO()
    french.update(_extracted(), no_fuzzy_matching=True)
    write_po(target, french, width=0, no_location=True, omit_header=True, sort_output=True, ignore_obsolete=True)
    return _HEADER + target.getvalue().rstrip() + b"\n"


def _extracted() -> "Catalog":
    from babel.messages import Catalog
    from babel.messages.extract import DEFAULT_KEYWORDS, extract
    from django.utils.translation.template import templatize

    keywords = {**DEFAULT_KEYWORDS, "bilingual": None, "gettext_noop": None}
    keywords |= {f"{name}_lazy": keywords[name] for name in ("gettext", "ngettext", "pgettext", "npgettext")}
    sources = [path.read_bytes() for path in sorted(PACKAGE.rglob("*.py"))]
    for path in sorted(TEMPLATES.rglob("*.*")):
        # Django turns a template into gettext calls, which pass for Python once they are not indented.
        calls = templatize(path.read_text(encoding="utf-8"))
        sources.append("\n".join(line.strip() for line in calls.splitlines()).encode())
    found = Catalog()
    for source in sources:
        for _, message, _, context in extract("python", BytesIO(source), keywords):
            found.add(message, context=context)
    return found


if __name__ == "__main__":
    SOURCE.write_bytes(updated())
