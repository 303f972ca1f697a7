"""What is amiss in the structure of one vocabulary. Each repair is one of the tree's own actions."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.links.hierarchy import Ancestry
from catalog.records.index.models import Heading
from catalog.records.index.neighbours import Neighbours
from catalog.vocabularies.outline import Outline
from catalog.vocabularies.thesaurus import Thesaurus


class Repair(NamedTuple):
    label: str
    term: int
    action: str
    values: dict[str, Any]


class Finding(NamedTuple):
    term: int
    sentence: str
    """With a placeholder for each of the `others`, and for `label`."""
    others: dict[str, int]
    repairs: list[Repair]
    label: str = ""


class Examination:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self.thesaurus, self.outline = thesaurus, Outline(thesaurus, "related", "equivalent")
        self.parents = self.outline.parents
        self.ancestry = Ancestry(dict(self.parents.items()))

    def orphans(self) -> Iterator[Finding]:
        ends = [self.outline.neighbours.ends(relation) for relation in ("broader", "narrower", "related")]
        label = _("Add a broader term…")
        for pk in self.parents:
            if not any(pk in tied for tied in ends):
                yield Finding(pk, "", {}, [Repair(label, pk, "move", {})])

    def loops(self) -> Iterator[Finding]:
        sentence, label = _("It is both under and above “%(parent)s”."), _("Remove this link…")
        for pk, above in self.parents.items():
            for parent in above:
                if self.ancestry.is_above(pk, parent):
                    yield Finding(pk, sentence, {"parent": parent}, [_detach(label, pk, parent)])

    def redundant(self) -> Iterator[Finding]:
        sentence, label = _("It is under “%(parent)s”, and again through “%(nearer)s”."), _("Remove the direct link…")
        is_above = self.ancestry.is_above
        for pk, above in self.parents.items():
            for parent in above:
                # In a loop each term is above the others, and that says nothing.
                lower = (each for each in above if is_above(parent, each) and not is_above(each, parent))
                if nearer := next((each for each in lower if not is_above(pk, each)), None):
                    yield Finding(pk, sentence, {"parent": parent, "nearer": nearer}, [_detach(label, pk, parent)])

    def related(self) -> Iterator[Finding]:
        sentence, label = _("It is under “%(other)s”, and also related to it."), _("Remove the see-also link…")
        related = self.outline.neighbours.ends("related")
        for pk in self.parents:
            for other in sorted(related.get(pk, ())):
                if other in self.parents and self.ancestry.is_above(other, pk):
                    yield Finding(pk, sentence, {"other": other}, [Repair(label, pk, "unrelate", {"from": other})])

    def labels(self) -> Iterator[Finding]:
        forms = Heading.objects.filter(record__in=self.thesaurus.terms.values("pk"))
        rows = sorted(
            (key, role not in Heading.ESTABLISHED, pk, text)
            for key, role, pk, text in forms.values_list("key", "role", "record", "text")
        )
        for _key, group in groupby(rows, lambda row: row[0]):
            (_key, is_variant, first, first_text), *rest = group
            for pk, (_key, has_as_variant, _pk, text) in {row[2]: row for row in reversed(rest)}.items():
                if pk != first:
                    yield _shared_label(pk, text, has_as_variant, first, first_text if is_variant else None)

    def differences(self) -> Iterator[Finding]:
        """Only between terms that are all translated, each by one record."""
        twins, originals = self._twins, defaultdict[int, list[int]](list)
        for pk, twin in twins.items():
            originals[twin].append(pk)
        neighbours = Neighbours(originals, ["broader"])
        theirs, filed = neighbours.ends("broader"), neighbours.filed
        only_here = _("It is under “%(parent)s”, but “%(twin)s” is not under “%(twin_parent)s”.")
        only_there = _("It is not under “%(parent)s”, but “%(twin)s” is under “%(twin_parent)s”.")
        for pk, twin in twins.items():
            ours = {twins[parent]: parent for parent in self.parents[pk] if parent in twins}
            for end in sorted(ours.keys() ^ (theirs[twin] & originals.keys())):
                if end == twin or end not in filed or filed[end].vocabulary != filed[twin].vocabulary:
                    continue
                parent = ours.get(end) or originals[end][0]
                if end in ours:
                    repairs = [_attach(_("Add it there…"), twin, end), _detach(_("Remove it here…"), pk, parent)]
                else:
                    repairs = [_attach(_("Add it here…"), pk, parent), _detach(_("Remove it there…"), twin, end)]
                others = {"parent": parent, "twin": twin, "twin_parent": end}
                yield Finding(pk, only_here if end in ours else only_there, others, repairs)

    @cached_property
    def _twins(self) -> dict[int, int]:
        translations, twins = self.outline.neighbours.translations, {}
        for pk in self.parents:
            ids = [each.record_id for each in self.thesaurus.wanted(translations.get(pk, ())) if each.record_id]
            if len(ids) == 1:
                twins[pk] = ids[0]
        return twins


def _attach(label: str, term: int, parent: int) -> Repair:
    return Repair(label, term, "move", {"to": parent})


def _detach(label: str, term: int, parent: int) -> Repair:
    return Repair(label, term, "move", {"from": parent, "to": 0})


def _shared_label(term: int, text: str, is_variant: bool, other: int, other_variant: str | None) -> Finding:
    """`other_variant` is the label of the other term, unless that is its heading."""
    if not is_variant:
        repairs = [
            Repair(_("Rename…"), term, "rename", {}),
            Repair(_("Deprecate in favour of the other…"), term, "deprecate", {"to": other}),
        ]
        return Finding(term, _("Another term has the same heading, “%(other)s”."), {"other": other}, repairs)
    repairs = [Repair(_("Remove this variant…"), term, "remove-variant", {"text": text})]
    if other_variant is None:
        return Finding(term, _("Its variant “%(label)s” is the heading of another term."), {}, repairs, text)
    repairs.append(Repair(_("Remove the other…"), other, "remove-variant", {"text": other_variant}))
    return Finding(term, _("Its variant “%(label)s” is also one of “%(other)s”."), {"other": other}, repairs, text)


@dataclass(frozen=True)
class Check:
    title: Any
    help: Any
    find: Callable[[Examination], Iterator[Finding]]


CHECKS = {
    "orphans": Check(
        gettext_lazy("Orphans"),
        gettext_lazy("Terms with no broader, narrower or related term."),
        Examination.orphans,
    ),
    "redundant": Check(
        gettext_lazy("Redundant broader links"),
        gettext_lazy("Links to a term that is already above by a longer way."),
        Examination.redundant,
    ),
    "related": Check(
        gettext_lazy("Both related and hierarchical"),
        gettext_lazy("See-also links between a term and one that is above it."),
        Examination.related,
    ),
    "labels": Check(
        gettext_lazy("One label on two terms"),
        gettext_lazy("Headings and variants that are the same once case, accents and punctuation are set aside."),
        Examination.labels,
    ),
    "differences": Check(
        gettext_lazy("Hierarchies that differ"),
        gettext_lazy("Broader links that one language has and the other lacks, although both terms are translated."),
        Examination.differences,
    ),
    "loops": Check(
        gettext_lazy("Loops"),
        gettext_lazy("Terms that end up above themselves. The tree may not lead to them."),
        Examination.loops,
    ),
}
