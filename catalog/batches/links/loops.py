"""Keep a batch from making a term broader than itself, by its own records or together with the catalogue's."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from contextlib import closing
from typing import NamedTuple

from django.db.models import Q, QuerySet

from catalog.batches import staging
from catalog.batches.links.moves import authority_revisions
from catalog.batches.links.scratch import Staged, versions_in
from catalog.batches.models import Batch, Item, Verdict
from catalog.changes.checks import loop_problem
from catalog.db.rows import among, in_parts
from catalog.links.loops import RANKS, path_up
from catalog.records.index.models import Citation, CitationKey, Link
from catalog.records.index.statements import checksum, statement_of
from catalog.records.index.targets import Candidates
from catalog.records.models import Revision, State
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import KEY_LENGTH, sort_key, sort_key_of
from fieldspecs.links.pointers import Pointer, pointers, pointers_in, roles_of
from fieldspecs.links.relations import relation_of
from fieldspecs.problem import Problem
from fieldspecs.spec.formats import FORMATS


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
    batch.save_report()


def _loops(pending: QuerySet[Revision]) -> dict[int, Problem]:
    survey = _Survey(pending.filter(state=State.LIVE))
    if not (ranked := survey.ranked):
        return {}
    steps = _in_loops(_hierarchy(pending, survey))
    known = {step[:3] for step in _published_steps(RANKS, "record", {step.source for step in steps})}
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


def _may_state_a_relation() -> Q:
    """The revisions with a subfield that can code one, as `encode` writes it. The others need not be decoded."""
    rules = [conventions(name).relations for name in FORMATS]
    codes = {code for each in rules for code in (each.subfield, each.designator) if code}
    return Q(*[("content__contains", f'["{code}",') for code in sorted(codes)], _connector=Q.OR)


def _rank_links(version: RecordVersion) -> list[Pointer]:
    spec, roles, rules = version.spec, roles_of(version.spec), conventions(version.spec.name).relations
    fields = (field for field in version.marc.fields if roles[field.tag] == "related")
    return [link for field in fields if relation_of(field, rules) in RANKS for link in pointers_in(field, spec)]


def _heading_checksums(version: RecordVersion) -> set[int]:
    """Much quicker than `checksums`, which also reads the variants and the numbers."""
    spec, roles = version.spec, roles_of(version.spec)
    fields = (field for field in version.marc.fields if roles[field.tag] in ("heading", "linked"))
    return {checksum(sort_key(field, known)) for field in fields if (known := spec.definition_of(field))}


class _Survey:
    """A quick first reading of the batch. Most terms have nothing below them, so no loop can go through them."""

    def __init__(self, live: QuerySet[Revision]) -> None:
        self.ranked: dict[int, int] = {}
        """By record id, the revisions that state a broader or a narrower term."""
        self.with_narrower: set[int] = set()
        self.cited: set[int] = set()
        """The checksums of the headings and numbers that they state."""
        self.has_numbers = False
        for chunk in versions_in(live.filter(_may_state_a_relation())):
            for revision_id, version in chunk.items():
                for link in _rank_links(version):
                    self.ranked[version.id] = revision_id
                    self.cited.update(checksum(sort_key_of(key)) for key in link.keys)
                    if link.numbers:
                        self.has_numbers = True
                        self.cited.update(checksum(key[:KEY_LENGTH]) for key in link.number_keys(version.spec.name))
                    if link.relation == "narrower":
                        self.with_narrower.add(version.id)


def _inner_terms(live: QuerySet[Revision], survey: _Survey, staged: Staged) -> tuple[list[int], set[int]]:
    """The ranked revisions that may have a term below them, and the catalogue's records that may rank one of the batch.

    Adds to `staged` whatever is cited.
    """
    inner, citing = [], set[int]()
    ranks = CitationKey.objects.filter(citation__relation__in=RANKS).values_list("checksum", "citation__links__record")
    has_catalogue = Citation.objects.filter(relation__in=RANKS).exists()
    for chunk in versions_in(live):
        is_numbered = has_catalogue or survey.has_numbers
        keys = {pk: version.checksums if is_numbered else _heading_checksums(version) for pk, version in chunk.items()}
        # A link that is blind today may lead to a record that the batch brings.
        rows = list(among(ranks, "checksum", set().union(*keys.values()))) if has_catalogue else []
        citing.update(record_id for _, record_id in rows)
        wanted = {key for key, _ in rows}
        for pk, version in chunk.items():
            if cited := (keys[pk] & survey.cited) | (keys[pk] & wanted):
                staged.add((key, pk) for key in cited)
            if version.id in survey.ranked and (cited or version.id > 0 or version.id in survey.with_narrower):
                inner.append(pk)
    return inner, citing


def _hierarchy(pending: QuerySet[Revision], survey: _Survey) -> list[_Step]:
    """The steps that the batch states, and those of the catalogue above them, as they would be once it is published."""
    steps: list[_Step] = []
    revised = set(pending.filter(base__isnull=False).values_list("record", flat=True).iterator())
    with closing(Staged(pending.none())) as staged:
        inner, citing = _inner_terms(pending.filter(state=State.LIVE), survey, staged)
        for part in in_parts(inner):
            for chunk in versions_in(Revision.objects.filter(pk__in=part)):
                steps += _stated_steps(chunk.values(), staged, revised)
        for ids in staging.chunked(sorted(citing - revised), lambda _: 0):
            steps += _stated_steps(published(ids).values(), staged, revised)
    seen, replaced = set[int](), revised | citing
    level = {step.broader for step in steps}
    while level := {term for term in level if term > 0} - seen:
        seen |= level
        up = _published_steps(["broader"], "record", level) + _published_steps(["narrower"], "citation__target", level)
        found = [step for step in up if step.source not in replaced]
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
    for version in staged.known_by({key for *_, statement in stated for key in statement.checksums}):
        candidates.add(version.id, version.spec.name, version.access_points, version.numbers, is_live=True)
    for source, position, statement in stated:
        match = candidates.match(statement)
        if match.record_id and match.status in ("linked", "outdated"):
            yield _step(source, position, statement.relation, match.record_id)


def _step(source: int, position: int, relation: str, target: int) -> _Step:
    return _Step(*((source, target) if relation == "broader" else (target, source)), source, position)


def _published_steps(relations: Collection[str], end: str, ids: Collection[int]) -> list[_Step]:
    """Those of the catalogue's sound links whose `end` is one of these records."""
    links = Link.objects.filter(citation__relation__in=relations, citation__status__in=["linked", "outdated"])
    rows = links.values_list("record", "position", "citation__relation", "citation__target")
    return [_step(*row) for row in among(rows, end, ids)]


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
