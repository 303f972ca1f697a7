"""Keep a batch from making a term broader than itself, by its own records or together with the catalogue's."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from contextlib import closing
from typing import NamedTuple

import msgspec
from django.db.models import QuerySet

from catalog.batches import staging
from catalog.batches.links.moves import authority_revisions
from catalog.batches.links.scratch import Staged, versions_in
from catalog.batches.models import Batch, Item, Verdict
from catalog.changes.checks import loop_problem
from catalog.db.rows import in_parts
from catalog.links.loops import RANKS, path_up
from catalog.records.index.models import CitationKey, Link
from catalog.records.index.statements import statement_of
from catalog.records.index.targets import Candidates
from catalog.records.models import Revision, State
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions
from fieldspecs.links.pointers import pointers, roles_of
from fieldspecs.links.relations import relation_of
from fieldspecs.problem import Problem


class _Step(NamedTuple):
    """From a term up to a broader one, as the field at `position` of the record `source` states it."""

    narrower: int
    broader: int
    source: int
    position: int


def loops_in(revisions: QuerySet[Revision]) -> dict[int, Problem]:
    """By revision id, the error of each pending record that closes a loop: the last of that loop in the file."""
    pending = authority_revisions(revisions).filter(outcome=Revision.Outcome.PENDING)
    problems: dict[int, Problem] = {}
    # A record that is kept out keeps its former links, which may close another loop.
    while found := _loops(pending.exclude(pk__in=problems)):
        problems |= found
    return problems


def set_aside_loops(batch: Batch, problems: dict[int, Problem]) -> None:
    """Reject those records, or just note their error if the import keeps errors. Call it in a transaction."""
    for item in Item.objects.filter(revision__in=problems).select_related("revision"):
        problem = problems[item.revision_id or 0]
        if problem.code not in item.kinds:
            item.kinds += batch.report.count(item.format, [problem])
            item.problem_list = staging.problems_json([problem, *item.problems])
        if batch.options.get("keep_errors"):
            item.save()
        else:
            staging.set_aside(item, Verdict.REJECTED)
    batch.findings = msgspec.to_builtins(batch.report)
    batch.save(update_fields=["findings"])


def _loops(pending: QuerySet[Revision]) -> dict[int, Problem]:
    chunks = versions_in(pending.filter(state=State.LIVE))
    ranked = {version.id: pk for chunk in chunks for pk, version in chunk.items() if _has_ranks(version)}
    if not ranked:
        return {}
    steps = _in_loops(_hierarchy(pending, ranked))
    known = {step[:3] for part in in_parts({step.source for step in steps}) for step in _published_steps(part)}
    above = defaultdict(list)
    for step in steps:
        above[step.narrower].append(step)
    problems = {}
    new = [step for step in steps if step.source in ranked and step[:3] not in known]
    for step in sorted(new, key=lambda step: -ranked[step.source]):
        if ranked[step.source] in problems:
            continue

        def broader(term: int) -> list[int]:
            return [each.broader for each in above[term] if ranked.get(each.source) not in problems]

        if path := path_up(step.broader, step.narrower, broader):
            terms = _versions(pending, {step.source, *path})
            headings = [terms[term].heading for term in (step.narrower, *path)]
            if (problem := loop_problem(terms[step.source], step.position, headings)) and problem.is_error:
                problems[ranked[step.source]] = problem
    return problems


def _has_ranks(version: RecordVersion) -> bool:
    roles, rules = roles_of(version.spec), conventions(version.spec.name).relations
    return any(roles[field.tag] == "related" and relation_of(field, rules) in RANKS for field in version.marc.fields)


def _hierarchy(pending: QuerySet[Revision], ranked: dict[int, int]) -> list[_Step]:
    """The steps that the batch states, and those of the catalogue above them, as they would be once it is published."""
    steps: list[_Step] = []
    revised = set(pending.filter(base__isnull=False).values_list("record", flat=True).iterator())
    # A link that is blind today may lead to a record that the batch brings.
    citing: set[int] = set()
    with closing(Staged(pending)) as staged:
        for chunk in versions_in(pending.filter(state=State.LIVE)):
            steps += _stated_steps([version for version in chunk.values() if version.id in ranked], staged, revised)
            for part in in_parts({checksum for version in chunk.values() for checksum in version.checksums}):
                citations = CitationKey.objects.filter(checksum__in=part, citation__relation__in=RANKS)
                links = Link.objects.filter(citation__in=citations.values("citation"))
                citing.update(links.values_list("record", flat=True))
        ids = sorted(citing - revised)
        for start in range(0, len(ids), 500):
            steps += _stated_steps(published(ids[start : start + 500]).values(), staged, revised)
    seen, replaced = set[int](), revised | citing
    level = {step.broader for step in steps}
    while level := {term for term in level if term > 0} - seen:
        seen |= level
        found = [step for part in in_parts(level) for step in _steps_up_from(part) if step.source not in replaced]
        steps += found
        level = {step.broader for step in found}
    return steps


def _stated_steps(sources: Collection[RecordVersion], staged: Staged, revised: set[int]) -> Iterator[_Step]:
    stated = [
        (source.id, pointer.index, statement_of(pointer, source.spec, source.access_points, source.id))
        for source in sources
        for pointer in pointers(source.marc, source.spec)
        if pointer.relation in RANKS
    ]
    if not stated:
        return
    candidates = Candidates([statement for *_, statement in stated], without=revised)
    for version in staged.known_by({checksum for *_, statement in stated for checksum in statement.checksums}):
        forms = version.access_points if version.is_live else []
        candidates.add(version.id, version.spec.name, forms, version.numbers, is_live=version.is_live)
    for source, position, statement in stated:
        match = candidates.match(statement)
        if match.record_id and match.status in ("linked", "outdated"):
            yield _step(source, position, statement.relation, match.record_id)


def _step(source: int, position: int, relation: str, target: int) -> _Step:
    return _Step(*((source, target) if relation == "broader" else (target, source)), source, position)


def _steps_in(links: QuerySet[Link]) -> list[_Step]:
    sound = links.filter(citation__status__in=["linked", "outdated"])
    return [_step(*row) for row in sound.values_list("record", "position", "citation__relation", "citation__target")]


def _published_steps(sources: list[int]) -> list[_Step]:
    return _steps_in(Link.objects.filter(record__in=sources, citation__relation__in=RANKS))


def _steps_up_from(terms: list[int]) -> list[_Step]:
    own = Link.objects.filter(record__in=terms, citation__relation="broader")
    return _steps_in(own) + _steps_in(Link.objects.filter(citation__target__in=terms, citation__relation="narrower"))


def _in_loops(steps: list[_Step]) -> list[_Step]:
    """What is left once the terms with nothing below them are taken away, again and again."""
    below = Counter(step.broader for step in steps)
    above = defaultdict(list)
    for step in steps:
        above[step.narrower].append(step)
    lowest = [term for term in above if not below[term]]
    while lowest:
        for step in above.pop(lowest.pop(), ()):
            below[step.broader] -= 1
            if not below[step.broader]:
                lowest.append(step.broader)
    return [step for some in above.values() for step in some]


def _versions(pending: QuerySet[Revision], ids: set[int]) -> dict[int, RecordVersion]:
    staged = pending.filter(pk__in=[-pk for pk in ids]) | pending.filter(record__in=ids)
    return published(ids) | {version.id: version for chunk in versions_in(staged) for version in chunk.values()}
