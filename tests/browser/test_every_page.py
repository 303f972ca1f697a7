"""Every page, on a catalogue with something in every state. A new route must be visited here, or be no page."""

import re
from io import BytesIO
from urllib.parse import urlsplit

import pytest
from django.test import Client
from django.urls import resolve
from playwright.sync_api import expect

from catalog.accounts.first_admin import setup_path
from catalog.accounts.oidc.models import Identity
from catalog.accounts.tokens import create_token
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.linking.jobs import start_file
from catalog.batches.models import Batch
from catalog.changes.actions import publish_changes, save_changes
from catalog.changes.change import deletion
from catalog.duplicates.groups import keep_apart
from catalog.editor import saved_templates
from catalog.editor.form.rows import rows_of
from catalog.headings.establishing import editor_url
from catalog.headings.lists import first_uses
from catalog.library.models import ProfileVersion
from catalog.library.versions import changing_profile
from catalog.merges.merging import Merge, merge_records
from catalog.merges.splitting import Share, Split, split_record
from catalog.quality.auditing import start_audit
from catalog.records.index.models import UsedHeading
from catalog.review.actions import approve, comment, return_to_author
from catalog.site.profile import replace_profile
from catalog.sources.harvests.actions import start_harvest
from catalog.sources.models import Source, Subscription
from catalog.welcome.samples import load_samples
from tests.browser.accessibility import barriers
from tests.browser.editing import keys, settle, value
from tests.catalog.test_routes import ROUTES
from tests.support.batches import file_of, load, stage, stored, term, work
from tests.support.linked import book, store, unimarc
from tests.support.records import AUTHORITY, authority, change_to, publish, submit
from tests.support.thesauri import FRENCH

# Files, fragments, protocols, and addresses that only take a POST or lead elsewhere. `*` is a path argument.
NO_PAGES = """
    /accounts/login/oidc/ /accounts/login/oidc/callback/
    /accounts/logout/ /accounts/preferences/ /accounts/me/tokens/ /accounts/me/tokens/*/revoke/ /samples/load/
    /templates/*/delete/ /drafts/*/discard/ /records/*/tree/ /guide/profile/download/ /copy/open/
    /editor/*/subfield/ /editor/*/field/ /editor/*/redraw/ /editor/*/split/ /editor/*/text/ /editor/*/fields/
    /editor/*/subfields/ /editor/*/terms/ /records/*/convert/ /quality/to-correct/next/
    /editor/*/help/ /editor/codes/*/ /batches/model/ /batches/*/act/ /batches/*/rejects/ /export/downloads/
    /quality/same-heading/again/
    /batches/*/held/ /batches/*/lines/ /batches/pieces/ /settings/impact/
    /headings/download/
    /jobs/*/ /jobs/*/cancel/ /oai /sru /reconcile /reconcile/suggest/entity /reconcile/suggest/type
    /reconcile/suggest/property /id/*.* /id/vocabularies/ /id/vocabularies/*/*
"""
LOOKS = [("light", 1440), ("dark", 720)]


def reviews(cataloguer, reviewer, admin):
    lines = ["046 ## $f1931$2edtf", "670 ## $aDictionnaire des auteurs du Québec, 1989$b(Zoé Lévesque, née en 1931)"]
    old = ["100 1# $aLévesque, Zoé,$d1931-", "400 1# $aLevesque, Z.", *lines]
    record = publish(admin, authority(*old))
    other = publish(admin, authority("100 1# $aTremblay, Anne", "500 1# $aLévesque, Zoé,$d1931-"))
    new = ["100 1# $aLévesque, Zoé,$d1931-2026", "400 1# $wnne$aLévesque, Zoé,$d1931-", "046 ## $f1931$g2026$2edtf"]
    new += [lines[1], "670 ## $aLe Devoir, 3 mai 2026$b(décédée à Rimouski)", "500 1# $aآمنة، زينب"]
    changes = [change_to(authority(*new), replacing=record), change_to(authority("100 1# $aTremblay, Anne"))]
    waiting = save_changes(changes, user=cataloguer, reason="Date de décès, d’après l’avis paru dans Le Devoir")
    comment(waiting, "Quelle page ?", user=reviewer, revision=waiting.contents()[0], field=new[4])
    noted = submit(cataloguer, authority(*old, "667 ## $aÀ suivre"), replacing=record, reason="Note")
    approved = approve(noted, user=reviewer)
    returned = return_to_author(submit(admin, term("", "Sagas")), user=reviewer, comment="Il manque une source.")
    save_changes([deletion(other.current)], user=cataloguer)
    history = ("history/", "history/fields/", "history/1/", "history/1/edit/", "delete/")
    return [
        *("/review/", "/review/?age=30", "/activity/", f"/revisions/{returned.contents()[0].pk}/edit/"),
        *(waiting.get_absolute_url(), returned.get_absolute_url(), f"{approved.get_absolute_url()}undo/"),
        *(f"/records/{record.pk}/{page}" for page in history),
    ]


