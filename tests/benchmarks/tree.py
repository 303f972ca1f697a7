"""A level of the tree in a large vocabulary, against the same level when it was small."""

from hashlib import sha256

from tests.benchmarks.harness import medians

CHILDREN = 10
PART = 2000


def heading(number):
    """In no order, so that the top terms are scattered through the alphabet."""
    return f"Term {sha256(str(number).encode()).hexdigest()[:10]}"


def add_terms(start, end):
    """Ten top terms, and ten narrower terms under each term. One term in five is in a second, flat vocabulary too."""
    from tests.support.linked import store
    from tests.support.thesauri import genre

    for first in range(start, end, PART):
        numbers = range(first, min(first + PART, end))
        tree = (genre(heading(n), under=[heading(n // CHILDREN - 1)] * (n >= CHILDREN)) for n in numbers)
        store(*tree, *(genre(heading(n), source="flat") for n in numbers[::5]))


def run(report):
    from django.test import Client

    from catalog.accounts.models import Role, User
    from catalog.records.index.models import Term
    from tests.support.thesauri import FRENCH

    client = Client(HTTP_HOST="localhost")
    client.force_login(User.objects.create(username="cataloguer", role=Role.CATALOGUER))

    def timed():
        top, inner = (Term.objects.get(record__heading=heading(n), vocabulary="local/fre").pk for n in (0, 20))
        addresses = {
            "the top terms": FRENCH,
            "the top terms of a flat vocabulary": FRENCH.replace("local", "flat"),
            "the narrower terms of one": f"{FRENCH}?part=level&depth=2&parent={top}",
            "the tree opened at a term": f"{FRENCH}?term={inner}",
        }
        assert all('role="treeitem"' in client.get(address).text for address in addresses.values())
        return medians(25, **{name: lambda address=address: client.get(address) for name, address in addresses.items()})

    few, many = 1000, max(1000, report.size(100_000))
    add_terms(0, few)
    small = timed()
    add_terms(few, many)
    for name, seconds in timed().items():
        report.ratio(f"{name}, among {many:,}", seconds, f"{few:,}", small[name], target=2)
