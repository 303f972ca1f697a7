"""Text stays text. A catalogue has awkward text wherever a person or a file can put some, and every page is read."""

import io
import json
import re
from collections import Counter, deque
from urllib.parse import parse_qsl, urlencode, urljoin, urlsplit
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.urls import resolve
from lxml import etree, html
from openpyxl import load_workbook
from openpyxl.utils.escape import unescape
from rdflib import Graph, Literal

from catalog.accounts.models import Role
from catalog.accounts.oidc.models import Identity
from catalog.accounts.tokens import create_token
from catalog.batches.models import Batch, Item
from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.changes.submitting import notices
from catalog.duplicates.groups import keep_apart
from catalog.editor import saved_templates
from catalog.editor.form.rows import rows_of
from catalog.editor.form.stencil import Stencil
from catalog.jobs.models import Job
from catalog.merges.merging import Merge, merge_records
from catalog.merges.splitting import Share, Split, split_record
from catalog.quality.auditing import start_audit
from catalog.records import kept_errors
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve, comment, return_to_author
from catalog.site.profile import replace_profile
from catalog.sources.models import Source, Subscription
from fieldspecs.files.writing import OUTPUTS, to_marc_json
from tests.catalog.test_routes import ROUTES
from tests.support.awkward import CONTROLS, MARKUP, SCRIPT, filled, invalid, valid
from tests.support.batches import publish_staged, work
from tests.support.linked import book, store, term
from tests.support.pages import form_values, post
from tests.support.records import AUTHORITY, publish, submit

# Addresses that take only a POST, whose answers are either read below or hold no text.
NOT_READ = """
    /accounts/logout/ /accounts/preferences/ /accounts/setup/ /accounts/me/tokens/*/revoke/ /samples/load/
    /templates/*/delete/ /drafts/*/discard/ /copy/open/ /batches/*/act/ /jobs/*/cancel/ /api/*
    /api/v1/records/*/merge /api/v1/change-sets/*/approve /api/v1/change-sets/*/return /api/v1/change-sets/*/undo
    /batches/pieces/ /quality/same-heading/again/
"""
# Those that have nothing to show until another server answers.
NEED_A_SERVER = """
    /accounts/login/oidc/ /accounts/login/oidc/callback/ /copy/wikidata/ /copy/wikidata/Q*/ /editor/*/terms/
    /records/*/source/
"""
# What a GET may write: the list of one's own downloads, a token's last use, and the row that a harvest locks.
NOT_CATALOGUE = "batches_download|accounts_token|records_counters"
WRITES = re.compile(rf'\s*(INSERT|UPDATE|DELETE)\b(?!( INTO| FROM)? "?({NOT_CATALOGUE}))')


def write_profile():
    label = {"en": MARKUP, "fr": MARKUP}
    parts = {"a": {"label": label}, "b": {"label": label, "codes": {MARKUP: label}}}
    parts["c"] = {"label": label, "pattern": "<evil>"}
    template = {"label": label, "record": "LDR 00000nz##a2200000n##4500\n150 ## $a<evil>\n990 ## $a$b$c"}
    own = {"fields": {"990": {"label": label, "subfields": parts}}, "templates": {"own": template}}
    replace_profile(f"# {MARKUP}\n" + json.dumps({"formats": {AUTHORITY: own}}))


def upload(client, records, address="/batches/", **options):
    content = json.dumps([to_marc_json(record) for record in records]).encode()
    file = SimpleUploadedFile(re.sub(r"[/\\\"]", "", MARKUP), content)
    response = client.post(address, {"file": file, **options})
    assert response.status_code == 302, response.exc_info
    work()
    return Batch.objects.latest("pk")


def fill_catalogue(admin, author, client):
    write_profile()
    said = MARKUP + CONTROLS
    broader = publish(admin, valid("top", number="top"))
    first, merged, split, deleted = (publish(admin, valid(name, "550 ## $wg$a@ top")) for name in "abcd")
    merge_records(Merge(merged, first), user=admin, reason=said)
    split_record(Split(split), [Share("$a<evil> one"), Share("$a<evil> two")], user=admin)
    publish_changes([deletion(deleted.current)], user=admin, reason=said)
    approve(submit(author, valid("a", "675 ## $a@"), replacing=first, reason=said), user=admin, comment=said)
    waiting = submit(author, valid("e"), replacing=broader, reason=said)
    comment(waiting, said, user=admin, revision=waiting.contents()[0], field=said)
    return_to_author(submit(author, valid("f"), reason=said), user=admin, comment=said)
    publish_staged(upload(client, [valid("g", number="g")]), admin)
    upload(client, [valid("h", number="top"), valid("i", "990 ## $c@"), *invalid(MARKUP), *invalid(said)])
    client.post("/batches/edit/", {"action": "replace", "tag": "667", "code": "a", "value": "<evil>", "reason": said})
    store(*invalid(MARKUP), *invalid(said))
    start_audit(user=admin)
    work()
    Source.objects.create(name=said, address=SCRIPT, is_enabled=False)
    saved_templates.save(rows_of(valid("j")), first.spec, user=admin, name=said, is_shared=True)
    create_token(MARKUP, user=admin)
    return first, broader, waiting


