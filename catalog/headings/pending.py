"""What awaits review about a heading, so that a second person does not do the same work."""

from django.db.models import Min

from catalog.changes.conflicts import conflicts_among
from catalog.headings.establishing import authority_for
from catalog.links.resolving import Resolved
from catalog.records.index.entries import access_points_of
from catalog.records.index.statements import Statement, statement_of
from catalog.records.index.used_headings import heading_id
from catalog.records.models import Revision
from catalog.site.profile import current_profile
from fieldspecs.links.pointers import pointers

_MOST_SUBMISSIONS = 200


def decided_headings() -> set[int]:
    """The `UsedHeading.heading` of those that the latest submissions relink. A set's first record tells which."""
    relinked = Revision.objects.under_review().filter(is_automatic=True, base__isnull=False)
    firsts = relinked.values("change_set").annotate(first=Min("pk")).order_by("-first")[:_MOST_SUBMISSIONS]
    decided = set()
    for revision in Revision.objects.filter(pk__in=[row["first"] for row in firsts]).select_related("base"):
        assert revision.base is not None
        before, after = _statements(revision.base), _statements(revision)
        decided |= {heading_id(said) for digest, said in before.items() if digest not in after}
    return decided


def sets_establishing(link: Resolved) -> set[int]:
    """The ids of the submissions with a record that has the link's heading, with or without its subdivisions."""
    spec = current_profile().spec(link.scope.format)
    records = filter(None, (authority_for(link, subdivided=subdivided) for subdivided in (True, False)))
    clashes = conflicts_among([(None, access_points_of(record, spec)[:1]) for record in records])
    return {clash.other.change_set_id for own in clashes for clash in own if clash.other.change_set_id}


def _statements(revision: Revision) -> dict[int, Statement]:
    record, spec = revision.marc, revision.spec
    forms = access_points_of(record, spec)
    return {said.digest: said for said in (statement_of(each, spec, forms, 0) for each in pointers(record, spec))}
