"""For the editor's side panel: the headings on either side of one that is being typed."""

from dataclasses import dataclass

from django.urls import reverse

from catalog.changes.conflicts import Holder, clash, pending_forms
from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of
from catalog.records.models import ChangeSet, PendingHeading
from catalog.records.versions import RecordVersion, published
from catalog.search import browsing
from fieldspecs import record as marc
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.spec.formats import FormatSpec

_EACH_SIDE = 3


@dataclass(frozen=True)
class Neighbour:
    text: str
    heading: str | None = None
    """For a variant, the heading that it leads to."""
    url: str | None = None
    """Of its record or its submission; None for the heading being typed."""
    is_pending: bool = False
    is_clash: bool = False
    version: RecordVersion | None = None
    """What holds the form at `position`; None in a submission."""
    position: int | None = None


def neighbours(
    record: marc.Record, spec: FormatSpec, *, record_id: int | None = None, revising: ChangeSet | None = None
) -> list[Neighbour]:
    """The record's heading among those of its vocabulary, submissions included; empty while it has none.

    `record_id` and `revising` leave out the record's own stored versions.
    """
    own = access_points_of(record, spec)[0]
    if not own.sort_key or not is_authority(spec.name):
        return []

    def is_near(format_name: str, vocabulary: str) -> bool:
        return format_name == spec.name and own.parsed_vocabulary.may_be(Vocabulary.parse(vocabulary))

    counts = lookups.categories()
    categories = [category for category in counts if is_near(category.format, category.vocabulary)]
    headings = browsing.filed(categories, counts, hidden=True).exclude(record_id=record_id or 0)
    rows = [
        *browsing.before(headings, own.sort_key, 0, _EACH_SIDE),
        *browsing.after(headings, own.sort_key, 0, 2 * _EACH_SIDE),
    ]
    found = [Holder(row.form, row.record_id) for row in rows]
    waiting = PendingHeading.objects.values_list("revision_id", flat=True)
    ids = [*waiting.filter(sort_key__lt=own.sort_key).order_by("-sort_key")[:10]]
    ids += waiting.filter(sort_key__gte=own.sort_key).order_by("sort_key")[:10]
    pending = [
        holder
        for holder in pending_forms(set(ids))
        if is_near(holder.form.format, holder.form.vocabulary)
        and holder.change_set_id != (revising and revising.pk)
        and (record_id is None or holder.record_id != record_id)
    ]
    known = {(holder.record_id, holder.form.key) for holder in found}
    found += [holder for holder in pending if (holder.record_id, holder.form.key) not in known]
    found.sort(key=lambda holder: (holder.form.sort_key, not clash(own, holder.form)))
    earlier = [holder for holder in found if holder.form.sort_key < own.sort_key][-_EACH_SIDE:]
    later = [holder for holder in found if holder.form.sort_key >= own.sort_key][: _EACH_SIDE + 1]
    versions = published({row.record_id for row in rows})
    typed = Neighbour(own.text, version=RecordVersion(0, spec, record))
    return [*(_shown(h, own, versions) for h in earlier), typed, *(_shown(h, own, versions) for h in later)]


def _shown(holder: Holder, own: AccessPoint, versions: dict[int, RecordVersion]) -> Neighbour:
    form = holder.form
    version = None if holder.change_set_id else versions[holder.record_id or 0]
    url = version.url if version else reverse("review:change_set", args=[holder.change_set_id])
    heading = version.heading if version else holder.heading
    is_variant = form.role in ("variant", "hidden")
    return Neighbour(
        form.text, heading if is_variant else None, url, not version, clash(own, form), version, form.position
    )