def fill_lists(admin, author, client):
    """What waits for someone: records to correct, a linked file, requests for access and a source to follow."""
    said = MARKUP + CONTROLS
    publish_staged(upload(client, [valid("k", "990 ## $c@", "151 ## $a@", number="k")], keep_errors="on"), admin)
    assert kept_errors.to_correct().exists()
    upload(
        client, [filled(book("650 #7 $a@ top$2local", "650 #7 $a@$2local", title="@"), MARKUP)], "/batches/link/file/"
    )
    keep_apart([publish(admin, valid("twin")).pk for _ in range(2)], user=admin)
    for user in (None, author):
        claims = dict.fromkeys(["issuer", "name", "username", "email"], said)
        Identity.objects.create(**claims, subject=f"{said}{user is None}", user=user)
    Subscription.objects.create(name=said, address=SCRIPT, set_spec=said, prefix=said, is_enabled=False)


def addresses_of_lists():
    asked = urlencode(dict.fromkeys(["q", "problem", "present"], MARKUP + CONTROLS))
    for path in ("/quality/to-correct/", "/quality/to-correct/next/", f"/editor/{AUTHORITY}/subfields/"):
        yield from (f"{path}?tag=990", f"{path}?tag=990&{asked}")
    yield from ["/quality/same-heading/apart/", f"/batches/link/file/{Job.objects.get(function='link_file').pk}/"]
    yield from (f"/accounts/people/identities/{each.pk}/" for each in Identity.objects.all())
    yield Subscription.objects.get().get_absolute_url()


def starting_points(first, waiting):
    """What no link leads to, and each parameter that is shown again."""
    asked = urlencode(dict.fromkeys(["q", "prefix", "query", "at", "in", "tag", "code", "next"], MARKUP + CONTROLS))
    searches = ["/records/", "/browse/", "/catalogue/", "/guide/", "/copy/", "/export/", "/review/", "/batches/edit/"]
    searches += ["/accounts/login/", "/api/v1/records", f"/records/{first.pk}/merge/", "/editor/codes/languages/"]
    searches += [f"/reconcile/suggest/{what}" for what in ("entity", "type", "property")]
    searches += [f"/editor/{AUTHORITY}/{part}/" for part in ("fields", "help")]
    yield from (f"{path}?{query}" for path in [*searches, "/sru", "/oai"] for query in (asked, "q=evil&prefix=evil"))
    yield from ["/", "/samples/remove/", "/export/downloads/", "/id/vocabularies/", "/api/v1/openapi.json"]
    yield from [f"/records/{first.pk}/history/1/edit/", "/guide/codes/demographic-groups/"]
    yield from (f"/editor/{AUTHORITY}/{part}/?tag=990&key=a&code=b" for part in ("field", "subfield", "help"))
    yield from (f"/export/?to={to}" for to in OUTPUTS)
    yield from (f"/oai?verb=ListRecords&metadataPrefix={prefix}" for prefix in ("marc21", "oai_dc"))
    yield from ["/oai?verb=ListSets", "/sru?query=evil", "/sru?operation=scan&version=1.2&scanClause=a"]
    yield from ["/activity/?export=headings", "/activity/?export=counts", f"/guide/{AUTHORITY}/990/"]
    yield from [f"/settings/{AUTHORITY}/{page}/" for page in ("fields/990", "templates/own", "templates/own/copy")]
    yield from [f"/batches/model/?template={AUTHORITY}/own", f"/jobs/{Job.objects.latest('pk').pk}/"]
    yield from (each.get_absolute_url() for each in [*ChangeSet.objects.all(), *Item.objects.all()])
    yield from [f"/api/v1/change-sets/{waiting.pk}", f"/records/{first.pk}/tree/rename/"]
    yield "/reconcile?" + urlencode({"queries": json.dumps({MARKUP: {"query": MARKUP}})})
    for pk in Record.objects.values_list("pk", flat=True):
        yield from (f"/records/{pk}/{page}" for page in ("", "?view=marc", "links/"))
        yield from (f"/id/{pk}{suffix}" for suffix in ("", ".ttl", ".jsonld"))
        yield from (f"/reconcile/preview/{pk}", f"/api/v1/records/{pk}", f"/api/v1/records/{pk}/revisions")
        yield f"/api/v1/records/{pk}/links"


