"""Work on a catalogue while its processes are killed, and check that nothing is lost or half published."""

import random
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count, cycle

from tests.faults.people import UNANSWERED, Person, terms
from tests.faults.site import Site, wait_until
from tests.support.batches import term

ROLES = {"cataloguer": "cataloguer", "admin": "admin"}
_LINKS = 12
_NOTE = "670 ## $aNote"


class Campaign:
    """Each kind of work is a method, which is aimed at once. A miss leaves the process running."""

    def __init__(self, site: Site, seed):
        self.site, self.random = site, random.Random(seed)
        self.kills, self.in_transaction, self.acknowledged = Counter(), Counter(), {}
        self._spans, self._numbers = {}, count(1)
        self._imports, self._undone = {}, set()
        self.web, self.worker = site.web(), site.worker()
        self.cataloguer, self.admin = (Person(site, self.web, name) for name in ROLES)
        self.hub = self._create(term("hub", "Genre 0"))
        link = "555 ## $wg$aGenre 0$0(XX)hub"
        self.leaves = [self._create(term(f"leaf{n}", f"Leaf {n}", link, _NOTE)) for n in range(_LINKS)]

    def run(self, kills):
        """The kinds of work take turns, so that even a few kills reach saves, approvals, imports and undos."""
        kinds = [
            *(self.change_heading, self.approve, self.publish_import, self.undo_large_import),
            *(self.save_form, self.undo_heading, self.stage_import, self.approve, self.undo_small_import, self.upload),
        ]
        for done, work in zip(range(kills), cycle(kinds)):
            while self.kills.total() == done:
                work()
                self._check_links()
        self._check_everything()

    def change_heading(self):
        mark, request = self._renaming(self.admin)
        self._settle(mark, 1 + _LINKS, self._request("save: heading and links", request, 200))

    def save_form(self):
        """The editor keeps its form, and sending that again must not save twice."""
        mark = self._mark()
        request = partial(self.admin.save, *self.admin.add_to_note(self.random.choice(self.leaves), mark))
        assert (self._request("save: editor", request, 200) or request().expect(200)).destination
        self._settle(mark, 1, True)

    def approve(self):
        mark, submit = self._renaming(self.cataloguer)
        request = partial(self.admin.api, "POST", f"change-sets/{submit().expect(202).json['change_set']}/approve")
        if not self._settle(mark, 1 + _LINKS, self._request("approval", request, 200)):
            self._settle(mark, 1 + _LINKS, request().expect(200))

    def undo_heading(self):
        first, rename = self._renaming(self.admin)
        self._settle(first, 1 + _LINKS, rename().expect(200))
        mark, where = self._mark(), f"FROM records_changeset WHERE reason = '{first}'"
        path = f"change-sets/{self.site.value(f'SELECT id {where}')}/undo"
        answer = self._request("undo: heading and links", partial(self.admin.api, "POST", path, comment=mark), 200)
        is_made = self._settle(mark, 1 + _LINKS, answer)
        assert self.site.value(f"SELECT status {where}") == ("undone" if is_made else "published")

    def upload(self):
        self._import(self.random.randint(100, 500), aim="upload")

    def stage_import(self):
        self._import(self.random.randint(1100, 2500), aim="staging")

    def publish_import(self):
        self._import(self.random.randint(1100, 2500), aim="publishing")

    def undo_large_import(self):
        standing = (path for path, (_, size) in self._imports.items() if size > 1000 and path not in self._undone)
        path = next(standing, None) or self._import(1100)
        self.admin.post(f"{path}undo/", {}).expect(302)
        self._job("undo: import, by the worker")
        self._undone.add(path)

    def undo_small_import(self):
        """The web process runs this job itself, and leaves it to the worker when it dies."""
        path = self._import(200)
        answer = self._request("undo: import, by the web process", partial(self.admin.post, f"{path}undo/", {}), 302)
        self.site.finish_jobs()
        if answer or self.site.rows(f"SELECT 1 FROM batches_batch WHERE undoes_id = {path.split('/')[-2]}"):
            self._undone.add(path)

    def _import(self, size, aim=None):
        prefix = f"{self._mark()}-"
        request = partial(self.admin.upload, terms(prefix, size))
        answer = self._request("import: upload", request, 200) if aim == "upload" else None
        path = (answer or request().expect(200)).destination
        self._job("import: staging") if aim == "staging" else self.site.finish_jobs()
        self.admin.publish(path).expect(302)
        self._job("import: publishing") if aim == "publishing" else self.site.finish_jobs()
        self._imports[path] = prefix, size
        return path

    def _create(self, marc):
        return self.admin.api("POST", "records", marc=marc).expect(201).json["id"]

    def _mark(self):
        return f"m{next(self._numbers)}x"

    def _renaming(self, person):
        mark, base = self._mark(), person.api("GET", f"records/{self.hub}").expect(200).json["revision"]
        body = {"marc": term("hub", f"Genre {mark}"), "base_revision": base, "reason": mark}
        return mark, partial(person.api, "PUT", f"records/{self.hub}", **body)

    def _request(self, kind, request, status):
        """The answer, or None when the web process was killed before giving it."""
        with ThreadPoolExecutor(1) as thread:
            future = thread.submit(request)
            was_writing = self._kill_during(kind, self.web, future.done)
        if was_writing is not None:
            self._restart(self.web)
            self.admin.get(f"/records/{self.hub}/edit/").expect(200)
            if isinstance(future.exception(), UNANSWERED):
                if not isinstance(future.exception(), ConnectionRefusedError):
                    self._count(kind, was_writing)
                return None
        return future.result().expect(status)

    def _job(self, kind):
        wait_until(lambda: self.site.job_status() != "waiting")
        was_writing = self._kill_during(kind, self.worker, lambda: self.site.job_status() != "running")
        if was_writing is not None:
            self._count(kind, was_writing)
            self._restart(self.worker)
        self.site.finish_jobs()

    def _kill_during(self, kind, process, is_over):
        """At a random point of the time that this work has been taking. None for a miss, or whether it was writing."""
        start, span = time.monotonic(), self._spans.get(kind, 0.1 if process is self.web else 0.5)
        delay = self.random.random() * span
        # Transactions are a small part of the time, so half of the kills are timed from the start of one.
        if self.random.random() < 0.5:
            time.sleep(delay if process is self.worker else 0)
            wait_until(lambda: is_over() or self.site.is_being_written(), pause=0.001)
            delay = self.random.random() * min(span, 0.5) / 2
        moment = time.monotonic() + delay
        while time.monotonic() < moment and not is_over():
            time.sleep(0.002)
        # Frozen first, to see what it was doing.
        process.freeze()
        if is_over():
            process.thaw()
            self._spans[kind] = time.monotonic() - start
            return None
        self._spans[kind] = span * 1.3
        was_writing = self.site.is_being_written()
        process.kill()
        return was_writing

    def _restart(self, process):
        """Now and then the other one dies too, as in a crash of the machine."""
        if self.random.random() < 0.15:
            other = self.worker if process is self.web else self.web
            other.kill()
            other.start()
        process.start()
        self.site.expire_leases()

    def _count(self, kind, was_writing):
        self.kills[kind] += 1
        self.in_transaction[kind] += was_writing

    def _settle(self, mark, size, answer):
        """Whether the change set with this reason is published: it must be if answered, and else may be, but whole."""
        found = self.site.rows(
            f"""SELECT COUNT(*) FROM records_revision v JOIN records_changeset s ON s.id = v.change_set_id
            WHERE s.reason = '{mark}' AND v.outcome = 'published' GROUP BY s.id"""
        )
        assert found == [(size,)] or not (found or answer), f"{mark} should have {size} records published: {found}"
        if answer:
            self.acknowledged[mark] = size
        return bool(found)

    def _check_links(self):
        heading = self.site.value(f"SELECT heading FROM records_record WHERE id = {self.hub}")
        linking = self.site.value(
            f"""SELECT COUNT(*) FROM records_record r JOIN records_revision v ON v.id = r.current_id
            WHERE r.id IN {tuple(self.leaves)} AND v.content LIKE '%"{heading}"%'"""
        )
        assert linking == _LINKS, f"{linking} of {_LINKS} links have the heading {heading}"

    def _check_everything(self):
        notes = " ".join(self.admin.api("GET", f"records/{leaf}").expect(200).text for leaf in self.leaves)
        for mark, size in list(self.acknowledged.items()):
            self._settle(mark, size, True)
            assert size > 1 or notes.count(mark) == 1, f"{mark} is not once in its record"
        for path, (prefix, size) in self._imports.items():
            self.site.assert_published_once(prefix, size, is_undone=path in self._undone)
        self.site.assert_verified()

    def summary(self):
        lines = [f"{'Killed during':<36}{'Kills':>6}{'In a transaction':>18}"]
        lines += [f"{kind:<36}{self.kills[kind]:>6}{self.in_transaction[kind]:>18}" for kind in sorted(self.kills)]
        lines += [f"{'In all':<36}{self.kills.total():>6}{self.in_transaction.total():>18}"]
        records = sum(size for _, size in self._imports.values())
        return "\n".join(
            [
                *lines,
                f"All {len(self.acknowledged)} acknowledged change sets are there, and nothing is half published.",
                f"{records} records of {len(self._imports)} imports were published once each. verify finds no fault.",
            ]
        )
