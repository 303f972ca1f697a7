"""Differences, merges and the pages of review and history, on large records, a long queue and a long history."""

from django.test import Client
from django.utils import timezone

from catalog.accounts.models import Role, User
from catalog.records.models import ChangeSet, Revision, encode
from fieldspecs.compare.diff import difference
from fieldspecs.compare.merge import merge
from fieldspecs.validation import validate
from tests.benchmarks.harness import medians
from tests.support.records import authority, publish, submit


def _record(size, edited=()):
    notes = (f"670 ## $aRevue {n}, {'p.' if n in edited else 'page'} {n * 7}$b(été)" for n in range(size - 3))
    return authority(f"150 ## $aSujet {size}", *notes)


def _comparisons(report, spec):
    base, mine, theirs, rewritten = _record(500), _record(500, {5, 250}), _record(500, {400}), _record(500, range(500))
    times = medians(
        10,
        validate=lambda: validate(base, spec),
        few=lambda: [row.parts for row in difference(base, mine, spec).changes],
        every=lambda: [row.parts for row in difference(base, rewritten, spec).changes],
        merge=lambda: merge(base, mine, theirs, spec).record(),
    )
    for name, label in [("few", "difference, 2 changed"), ("every", "difference, all changed"), ("merge", "merge")]:
        report.ratio(f"500 fields: {label}", times[name], "validation", times["validate"])


def _long_history(record, author, count):
    """Only the rows that the activity page reads."""
    change_set = ChangeSet.objects.create(origin="import", status="published", author=author)
    values = {"format": record.format, "content": encode(_record(15)), "outcome": "published", "version": 1}
    for start in range(0, count, 5000):
        Revision.objects.bulk_create(
            Revision(change_set=change_set, record=record, published_at=timezone.now(), **values)
            for _ in range(min(5000, count - start))
        )


def run(report):
    author, reviewer = User.objects.create(username="a"), User.objects.create(username="r", role=Role.REVIEWER)
    visitor, client = Client(SERVER_NAME="localhost"), Client(SERVER_NAME="localhost")
    client.force_login(reviewer)
    small, large = publish(reviewer, _record(20)), publish(reviewer, _record(500))
    _comparisons(report, small.spec)
    waiting, versions = report.size(1000), report.size(100_000)
    for number in range(waiting):
        submit(author, authority(f"150 ## $aTerme {number}"))
    _long_history(publish(reviewer, _record(15)), reviewer, versions)
    pages = {
        "review page, 20 fields": submit(author, _record(20, {5}), replacing=small).get_absolute_url(),
        "review page, 500 fields": submit(author, _record(500, {5}), replacing=large).get_absolute_url(),
        f"queue of {waiting:,}": "/review/",
        "home page": "/",
        "history of a record": f"/records/{small.pk}/history/",
        f"activity, {versions:,} versions in the period": "/activity/",
    }

    def get(client, url):
        def action():
            assert client.get(url).status_code == 200

        return action

    times = medians(10, sign_in=get(visitor, "/accounts/login/"), **{name: get(client, pages[name]) for name in pages})
    for name in pages:
        report.ratio(name, times[name], "sign-in page", times["sign_in"])
