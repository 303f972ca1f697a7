"""Twenty cataloguers who search, open the editor and save, on the same few records, with and without an import."""

import os
import random
import statistics
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor

from tests.faults.people import UNANSWERED, Person
from tests.faults.site import Site, wait_until
from tests.support.batches import file_of, term
from tests.support.pages import form_values, parse

CATALOGUERS = 20
_RECORDS = 10
_NOTES = 6
# The mean pause before each request. A person takes much longer.
_THINKING_SECONDS = 1.0
_QUIET_SECONDS = 30
_WORDS = ["history", "art", "national", "society", "shared", "ba", "tori"]


class Tally:
    """What the cataloguers met during one period."""

    def __init__(self):
        self.seconds = defaultdict(list)
        self.events = []


class Cataloguer:
    def __init__(self, person, number, record_ids):
        self.person, self.number, self.record_ids = person, number, record_ids
        self.random = random.Random(number)
        self.acknowledged = []
        self._edits = 0

    def work(self, tally, ended):
        self._tally, self._ended = tally, ended
        while not ended.is_set():
            try:
                self._ask("search", self.person.get, f"/records/?q={self.random.choice(_WORDS)}").expect(200)
                self._edit(self.random.choice(self.record_ids))
            except (AssertionError, *UNANSWERED) as failure:
                print(f"  A request failed: {failure!r}", flush=True)
                tally.events.append("failed")

    def _edit(self, record_id):
        """A stale save is combined with the newer version or, if both changed one field, typed again."""
        self._edits += 1
        mark, note = f"c{self.number}e{self._edits}x", self.random.randrange(_NOTES)
        path, values = self._ask("open the editor", self.person.add_to_note, record_id, mark, note)
        while (answer := self._ask("save", self.person.save, path, values).expect(200, 409)).status == 409:
            page = parse(answer)
            if self._ended.is_set() or page.xpath("//fieldset[@class='conflict']"):
                self._tally.events.append("refused")
                self.person.save(path, values, "discard").expect(200)
                if self._ended.is_set():
                    return
                path, values = self._ask("open the editor", self.person.add_to_note, record_id, mark, note)
                continue
            (newer,) = page.xpath("//input[@name='newer']/@value")
            answer = self.person.save(path, {**values, "newer": newer}, "combine").expect(200, 409)
            if answer.status == 200:
                self._tally.events.append("combined")
                values = _combined(values, parse(answer))
        assert answer.destination == f"/records/{record_id}/"
        self._tally.events.append("saved")
        self.acknowledged.append((record_id, mark))

    def _ask(self, name, request, *arguments):
        self._ended.wait(self.random.expovariate(1 / _THINKING_SECONDS))
        start = time.perf_counter()
        answer = request(*arguments)
        self._tally.seconds[name].append(time.perf_counter() - start)
        return answer


def _combined(values, page):
    """The form as the editor's script leaves it, with the rows of the answer."""
    page.xpath("//*[@hx-swap-oob='innerHTML:#fields']")[0].set("id", "rows")
    kept = {name: values[name] for name in ("token", "opened", "reason")}
    return {**kept, "base": page.xpath("//@data-base")[0], **form_values(page, "rows")}


def _working(cataloguers, meanwhile):
    tally, ended = Tally(), threading.Event()
    with ThreadPoolExecutor(len(cataloguers)) as threads:
        futures = [threads.submit(cataloguer.work, tally, ended) for cataloguer in cataloguers]
        try:
            meanwhile()
        finally:
            ended.set()
    for future in futures:
        future.result()
    return tally


def _import(site, admin, content):
    """As an administrator does it: upload, preview, publish."""

    def finish():
        wait_until(lambda: site.job_status() not in ("waiting", "running"), seconds=7200, pause=0.5)
        assert site.job_status() == "done"

    path = admin.upload(content).expect(200).destination
    finish()
    admin.publish(path).expect(302)
    finish()


def run(report):
    size = report.size(100_000)
    content = report.file_of(size).read_bytes()
    roles = {"admin": "admin"} | {f"cataloguer{number}": "reviewer" for number in range(CATALOGUERS)}
    with Site({name: os.environ.get(name, "") for name in ("VEDETTE_DATA", "DATABASE_URL")}, roles) as site:
        webs = [site.web() for _ in range(2 if site.url else 1)]
        for _ in webs:
            site.worker()
        admin, *people = (Person(site, webs[rank % len(webs)], name) for rank, name in enumerate(roles))
        notes = [f"670 ## $aSource {number}" for number in range(_NOTES)]
        _import(site, admin, file_of(*(term(f"s{n}", f"Shared {n}", *notes) for n in range(_RECORDS))))
        record_ids = [pk for (pk,) in site.rows("SELECT id FROM records_record")]
        cataloguers = [Cataloguer(person, number, record_ids) for number, person in enumerate(people)]

        busy = _working(cataloguers, lambda: _import(site, admin, content))
        # Afterwards, so that searches meet the whole file.
        quiet = _working(cataloguers, lambda: time.sleep(_QUIET_SECONDS))

        final = {pk: admin.api("GET", f"records/{pk}").expect(200).text for pk in record_ids}
        lost = [mark for each in cataloguers for pk, mark in each.acknowledged if final[pk].count(mark) != 1]
        # A pattern for LIKE: only the shared records have numbers of under three characters.
        site.assert_published_once("___", size)
        site.assert_verified()

    events = Counter(busy.events + quiet.events)
    report.figure(f"{CATALOGUERS} cataloguers, {size:,} imported: failed requests", events["failed"], "", target=0)
    report.figure("Lost updates", len(lost), "", target=0)
    report.figure("Saves acknowledged", events["saved"], "")
    report.figure("  during the import", busy.events.count("saved"), "")
    report.figure("Stale saves combined", events["combined"], "")
    report.figure("Stale saves refused", events["refused"], "")
    for name in ("search", "open the editor", "save"):
        cuts = [statistics.quantiles(tally.seconds[name], n=20, method="inclusive") for tally in (busy, quiet)]
        for label, cut in (("median", 9), ("95th percentile", 18)):
            report.ratio(f"{name.capitalize()} during the import, {label}", cuts[0][cut], "no import", cuts[1][cut])
    report.figure("Longest save during the import", max(busy.seconds["save"]), "s")
