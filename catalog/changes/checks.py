"""The one check that the editor, an approval and the API all make: the definitions, then the rest of the catalogue."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from django.utils.translation import gettext_noop

from catalog.changes.change import Change, proposed
from catalog.changes.conflicts import Clash, conflicts_of_each
from catalog.links import resolving
from catalog.links.loops import loops_closed_by
from catalog.links.resolving import Resolved
from catalog.links.safety import as_spelled, is_forbidden_use, is_of_another_vocabulary
from catalog.records.index import lookups
from catalog.records.index.models import Heading
from catalog.records.models import ChangeSet, State
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from fieldspecs import record as marc
from fieldspecs.files.writing import is_too_large
from fieldspecs.headings.conventions import Place, conventions
from fieldspecs.links.pointers import wanted_by
from fieldspecs.links.updating import updated_field
from fieldspecs.problem import AddSubfield, Edit, Problem, Remove, Repair, SetIndicator, Severity
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text
from fieldspecs.validation import validate
from fieldspecs.validation.report import quoted, severity_of
from fieldspecs.validation.report import say as say_place

# The place of the field is put before each sentence.
_CONFLICTS = {
    ("published", "heading"): gettext_noop(
        "%(text)s conflicts with the heading %(other)s of another record. Use that record, or add a "
        "qualifier to tell them apart."
    ),
    ("published", "variant"): gettext_noop(
        "%(text)s conflicts with the variant %(other)s of another record. Use that record, or add a "
        "qualifier to tell them apart."
    ),
    ("pending", "heading"): gettext_noop(
        "%(text)s conflicts with the heading %(other)s of a submission that awaits review. If they are "
        "not the same, add a qualifier."
    ),
    ("pending", "variant"): gettext_noop(
        "%(text)s conflicts with the variant %(other)s of a submission that awaits review. If they are "
        "not the same, add a qualifier."
    ),
    ("together", "heading"): gettext_noop(
        "%(text)s conflicts with the heading %(other)s of another record in the same change set. Add a "
        "qualifier to tell them apart."
    ),
    ("together", "variant"): gettext_noop(
        "%(text)s conflicts with the variant %(other)s of another record in the same change set. Add a "
        "qualifier to tell them apart."
    ),
    ("own", "heading"): gettext_noop(
        "the variant %(text)s is the same as the heading %(other)s once case, accents and punctuation "
        "are set aside. Remove it."
    ),
    ("own", "variant"): gettext_noop(
        "the variant %(text)s is the same as the variant %(other)s once case, accents and punctuation "
        "are set aside. Remove one of them."
    ),
}
_DUPLICATE_NUMBERS = {
    "live": gettext_noop(
        "another record already has the number %(number)s. Edit that record, or move this number to 035 "
        "so that a new one is assigned."
    ),
    "deleted": gettext_noop(
        "a deleted record had the number %(number)s. Restore that record, unless this one replaces it."
    ),
}
_LINK_PROBLEMS = {
    "unmatched": gettext_noop("no record establishes %(text)s. Choose an existing heading, or create its record."),
    "ambiguous": gettext_noop("several records fit %(text)s. Choose one, so that the link holds its number."),
    "deleted": gettext_noop(
        "the record that this link names, %(heading)s, was deleted. Choose another heading, or remove the field."
    ),
    "outdated": gettext_noop(
        "the number names a record whose heading is %(heading)s, not %(text)s. Use that heading, or correct the number."
    ),
    "variant": gettext_noop("%(text)s is a variant. The established heading is %(heading)s."),
    "elsewhere": gettext_noop(
        "%(text)s is established in the vocabulary %(source)s, not in the source of this field. Give it "
        "a field of its own."
    ),
}


def check(change: Change, together: Sequence[Change] = (), *, revising: ChangeSet | None = None) -> list[Problem]:
    """Every problem of the changed record. `together` is the change set that it belongs to, and may hold it.

    `revising` is the submission that the changes are, or replace: without it, a new heading clashes with itself there.
    """
    return check_each([change], together, revising=revising)[0]


def check_each(
    changes: Sequence[Change], together: Sequence[Change], *, revising: ChangeSet | None = None
) -> list[list[Problem]]:
    """The same for several changes of one set, in as many queries as for one."""
    whole = _in_their_set(changes, together)
    records, others = whole[: len(changes)], whole[len(changes) :]
    live = [record for record in records if record.is_live]
    outgoing = resolving.resolve(live, whole)
    holders = lookups.holders_of([value for record in live for tag, value in record.numbers if tag == "001"])
    clashes = conflicts_of_each(records, others, revising=revising.pk if revising else None)
    loops = loops_closed_by(outgoing, whole)
    results = []
    for change, record, own_clashes in zip(changes, records, clashes, strict=True):
        own = [link for link in outgoing if link.source is record]
        found = [
            _size_problem(record),
            *_number_problems(record, change, whole, holders),
            *conflict_problems(record.marc, record.spec, own_clashes),
            *_link_problems(record, own),
            *_use_problems(record, own),
            *_term_problems(record, own),
            *(
                loop_problem(record, link.pointer.index, [term.heading for term in path])
                for link, path in loops
                if link.source is record
            ),
        ]
        in_order = sorted(filter(None, found), key=lambda problem: problem.field_index or 0)
        results.append(validate(change.marc, record.spec) + in_order)
    return results


def _in_their_set(changes: Sequence[Change], together: Sequence[Change]) -> list[RecordVersion]:
    """The changed records, then the others of their set."""
    others = list(together)
    for change in changes:
        rest = [other for other in others if other is not change and not (change.base and other.base == change.base)]
        if len(rest) == len(others) and change in rest:
            rest.remove(change)
        others = rest
    return proposed([*changes, *others])


def conflict_problems(record: marc.Record, spec: FormatSpec, clashes: Sequence[Clash]) -> list[Problem]:
    """`headingConflict` for each field that has clashes, which names the first."""
    problems = []
    for position, (clash, *_) in ((at, list(group)) for at, group in groupby(clashes, lambda c: c.form.position)):
        other = clash.other
        role = "heading" if other.form.role in Heading.ESTABLISHED else "variant"
        if clash.is_own:
            where = "own"
        else:
            where = "pending" if other.change_set_id else "published" if other.rank is None else "together"
        sentence = bilingual(_CONFLICTS[where, role], text=quoted(clash.form.text), other=quoted(other.form.text))
        repair = Repair(bilingual("Remove this variant"), (Remove(position),)) if clash.is_own else None
        problems.append(_problem(record, spec, position, "headingConflict", sentence, repair=repair))
    return list(filter(None, problems))


def _size_problem(record: RecordVersion) -> Problem | None:
    if not is_too_large(record.marc):
        return None
    sentence = bilingual(
        "This record is too large to be read back from an export. Keep it under 4 MB and 50,000 fields and subfields."
    )
    return Problem("unreadableRecord", "error", sentence)


def _number_problems(
    record: RecordVersion,
    change: Change,
    whole: Sequence[RecordVersion],
    holders: Sequence[tuple[int, str, str, str, str]],
) -> Iterator[Problem | None]:
    """Only for a 001 that this change brings. A deleted record's may come back, as when it is copied again."""
    number = next((pair for pair in record.numbers if pair[0] == "001"), None)
    if number is None or not record.is_live:
        return
    if change.base and change.base.is_live and number in _as_based(record, change).numbers:
        return
    changed, others = {each.id for each in whole}, [each for each in whole if each is not record]
    wanted = (*number, change.format)
    states = {state for pk, tag, value, name, state in holders if (tag, value, name) == wanted and pk not in changed}
    if any(other.is_live and other.spec is record.spec and number in other.numbers for other in others):
        states.add(State.LIVE)
    if states:
        position = next(at for at, field in enumerate(record.marc.fields) if field.tag == "001")
        key, text = "live" if State.LIVE in states else "deleted", (record.marc.control("001") or "").strip()
        sentence = bilingual(_DUPLICATE_NUMBERS[key], number=quoted(text))
        severity: Severity = "error" if State.LIVE in states else "warning"
        yield _problem(record.marc, record.spec, position, "duplicateNumber", sentence, severity)


