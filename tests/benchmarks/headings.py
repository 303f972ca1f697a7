"""The headings page and its first list, with 10,000 links and then with 1,000,000."""

from django.conf import settings
from django.test import Client

from catalog.accounts.models import Role, User
from tests.benchmarks.harness import medians
from tests.support.linked import book, store, term

_LINKS_A_BOOK, _BOOKS_AT_ONCE = 10, 500
_PAGES = {"the headings page": "/headings/", "a list": "/headings/list/?status=unmatched"}


def run(report):
    settings.ALLOWED_HOSTS = ["testserver"]
    client = Client()
    client.force_login(User.objects.create(username="reviewer", role=Role.REVIEWER))
    store(*(term(f"150 ## $aSujet {number}", f"450 ## $aSujet {number + 100}") for number in range(100)))
    sizes, books, times = (report.size(10_000), report.size(1_000_000)), 0, []
    for size in sizes:
        while books < (wanted := max(1, size // _LINKS_A_BOOK)):
            numbers = range(books, min(books + _BOOKS_AT_ONCE, wanted))
            store(*map(_book, numbers))
            books += len(numbers)
        assert all(client.get(address).status_code == 200 for address in _PAGES.values())
        times.append(medians(15, **{name: lambda at=address: client.get(at) for name, address in _PAGES.items()}))
    for name in _PAGES:
        report.ratio(f"{name}, {sizes[1]:,} links", times[1][name], f"{sizes[0]:,} links", times[0][name], target=2)


def _book(number):
    """Half of its headings are its own, and half are shared with many."""
    own = (f"700 1# $aNom{number}, Prénom{rank}" for rank in range(_LINKS_A_BOOK // 2))
    shared = (f"650 #7 $aSujet {(number + 60 * rank) % 300}$2local" for rank in range(_LINKS_A_BOOK // 2))
    return book(*own, *shared)
