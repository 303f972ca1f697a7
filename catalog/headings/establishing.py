"""Create the authority record of a heading in use: one in the editor, or many provisional ones as a batch."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.accounts.models import User
from catalog.batches import staging
from catalog.batches.actions import require_admin, start_job
from catalog.batches.chunks import problems_of
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.publish import finish_staging
from catalog.batches.staging import Proposal
from catalog.changes.conflicts import clash, conflicts_among
from catalog.db import write_lock
from catalog.db.rows import ids_of
from catalog.headings.lists import Filter, first_uses
from catalog.jobs.queue import Run, registered_name
from catalog.links.resolving import Resolved
from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.entries import access_points_of
from catalog.records.index.models import UsedHeading
from catalog.records.models import ChangeSet, Revision, encode
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.editing.establishing import established, provisional
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.stamps import with_time
from fieldspecs.text import Refusal

WITHOUT_RECORD = ("unmatched", "outside", "deleted")
_HEADINGS_A_STEP = 100


def authority_for(
    link: Resolved, *, subdivided: bool = True, categories: Mapping[Category, int] | None = None
) -> marc.Record | None:
    """None for a link that is only a number, or whose subfields no heading has.

    A caller with many links reads `lookups.categories` once, and passes them.
    """
    profile, scope = current_profile(), link.scope
    kind = scope.kinds[0] if scope.kinds else "topic"
    source, spec, library = link.source, profile.spec(scope.format), profile.template_values()
    vocabulary = _vocabulary(
        link, kind, library["language"], lookups.categories() if categories is None else categories
    )
    return established(link.pointer, source.marc, source.spec, spec, kind, vocabulary, library, subdivided=subdivided)


def editor_url(link: Resolved, *, subdivided: bool = True, categories: Mapping[Category, int] | None = None) -> str:
    """Opens the editor on that record; empty if there is none."""
    record = authority_for(link, subdivided=subdivided, categories=categories)
    return reverse("editor:establish", args=[link.scope.format], query={"record": encode(record)}) if record else ""


@write_lock()
def start_provisional(chosen: Filter, *, user: User) -> Batch:
    """Stage the batch, for a preview. Raises `Refusal`."""
    require_admin(user)
    if chosen.status not in WITHOUT_RECORD or not chosen.headings().exists():
        raise Refusal(bilingual("This list has no heading that lacks a record."))
    reason = _("Provisional records")
    change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.BATCH, author=user, reason=reason)
    options = {"headings": asdict(chosen), "overtaken": registered_name(overtaken)}
    batch = Batch.objects.create(change_set=change_set, name=reason, options=options)
    return start_job(batch, Batch.Phase.STAGING, stage_provisional, user=user)


def stage_provisional(run: Run, batch_id: int) -> None:
    """The cursor is the id of the last heading. A subject is established without its subdivisions, and once."""
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    if batch.phase == Batch.Phase.STAGING:
        staging.begin(run, batch)
        staged: dict[str, list[AccessPoint]] = defaultdict(list)
        for revision in Revision.objects.filter(change_set=batch_id).iterator(100):
            staged[(form := _heading_of(revision)).key].append(form)
        ids = ids_of(Filter(**batch.options["headings"]).headings().filter(pk__gt=run.cursor))
        for start in range(0, len(ids), _HEADINGS_A_STEP):
            some = ids[start : start + _HEADINGS_A_STEP]
            proposals = _proposals(batch, UsedHeading.objects.filter(pk__in=some).order_by("pk"), staged)
            with run.step(some[-1], start + len(some), len(ids), is_staging=True):
                staging.store(batch, proposals)
    finish_staging(run, batch, then_publish=False)


def overtaken(batch: Batch, items: Sequence[Item]) -> list[Item]:
    """Those whose heading another record, or a submission, has taken since the preview."""
    forms = [_heading_of(item.revision) for item in items if item.revision]
    return [item for item, is_taken in zip(items, _are_taken(forms), strict=True) if is_taken]


def _proposals(batch: Batch, headings: Iterable[UsedHeading], staged: dict[str, list[AccessPoint]]) -> list[Proposal]:
    made = []
    for heading in headings:
        spec, uses = current_profile().spec(heading.format), first_uses(heading, 1)
        if uses and (record := authority_for(uses[0], subdivided=False)):
            record = with_time(provisional(record, spec), timezone.localtime())
            made.append((heading.pk, record, spec, access_points_of(record, spec)[0]))
    proposals = []
    for (number, record, spec, form), is_taken in zip(made, _are_taken([each[-1] for each in made]), strict=True):
        if not is_taken and not any(clash(form, other) for other in staged[form.key]):
            staged[form.key].append(form)
            problems = problems_of(batch, record, None, spec)
            verdict = Verdict.REJECTED if any(problem.is_error for problem in problems) else Verdict.CREATED
            proposals.append(Proposal(number, spec.name, encode(record), verdict.value, problems=problems))
    return proposals


def _heading_of(revision: Revision) -> AccessPoint:
    return access_points_of(revision.marc, revision.spec)[0]


def _are_taken(forms: Sequence[AccessPoint]) -> list[bool]:
    """By a heading or a variant that is published or awaits review."""
    # Only a few clashes are reported for each, which copies of one heading must not use up.
    plain = [form._replace(position=0, text="") for form in forms]
    distinct = list(set(plain))
    clashes = dict(zip(distinct, conflicts_among([(None, [form]) for form in distinct]), strict=True))
    return [any(each.other.rank is None for each in clashes[form]) for form in plain]


def _vocabulary(link: Resolved, kind: str, default_language: str, categories: Mapping[Category, int]) -> Vocabulary:
    """A name is of no thesaurus. A subject takes the language that most records of its thesaurus have."""
    scope = link.scope
    source = "" if kind in conventions(scope.format).names else scope.wanted.source
    held = Counter[str]()
    for category, count in categories.items() if source else ():
        if category.format == scope.format and (theirs := Vocabulary.parse(category.vocabulary)).source == source:
            held[theirs.language] += count
    usual = held.most_common(1)[0][0] if held else scope.own.language or default_language
    return Vocabulary(source, scope.wanted.language or usual)
