import pytest
from django.template.loader import render_to_string

from catalog.editor.aids.lookup import linked_field, look_up
from catalog.editor.aids.neighbours import neighbours
from fieldspecs.notation import field_line, parse_field
from fieldspecs.spec.formats import standard_format
from tests.support.linked import BIBLIOGRAPHIC, UNIMARC, book, store, term, unimarc
from tests.support.records import AUTHORITY, submit

pytestmark = pytest.mark.django_db
SPEC = standard_format(AUTHORITY)


def choices(line, query, name=AUTHORITY, **options):
    found = look_up(standard_format(name), parse_field(line), query, **options)
    return [(choice.variant, choice.heading) if choice.variant else choice.heading for choice in found]


def test_a_look_up_offers_established_headings_of_the_field_s_kind():
    store(
        term("155 ## $aRomans policiers", "455 ## $aPolars"),
        term("155 ## $aRomans"),
        term("150 ## $aRomantisme"),
        term("008 260101nn#bnznnbbbn###########n#ana#####d", "155 ## $aRomances"),
        unimarc("280 ## $aRomans noirs"),
        book(title="Romans"),
    )
    assert choices("555 ## $a", "rom") == choices("655 #7 $a", "rom", BIBLIOGRAPHIC) == ["Romans", "Romans policiers"]
    assert choices("555 ## $a", "polar") == [("Polars", "Romans policiers")]
    assert choices("380 ## $a", "rom") == ["Romans", "Romans policiers", "Romantisme"]
    assert choices("608 ## $a", "rom", UNIMARC) == ["Romans noirs"]
    assert choices("670 ## $a", "rom") == choices("555 ## $a", " ") == []


def test_a_tracing_prefers_its_own_vocabulary_and_an_equivalent_another():
    own, *_ = store(term("150 ## $aArt"), term("150 ## $aArt roman"), term("150 ## $aArts", language="eng"))
    editing = {"record": own.current.marc, "record_id": own.pk}
    assert choices("550 ## $a", "art", **editing) == ["Art roman", "Arts"]
    assert choices("750 #7 $a$2", "art", **editing) == ["Arts", "Art roman"]


def test_a_choice_fills_the_field_and_an_unknown_one_is_refused():
    art, record = store(term("150 ## $aArt", number="1"), book())
    assert field_line(linked_field(parse_field("550 ## $wg$aar"), art.pk, SPEC)) == "550 ## $wg$aArt$0(Test)1"
    for target in (record.pk, 999):
        with pytest.raises(LookupError):
            linked_field(parse_field("550 ## $a"), target, SPEC)


def test_neighbours_surround_the_heading_and_mark_clashes_and_submissions(cataloguer):
    names = ["Aubin, A.", "Lavoie, A.", "Leblanc, A.", "Lemay, A.", "Lussier, A.", "Martin, A.", "Zola, A."]
    store(*(term(f"100 1# $a{name}") for name in names), term("100 1# $aRoy, Zoé", "400 1# $aLevesque, Zoe"))
    store(term("100 1# $aLévesque, Yves", language="eng"))
    submission = submit(cataloguer, term("100 1# $aLord, A."))
    found = neighbours(term("100 1# $aLévesque, Zoé"), SPEC)
    assert [n.text for n in found] == [*names[1:4], "Lévesque, Zoé", "Levesque, Zoe", "Lord, A.", *names[4:6]]
    assert [(n.text, n.heading) for n in found if n.is_clash] == [("Levesque, Zoe", "Roy, Zoé")]
    assert [n.url for n in found if n.is_pending] == [submission.get_absolute_url()]
    assert render_to_string("editor/aids/_neighbours.html", {"neighbours": found}).count("badge") == 2


def test_a_record_is_not_its_own_neighbour(cataloguer):
    (art,) = store(term("150 ## $aArt"))
    submission = submit(cataloguer, term("150 ## $aArts"))
    assert [n.url for n in neighbours(art.current.marc, SPEC, record_id=art.pk, revising=submission)] == [None]
    assert neighbours(term("150 ## $a"), SPEC) == []
