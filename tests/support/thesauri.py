"""Vocabularies for tests, and their pages as a person uses them."""

from lxml import html

from catalog.records.models import Record
from tests.support.linked import AUTHORITY, lines_of, term
from tests.support.pages import parse, text_of

FRENCH, ENGLISH = (f"/vocabularies/{AUTHORITY}/local-{code}/" for code in ("fre", "eng"))


def genre(heading, *lines, under=(), **options):
    return term(f"155 ## $a{heading}", *(f"555 ## $wg$a{parent}" for parent in under), *lines, **options)


def bilingual_terms(*rows):
    """Each row is a French heading, an English one, and the French heading of the broader term, if any."""
    english = {french: other for french, other, _ in rows}
    for rank, (french, other, parent) in enumerate(rows):
        above = [parent] if parent else []
        yield genre(french, f"755 #7 $a{other}$0(Test)e{rank}$2local", under=above, number=f"f{rank}")
        back = f"755 #7 $a{french}$0(Test)f{rank}$2local"
        yield genre(other, back, under=[english[each] for each in above], number=f"e{rank}", language="eng")


def live(heading):
    return Record.objects.get(heading=heading, state="live")


def fields(heading, *starts):
    return lines_of(live(heading), *starts)


def shown(page):
    """The rows of a tree, with a dot for each level down and a plus for a branch that is closed."""
    return [
        "." * (int(row.get("aria-level")) - 1) + text_of(row) + "+" * (row.get("aria-expanded") == "false")
        for row in page.xpath("//*[@role='treeitem']")
    ]


def whole_tree(client, address):
    everything = ".".join(map(str, Record.objects.values_list("pk", flat=True)))
    return shown(parse(client.get(address, {"open": everything})))


def send(client, response, form="//form[@id='action']", **typed):
    """Post the form of a page with these values typed in it. None unticks a box."""
    (found,) = html.fromstring(response.text).xpath(form)
    values = {}
    for name, value in found.form_values():
        values.setdefault(name, []).append(value)
    values = {name: value for name, value in (values | typed).items() if value is not None}
    return client.post(found.get("hx-post"), values)


def act(client, heading, name, asked=None, **typed):
    """Open an action's form, and send it. In `asked`, `from` and `to` are headings."""
    query = {key: live(value).pk if value else 0 for key, value in (asked or {}).items()}
    return send(client, client.get(f"/records/{live(heading).pk}/tree/{name}/", query), **typed)


def errors(response):
    return [text_of(each) for each in parse(response).xpath("//main//*[@role='alert'] | //form//*[@role='alert']")]
