"""The SKOS export of a deep hierarchy, against one that is ten times shallower."""

from catalog.protocols.skos import concepts, rdf
from catalog.protocols.skos.schemes import schemes
from tests.benchmarks.harness import medians
from tests.catalog.protocols.public.test_views import load
from tests.support.records import authority


def chain(source, depth):
    """Each term is under the one before it, and related to a term of a second chain: SKOS must check each such pair."""
    for level in range(depth):
        for name, other in ("AB", "BA"):
            above = [f"555 ## $wg$a{source} {name} {level - 1}"] if level else []
            lines = [f"155 ## $a{source} {name} {level}", *above, f"555 ## $a{source} {other} {level}"]
            yield authority(*lines, f"040 ## $aCaQMBN$bfre$cCaQMBN$f{source}")


def run(report):
    depth = report.size(200)
    load([*chain("shallow", depth), *chain("deep", 10 * depth)])

    def export(scheme):
        return lambda: sum(map(len, rdf.turtle(concepts.scheme_nodes(scheme, "http://localhost"))))

    times = medians(3, **{scheme.vocabulary.source: export(scheme) for scheme in schemes()})
    report.ratio(f"SKOS export, {10 * depth:,} levels", times["deep"], f"{depth:,} levels", times["shallow"], target=13)