def batches(admin):
    published = load(term(1, "Odes"), term(2, "Fables"), term(3, "Lais"), user=admin)
    publish(admin, term(2, "Fables", "667 ## $aNote locale"), replacing=stored("Fables"))
    incoming = [term(1, "Odes", "455 ## $aChants"), term(2, "Apologues"), term(5, "Épopées", "123 ## $aMaison")]
    preview = stage(*incoming, user=admin)
    held, rejected = (preview.items.get(verdict=verdict).pk for verdict in ("held", "rejected"))
    address = preview.get_absolute_url()
    kept = load(term(6, "Virelais", "667 ## $aUne$aDeux"), user=admin, keep_errors=True)
    linked = start_file(keep_upload(BytesIO(file_of(book("655 #4 $aOdes")))), "books.xml", "", user=admin)
    work()
    return [
        *("/batches/link/", "/batches/link/file/", f"/batches/link/file/{linked.pk}/"),
        *("/batches/", "/batches/edit/?q=romans", "/export/", f"{address}?show=rejected", f"{address}?show=updated"),
        *(f"{address}records/{held}/", f"/rejects/{rejected}/correct/"),
        *(published.get_absolute_url(), f"{published.get_absolute_url()}undo/"),
        *(kept.get_absolute_url(), "/quality/to-correct/", f"/records/{stored('Virelais').pk}/edit/?to_correct="),
    ]


def follow_ups(admin):
    merged, split, deleted, twin = (
        publish(admin, term("", name)) for name in ("Lai", "Chansons et danses", "Rondeaux", "Roman policier")
    )
    foreign, essays = store(unimarc("200 #1 $aYourcenar$bMarguerite$f1903-1987"), book("655 #4 $aChansons et danses"))
    merge_records(Merge(merged, stored("Lais")), user=admin)
    split_record(Split(split), [Share("$aChansons"), Share("$aDanses")], user=admin)
    publish_changes([deletion(deleted.current)], user=admin)
    twins = store(*(term(f"d{number}", "Sonnets") for number in range(4)))
    keep_apart([twins[0].pk, twins[1].pk], user=admin)
    used = UsedHeading.objects.get(text="Chansons et danses", role="access_point")
    start_audit(user=admin)
    work()
    return [
        *(merged.get_absolute_url(), split.get_absolute_url(), deleted.get_absolute_url(), "/quality/"),
        *(f"/records/{split.pk}/split/", f"/records/{foreign.pk}/edit/", f"/records/{twin.pk}/merge/?q=romans"),
        *(f"/records/{twin.pk}/merge/?into={stored('Romans policiers').pk}", "/quality/duplicates/"),
        *("/headings/", "/headings/list/?status=unmatched", f"/headings/{used.pk}/?to={stored('Chansons').pk}"),
        editor_url(first_uses(used, 1)[0]),
        *(f"/records/{essays.pk}/split/", "/quality/same-heading/", "/quality/same-heading/apart/"),
    ]


