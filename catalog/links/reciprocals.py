"""Links that should be answered by a link in the other record."""

from collections import defaultdict
from collections.abc import Sequence

from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from fieldspecs.links.relations import REVERSE
from fieldspecs.links.rewriting import reciprocal_field


def answers(asked: Sequence[Resolved], together: Sequence[RecordVersion] = ()) -> list[list[Resolved]]:
    """For each link, those by which its target points back with the reverse relation. Four queries at most."""
    targets = {link.target.id: link.target for link in asked if link.target}
    back = defaultdict(list)
    for link in resolving.resolve(list(targets.values()), together, resolving.TRACINGS) if targets else ():
        if link.target:
            back[link.source.id, link.target.id, REVERSE.get(link.pointer.relation, link.pointer.relation)].append(link)
    return [back[link.target.id, link.source.id, link.pointer.relation] if link.target else [] for link in asked]


def one_way(asked: Sequence[Resolved], together: Sequence[RecordVersion] = ()) -> list[Resolved]:
    """The links that call for a reciprocal and have none. A narrower term is due only if the profile asks."""
    stores_narrower = current_profile().store_narrower
    due = [
        link
        for link in asked
        if link.target
        and link.target.id != link.source.id
        and link.target.spec is link.source.spec
        and (stores_narrower or link.pointer.relation != "broader")
        and reciprocal_field(link.pointer, link.source.marc, link.source.spec)
    ]
    return [link for link, back in zip(due, answers(due, together), strict=True) if not back]