def faults_of_page(text):
    yield from re.findall(r""".{0,60}(?:<evil|<a>|&evil|["']evil=).{0,20}""", text)
    for element in html.document_fromstring(f"<p></p>{text}").iter(etree.Element):
        if element.tag == "style" or (element.tag == "script" and not element.get("src")):
            yield f"inline {element.tag}"
        for name, value in element.items():
            is_address = name in ("href", "src", "action", "formaction", "hx-get", "hx-post")
            if re.match("on|hx-on|style$", name) or (is_address and not re.match(r"$|[/?#]|https?://", value)):
                yield f"{name}={value}"


def faults_of(response):
    kind = response.get("Content-Type", "").partition(";")[0]
    content = response.getvalue()
    if response.status_code >= 500:
        yield repr(response.exc_info)
    if "script-src" in (policy := response["Content-Security-Policy"]) or "default-src 'self';" not in policy:
        yield policy
    if not re.search("no-store|no-cache", response["Cache-Control"]):
        yield "cached"
    yield from (f"{name}: {value}" for name, value in response.items() if not value.isprintable())
    if kind == "text/html":
        yield from faults_of_page(content.decode())
    elif kind.endswith("xml"):
        yield from etree.fromstring(content).xpath("//*[local-name()='evil'] | //@evil")
    elif kind in ("text/turtle", "application/ld+json"):
        graph = Graph().parse(data=content, format=kind)
        yield from (term for terms in graph for term in terms if not isinstance(term, Literal) and term[:4] != "http")
    elif kind.endswith("json"):
        json.loads(content)
    elif kind == OUTPUTS["xlsx"].media_type:
        cells = [cell for sheet in load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
        yield from (cell.value for cell in cells if cell.data_type == "f")
    elif kind == "application/zip":
        yield from re.findall(".*[\x1b\x9b\u202e].*|\nEvil.*", ZipFile(io.BytesIO(content)).read("report.txt").decode())


class Reader:
    """Follows the links, a few for each route and set of parameters, and notes all that is amiss."""

    def __init__(self, client):
        self.client, self.faults, self.routes, self.seen, self.kinds = client, {}, set(), set(), Counter()

    def note(self, response):
        request = response.wsgi_request
        try:
            found = list(faults_of(response))
        except Exception as error:
            found = [repr(error)]
        if found:
            self.faults[f"{request.method} {request.get_full_path()[:80]}"] = found[:2]
        if response.status_code < 400 and request.resolver_match:
            self.routes.add(request.resolver_match.route)
        return response

    def read(self, addresses):
        queue = deque(addresses)
        while queue:
            address = queue.popleft()
            response = self.note(self.client.get(address, HTTP_ACCEPT="text/html"))
            links = [response.get("Location", "")]
            if response["Content-Type"].startswith("text/html") and response.content.strip():
                links += html.fromstring(response.text).xpath("//a/@href | //@hx-get")
            queue += filter(self._is_new, (urljoin(address, link).partition("#")[0] for link in links))

    def _is_new(self, address):
        parts = urlsplit(address)
        if parts.scheme or parts.netloc or address in self.seen:
            return False
        self.seen.add(address)
        kind = (resolve(parts.path).route, *sorted(dict(parse_qsl(parts.query))))
        self.kinds[kind] += 1
        return self.kinds[kind] <= (1 if parts.path.startswith("/guide/") or len(kind) > 2 else 6)

    def post(self, address, values):
        return self.note(post(self.client, address, values))

    def form(self, address, form_id):
        return form_values(html.fromstring(self.client.get(address, follow=True).text), form_id)


def post_forms(reader, first, broader):
    said = MARKUP + CONTROLS
    for record in [first, *Record.objects.order_by("-pk")[:5]]:
        address = f"/records/{record.pk}/edit/"
        values = reader.form(address, "record-form") | {"reason": said, "pasted": f"667 ## $a{said}"}
        for action in ("panel", "check", "view", "paste", "draft"):
            reader.post(address, values | {"action": action})
        for part in ("redraw", "text", "split"):
            reader.post(f"/editor/{AUTHORITY}/{part}/", values | {"key": "a", "code": "a", "value": f"{said}$b{said}"})
    for address in (f"/records/{first.pk}/merge/?into={broader.pk}", f"/records/{broader.pk}/split/"):
        reader.post(address, reader.form(address, "choices") | {"step": "preview", "reason": said})
    reader.post("/guide/profile/", {"text": json.dumps({said: said, "agency": said, "formats": {said: 1}})})
    address = f"/settings/{AUTHORITY}/fields/990/"
    reader.post(address, reader.form(address, "settings") | {"label_fr": said, "required": "on"})
    reader.post("/settings/impact/", {"proposed": f"# {MARKUP}"})
    reader.post("/settings/", reader.form("/settings/", "settings") | {"agency": "CaQMEX"})
    reader.read(["/settings/versions/?page=1"])
    reader.post("/accounts/me/tokens/", {"name": MARKUP})
    for address in ("/accounts/login/", "/accounts/people/add/", "/sources/new/", "/batches/edit/"):
        reader.post(address, dict.fromkeys(["username", "email", "role", "name", "address", "action", "tag"], said))
    reader.read([reader.post("/records/new/", {"pasted": f"150 ## $a{said}"})["Location"], "/"])
    body = {"marc": to_marc_json(invalid(said)[1])}
    reader.note(reader.client.post("/api/v1/validate", body, "application/json"))


def post_decisions(reader, first):
    """Each answers with a redirection, to a page that says what was done."""
    item = Item.objects.filter(batch__phase="preview", verdict="created").first()
    held = Item.objects.filter(verdict="held").first()
    posts = {
        f"/batches/{item.batch_id}/lines/?{urlencode({'show': MARKUP + CONTROLS})}": {"item": f"out:{item.pk}"},
        f"/batches/{held.batch_id}/held/": {"reason": held.reason, "choice": "keep"},
        f"/records/{first.pk}/convert/": {},
    }
    for address, values in posts.items():
        reader.note(reader.client.get(reader.post(address, values)["Location"]))


def refuse_writes(execute, statement, *arguments):
    assert not WRITES.match(statement), statement
    return execute(statement, *arguments)


@pytest.mark.exhaustive
@pytest.mark.filterwarnings("ignore:ConjunctiveGraph")
@pytest.mark.django_db
def test_it_stays_text_in_every_page_and_file_and_no_get_changes_anything(make_user, settings):
    settings.PUBLIC = True
    admin, author = make_user(MARKUP, Role.ADMIN, language="fr"), make_user(MARKUP + CONTROLS, email=MARKUP)
    client = Client(raise_request_exception=False, HTTP_AUTHORIZATION=f"Bearer {create_token('Test', user=admin)}")
    client.force_login(admin)
    first, broader, waiting = fill_catalogue(admin, author, client)
    fill_lists(admin, author, client)
    reader = Reader(client)
    addresses = [*starting_points(first, waiting), *addresses_of_lists()]
    with connection.execute_wrapper(refuse_writes):
        reader.read(addresses)
    post_forms(reader, first, broader)
    post_decisions(reader, first)
    assert not reader.faults, "\n".join(f"{address}: {faults}" for address, faults in reader.faults.items())
    unread = {str(route) for route in ROUTES if resolve(route.url(1)).route not in reader.routes}
    listed = {*NOT_READ.split(), *NEED_A_SERVER.split()}
    assert unread == listed, f"Never read: {sorted(unread - listed)}\nListed, but read: {sorted(listed - unread)}"
    # It is neither dropped nor escaped twice.
    assert MARKUP in html.fromstring(client.get(first.get_absolute_url()).text).find(".//h1").text_content()


@pytest.mark.parametrize(
    "page",
    [MARKUP, f'<a href="{SCRIPT}">', "<script>1</script>", '<p onclick="1">', '<p style="">', '<p id=""evil=1">'],
)
def test_a_fault_would_be_noticed(page):
    assert list(faults_of_page(page))


@pytest.mark.parametrize("text", ["\0body\0", "\0nothing\0", "{body}"])
def test_text_cannot_name_a_slot_of_a_stencil(text):
    drawn = Stencil("editor/form/_field.html", {"tag": "150", "preset": text}).fill(
        key="k", state="", tag_name="t", body="the body", notes=""
    )
    assert (drawn.count("the body"), f'value="{text}"' in drawn) == (1, True)


def test_a_heading_adds_no_header_to_a_notice(make_user, settings, mailoutbox, django_capture_on_commit_callbacks):
    settings.EMAIL_HOST = "unused"
    make_user("reviewer", Role.REVIEWER, email="reviewer@example.org")
    with django_capture_on_commit_callbacks(execute=True):
        submit(make_user(f"a{CONTROLS}"), valid("a"), reason=CONTROLS)
    notices.sender.submit(int).result()
    (mail,) = mailoutbox
    assert (mail.message()["Evil"], "\x1b" in mail.subject, "<evil>" in mail.subject) == (None, False, True)


def test_a_heading_is_the_same_text_in_the_activity_workbook(admin, client_of):
    publish(admin, term("150 ## $a=A1_x0041_"))
    content = client_of(admin).get("/activity/?export=headings").getvalue()
    cell = load_workbook(io.BytesIO(content)).active["B2"]
    assert (cell.data_type, unescape(cell.value)) == ("s", "=A1_x0041_")