def library(admin):
    subfields = "{a: Cote, b: {label: Succursale, required: true}}"
    own = f"fields: {{990: {{label: Cote locale, subfields: {subfields}}}}}, severities: {{deprecatedField: error}}"
    template = 'templates: {own: {record: "LDR 00000nz##a2200000n##4500"}}'
    with changing_profile(user=admin):
        replace_profile(f"formats: {{{AUTHORITY}: {{{own}, {template}}}}}")
    pages = "fields fields/670 fields/990 fields/990/remove severities templates templates/own templates/own/copy"
    return [
        *("/settings/", "/settings/versions/", f"/settings/versions/{ProfileVersion.objects.first().pk}/"),
        *(f"/settings/{AUTHORITY}/{page}/" for page in [*pages.split(), "templates/own/remove"]),
    ]


@pytest.fixture
def addresses(live_server, cataloguer, reviewer, admin, client_of, settings, monkeypatch):
    """Those of an administrator, and those of a visitor. The catalogue is public, and is its own source."""
    monkeypatch.setenv("no_proxy", "*")
    settings.PUBLIC = True
    load_samples(user=admin)
    novels = stored("Romans policiers")
    source = Source.objects.create(name="Bibliothèque voisine", address=f"{live_server.url}/sru")
    followed = Subscription.objects.create(name="Réseau", address=f"{live_server.url}/oai", is_enabled=True)
    start_harvest(followed, user=admin)
    work()
    waiting = Identity.objects.create(issuer="https://login.example.org", subject="x" * 255, username="admin")
    create_token("x" * 100, user=admin)
    saved_templates.save(rows_of(term("", "Roman")), novels.spec, user=admin, name="Genre local", is_shared=True)
    draft = client_of(admin).post("/records/new/", {"pasted": "150 ## $aChats\n450 ## $aFelis catus"})["Location"]
    pages = ("", "?view=marc", "links/", "edit/", "derive/", "split/")
    signed_in = [
        *("/", "/records/", "/records/?q=polras", "/records/new/", f"/records/new/{AUTHORITY}/person/", draft),
        *(f"/records/{novels.pk}/{page}" for page in pages),
        f"/templates/{saved_templates.visible_to(admin).get().pk}/",
        *("/browse/?q=polars", "/vocabularies/", f"/records/{novels.pk}/tree/rename/"),
        *(FRENCH + page for page in (f"?term={novels.pk}", "translate/", "checks/", "export/?as=alphabetical")),
        *("/guide/", f"/guide/{AUTHORITY}/755/", f"/guide/{AUTHORITY}/008/", f"/guide/{AUTHORITY}/999/"),
        *("/guide/codes/demographic-groups/", "/guide/profile/", "/review/policy/", "/samples/remove/"),
        *("/accounts/me/", "/accounts/people/", "/accounts/people/add/", f"/accounts/people/{cataloguer.pk}/"),
        f"/accounts/people/identities/{waiting.pk}/",
        *(f"/review/policy/{cataloguer.pk}/", f"/review/policy/{reviewer.pk}/"),
        *("/sources/", "/sources/new/", f"/sources/{source.pk}/", f"/copy/?source={source.pk}&q=polars"),
        *("/sources/followed/new/", f"/sources/followed/{followed.pk}/", f"/sources/followed/{followed.pk}/settings/"),
        *(f"/records/{novels.pk}/source/", "/copy/wikidata/", "/copy/wikidata/Q42/"),
        *reviews(cataloguer, reviewer, admin),
        *batches(admin),
        *follow_ups(admin),
        *library(admin),
    ]
    public = ["/accounts/login/", "/api/v1/docs", "/catalogue/?q=po", f"/id/{novels.pk}"]
    return {
        admin: signed_in,
        None: [*public, f"/catalogue{FRENCH}?term={novels.pk}", f"/reconcile/preview/{novels.pk}"],
    }


def is_page(response):
    return response.get("Content-Type", "").startswith("text/html") and b"<html" in response.content[:200]


def test_every_route_is_visited_or_renders_no_page(addresses, admin, client_of):
    visited = {resolve(urlsplit(setup_path()).path).route}
    for user, some in addresses.items():
        for address in some:
            response = (client_of(user) if user else Client()).get(address, follow=True, HTTP_ACCEPT="text/html")
            assert (response.status_code, is_page(response)) == (200, True), address
            visited.add(response.resolver_match.route)
    others = [route for route in ROUTES if resolve(route.url(1)).route not in visited]
    assert {str(route) for route in others if not route.takes_tokens} == set(NO_PAGES.split())
    for route in others:
        response = client_of(admin).get(route.url(Batch.objects.first().pk))
        assert response.status_code != 200 or response.streaming or not is_page(response), str(route)