def _as_based(record: RecordVersion, change: Change) -> RecordVersion:
    return RecordVersion(record.id, record.spec, change.base.marc if change.base else change.marc)


def _link_problems(record: RecordVersion, own: Sequence[Resolved]) -> Iterator[Problem | None]:
    for link in own:
        if not needs_attention(link):
            continue
        status, pointer = "elsewhere" if link.status == "unmatched" and link.near else link.status, link.pointer
        code = {"outdated": "outdatedLink", "variant": "outdatedLink", "elsewhere": "mixedVocabularies"}.get(status)
        text = pointer.texts[0] if pointer.role == "base" else pointer.text
        values = {"text": quoted(text), "heading": quoted(link.near.heading if link.near else "")}
        sentence = bilingual(_LINK_PROBLEMS[status], source=link.near.vocabulary.source if link.near else "", **values)
        repair = _relink(link, link.near) if link.near and code == "outdatedLink" else None
        yield _problem(
            record.marc, record.spec, pointer.index, code or "blindLink", sentence, repair=repair, subfield=pointer.term
        )


def needs_attention(link: Resolved) -> bool:
    """Of a vocabulary that the catalogue does not hold, it can say nothing. Most works have no record for their 240."""
    is_plain_title = link.pointer.name_index is not None and not link.pointer.numbers
    return not (link.is_current or link.status == "outside" or (link.status == "unmatched" and is_plain_title))


