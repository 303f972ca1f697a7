"""What several pages say of the same record."""

import pytest

from catalog.changes.actions import save_changes
from catalog.changes.change import Change, deletion
from catalog.reading.display import readable_sections
from catalog.site.profile import current_profile
from fieldspecs.compare.diff import difference
from tests.support.linked import UNIMARC, store, term, unimarc
from tests.support.records import AUTHORITY

pytestmark = pytest.mark.django_db


def test_the_editor_says_how_many_records_use_the_heading(client, cataloguer):
    used, other = store(term("150 ## $aChats"), term("150 ## $aChiens", "550 ## $aChats"))
    client.force_login(cataloguer)
    assert "used in 1 record" in client.get(f"/records/{used.pk}/edit/").text
    assert "used in" not in client.get(f"/records/{other.pk}/edit/").text.partition("</h1>")[2][:400]


def test_a_new_records_kind_follows_a_change_of_language(client, cataloguer):
    client.force_login(cataloguer)
    page = client.post(f"/records/new/{AUTHORITY}/person/", {"language": "fr", "text": "100 1# $aRoy"})
    assert "<bdi>Personne</bdi>" in page.text


def test_an_author_revises_their_own_submission_under_its_heading(client, cataloguer):
    revision = save_changes([Change(AUTHORITY, term("150 ## $aChats"))], user=cataloguer).revisions.get()
    client.force_login(cataloguer)
    page = client.get(f"/revisions/{revision.pk}/edit/").text
    assert "<h1><bdi>Chats</bdi></h1>" in page
    assert "You are revising your submission." in page


@pytest.mark.parametrize(
    "address", ["/activity/", "/records/{kept}/delete/", "/records/{other}/merge/?q=chats", "/records/{other}/links/"]
)
def test_lists_set_off_a_subdivision(client, reviewer, address):
    kept, other = store(term("150 ## $aChats$xMœurs"), term("150 ## $aChiens", "550 ## $aLoups$xMœurs"))
    client.force_login(reviewer)
    page = client.get(address.format(kept=kept.pk, other=other.pk)).text.partition("<main")[2]
    assert 'data-subdivision="x"' in page
    assert "-Mœurs</bdi>" not in page


def test_a_deletion_shows_the_status_that_the_record_had():
    (record,) = store(term("150 ## $aChats"))
    (leader,) = difference(record.current.marc, deletion(record.current).marc, record.spec).changes
    assert [(part.before.text, part.after.text) for part in leader.parts] == [("n", "d")]


def test_a_unimarc_equivalents_form_of_name_is_not_shown_as_a_thesaurus():
    record = unimarc("200 #0 $aAnselme", "700 #0 $aAnselmus")
    sections = readable_sections(record, current_profile().spec(UNIMARC))
    assert [line.asides for section in sections for line in section.lines if line.field.tag == "700"] == [[]]