def in_both_looks(page, name):
    found = []
    for scheme, width in LOOKS:
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 900})
        found += [f"{name}, {scheme}: {barrier}" for barrier in barriers(page)]
    return found


@pytest.mark.exhaustive
@pytest.mark.parametrize("language", ["fr", "en"])
def test_every_page_is_accessible_and_fits_its_window(addresses, page_of, language):
    found = []
    for user, some in addresses.items():
        page = page_of(user, language)
        for address in some:
            assert page.goto(address).ok, address
            expect(page.locator("html")).to_have_attribute("lang", language)
            if page.locator("#record-form").count():
                keys(page, ["F8"])
                settle(page)
            found += in_both_looks(page, address)
    assert not found, "\n".join(found)


@pytest.mark.exhaustive
@pytest.mark.parametrize("language", ["fr", "en"])
def test_so_are_the_first_set_up_an_empty_catalogue_and_the_error_pages(page_of, make_user, language, monkeypatch):
    page = page_of(None, language)
    page.goto(setup_path())
    expect(page.locator("[name=password2]")).to_be_visible()
    found = in_both_looks(page, "set-up")
    page = page_of(make_user("camille"), language)
    monkeypatch.setattr("catalog.guide.views.render", lambda *_: 1 / 0)
    empty = dict.fromkeys(["/", "/records/", "/browse/", "/activity/", "/quality/", "/headings/", "/copy/"], 200)
    for address, status in {**empty, "/sources/": 403, "/nowhere/": 404, "/guide/": 500}.items():
        assert page.goto(address).status == status, address
        found += in_both_looks(page, address)
    assert not found, "\n".join(found)


@pytest.mark.exhaustive
@pytest.mark.parametrize("language", ["fr", "en"])
def test_so_are_the_editors_dialogs_suggestions_errors_and_text_view(page_of, admin, language):
    publish(admin, term(1, "Odes"))
    record = publish(admin, term(2, "Fables"))
    page = page_of(admin, language)
    page.goto(f"/records/{record.pk}/edit/")
    expect(value(page, "155", "a")).to_be_focused()
    found = []
    for strokes, shown in [
        ([["Shift+F1"]], "#keys"),
        ([["Escape", "F9"]], "#characters"),
        ([["Escape", "Control+Enter"], "555", ["Enter"], "od"], "#suggestions"),
        ([["Escape", "Control+d"], "qx", ["Control+s"]], ".refused"),
        ([["F2"]], "#marc-text"),
    ]:
        keys(page, *strokes)
        settle(page)
        expect(page.locator(shown)).to_be_visible()
        found += in_both_looks(page, shown)
    assert not found, "\n".join(found)


def test_an_administrators_header_is_one_line_on_a_small_laptop_and_its_menu_stays_in_view(addresses, page_of, admin):
    page = page_of(admin, "fr", viewport={"width": 1280, "height": 720})
    page.goto("/activity/")
    expect(page.locator(".site [aria-current]")).to_have_text("Activité")
    assert page.locator(".site").bounding_box()["height"] < 55
    page.locator(".menu summary").click()
    for width in (1280, 1120, 720, 360):
        page.set_viewport_size({"width": width, "height": 720})
        expect(page.locator(".menu > div")).to_be_in_viewport(ratio=1)


def test_a_printed_record_has_its_number_and_date_and_no_controls(page_of, admin):
    record = publish(admin, term("t1", "Odes"))
    page = page_of(admin, "fr")
    page.goto(record.get_absolute_url())
    page.emulate_media(media="print")
    expect(page.locator("a:visible, button:visible")).to_have_count(0)
    expect(page.locator("main")).to_contain_text(re.compile(r"t1 · .* \d{4} à \d\d:\d\d"), use_inner_text=True)


def test_a_barrier_is_noticed(browser):
    page = browser.new_page()
    page.set_content("<input size=900>")
    assert {"label", "region", "scrolls"} <= {barrier.split()[0] for barrier in barriers(page)}
    page.close()