def _use_problems(record: RecordVersion, own: Sequence[Resolved]) -> Iterator[Problem | None]:
    for link in own:
        if link.target is None or link.pointer.role in ("term", "base"):
            continue
        heading = quoted(link.target.heading)
        if is_of_another_vocabulary(link):
            sentence = bilingual(
                "%(heading)s belongs to the vocabulary %(source)s, but this field names %(named)s. Correct the "
                "field’s source, or choose another heading.",
                heading=heading,
                source=link.target.vocabulary.source,
                named=link.scope.wanted.source,
            )
        elif is_forbidden_use(link):
            sentence = bilingual(
                "the record of %(heading)s does not allow its use in this field (008/14-16). Choose another heading, "
                "or correct that record.",
                heading=heading,
            )
        else:
            continue
        yield _problem(record.marc, record.spec, link.pointer.index, "forbiddenUse", sentence)


def _relink(link: Resolved, target: RecordVersion) -> Repair | None:
    old, index = link.pointer.field, link.pointer.index
    new = updated_field(link.pointer, old, link.source.spec, target.marc, target.spec, as_spelled(link, target))
    if new.tag != old.tag or new == old:
        return None
    edits: list[Edit] = [Remove(index, at) for at in range(len(old.subfields))]
    edits += [AddSubfield(index, subfield) for subfield in new.subfields]
    edits += [SetIndicator(index, 1, new.ind1), SetIndicator(index, 2, new.ind2)]
    return Repair(bilingual("Use the established heading"), tuple(edits))


def _term_problems(record: RecordVersion, own: Sequence[Resolved]) -> Iterator[Problem | None]:
    """The terms of one field share a source and, when the field names a group, that group."""
    rules = conventions(record.spec.name)
    for position, group in groupby(
        (link for link in own if link.pointer.role == "term"), lambda link: link.pointer.index
    ):
        field, targets = record.marc.fields[position], [link.target for link in group if link.target]
        stated = wanted_by(field, record.spec, record.vocabulary).vocabulary.source
        if len(sources := {stated, *(target.vocabulary.source for target in targets)} - {"", "other", "none"}) > 1:
            sentence = bilingual(
                "this field mixes vocabularies (%(sources)s). Use one field for each source.",
                sources=", ".join(sorted(sources)),
            )
            yield _problem(record.marc, record.spec, position, "mixedVocabularies", sentence)
        coding, place = rules.terms[field.tag], conventions(rules.links_to).group
        if place and (field.first(coding.group_code) or field.first(coding.group_term)):
            codes = {(field.first(coding.group_code) or "").strip()} - {""}
            sets = [found for target in targets if (found := _groups(target, place))] + ([codes] if codes else [])
            if sets and not set.intersection(*sets):
                sentence = bilingual(
                    "this field names one demographic group but mixes several (%(groups)s). Use one field for each "
                    "group.",
                    groups=", ".join(sorted(set.union(*sets))),
                )
                yield _problem(record.marc, record.spec, position, "mixedGroups", sentence)


def _groups(term: RecordVersion, place: Place) -> set[str]:
    """A term may be in several."""
    return {code.strip() for field in term.marc.tagged(place.tag) for code in place.all_within(field)}


def loop_problem(record: RecordVersion, position: int, headings: Sequence[str]) -> Problem | None:
    sentence = bilingual(
        "the broader terms would go round in a loop: %(path)s. Remove one of these links.",
        path=" → ".join(headings),
    )
    return _problem(record.marc, record.spec, position, "broaderLoop", sentence, "error")


def _problem(
    record: marc.Record,
    spec: FormatSpec,
    position: int,
    code: str,
    sentence: Text,
    usually: Severity = "warning",
    *,
    repair: Repair | None = None,
    subfield: int | None = None,
) -> Problem | None:
    """None when the profile turns it off."""
    field = record.fields[position]
    if (severity := severity_of(spec, code, field.tag, usually)) is None:
        return None
    tags = [other.tag for other in record.fields]
    number = tags[: position + 1].count(field.tag)
    place = say_place("numbered", tag=field.tag, number=number) if tags.count(field.tag) > 1 else field.tag
    message = say_place("placed", place=place, sentence=sentence)
    letter = None if subfield is None else field.subfields[subfield].code
    return Problem(code, severity, message, field.tag, number, letter, None, position, subfield, repair)
