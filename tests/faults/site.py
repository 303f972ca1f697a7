"""A catalogue served by real processes, which can be frozen, killed and started again."""

import json
import os
import re
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing, nullcontext
from pathlib import Path

import psycopg
from fasteners import InterProcessLock

from tests.support.records import PASSWORD

ROOT = Path(__file__).parents[2]
VEDETTE = [sys.executable, str(ROOT / "manage.py")]
# Not the shared lock that each process holds for as long as it runs.
WRITE_LOCKS = "pg_locks WHERE locktype = 'advisory' AND mode = 'ExclusiveLock' AND granted"
# One process and one password hash, where `adduser` and `token` would need two for each person.
_ENROL = """
import json, sys, django
django.setup()
from django.contrib.auth.hashers import make_password
from catalog.accounts.models import User
from catalog.accounts.tokens import create_token
from catalog.backups.upgrading import prepare_database
prepare_database()
password = make_password(sys.argv[1])
users = [User.objects.create(username=n, role=r, password=password) for n, r in json.loads(sys.argv[2]).items()]
print(json.dumps({user.username: create_token("test", user=user) for user in users}))
"""


def wait_until(condition, seconds=180, pause=0.01):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(pause)
    return found


class Process:
    def __init__(self, environment, *arguments):
        self._command, self._environment = [*VEDETTE, *map(str, arguments)], environment
        self.start()

    def start(self):
        self._port, self.is_killed = None, False
        self._log = tempfile.TemporaryFile("a+b")  # noqa: SIM115 (`kill` closes it)
        self._child = subprocess.Popen(self._command, env=self._environment, stdout=self._log, stderr=self._log)

    @property
    def log(self):
        return os.pread(self._log.fileno(), 1 << 24, 0).decode(errors="replace")

    @property
    def status(self):
        """None while it runs."""
        return self._child.poll()

    @property
    def port(self):
        """Of a web process, once it listens."""

        def announced():
            assert self.status is None, self.log
            return re.search(r"http://127\.0\.0\.1:(\d+)/", self.log)

        self._port = self._port or int(wait_until(announced)[1])
        return self._port

    def freeze(self):
        self._child.send_signal(signal.SIGSTOP)
        os.waitpid(self._child.pid, os.WUNTRACED)

    def thaw(self):
        self._child.send_signal(signal.SIGCONT)

    def kill(self):
        self._child.kill()
        self._child.wait()
        self._log.close()
        self.is_killed = True


class Site:
    """`variables` name the catalogue, and `roles` the people to enrol. Leaving the block kills every process."""

    def __init__(self, variables, roles):
        settings = {"DJANGO_SETTINGS_MODULE": "catalog.settings", "LC_ALL": "C.UTF-8"}
        self.environment = {**os.environ, **settings, **variables}
        self.folder = Path(self.environment["VEDETTE_DATA"])
        self.url = self.environment.get("DATABASE_URL", "")
        self._processes = []
        command = [sys.executable, "-c", _ENROL, PASSWORD, json.dumps(roles)]
        self.tokens = json.loads(subprocess.check_output(command, env=self.environment, cwd=ROOT))
        self._session = psycopg.connect(self.url, autocommit=True) if self.url else None

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        for process in self._processes:
            if failure and not process.is_killed:
                print(process.log[-3000:], file=sys.stderr)
            process.kill()
        if self._session:
            self._session.close()

    def start(self, *arguments):
        self._processes.append(Process(self.environment, *arguments))
        return self._processes[-1]

    def web(self):
        return self.start("start", "--no-worker", "--no-browser", "--port", "0")

    def worker(self):
        return self.start("worker")

    def run(self, *arguments):
        return subprocess.run([*VEDETTE, *map(str, arguments)], env=self.environment, capture_output=True, text=True)

    def assert_verified(self):
        result = self.run("verify")
        assert result.returncode == 0, result.stdout[:2000] + result.stderr

    def rows(self, statement):
        with nullcontext(self._session) if self.url else closing(self._open(30)) as database:
            cursor = database.execute(statement)
            return cursor.fetchall() if cursor.description else []

    def value(self, statement):
        """The first column of the first row, or None."""
        return next((row[0] for row in self.rows(statement)), None)

    def is_being_written(self):
        """Whether some process holds the write lock."""
        if self.url:
            here = "SELECT oid FROM pg_database WHERE datname = current_database()"
            return bool(self.rows(f"SELECT 1 FROM {WRITE_LOCKS} AND database = ({here})"))
        with closing(self._open(0)) as database:
            try:
                database.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError:
                return True
        queue = InterProcessLock(self.folder / ".write.lock")
        if is_free := queue.acquire(blocking=False):
            queue.release()
        return not is_free

    def expire_leases(self):
        """Spares the wait for a dead worker's lease to run out."""
        self.rows("UPDATE batches_job SET heartbeat = '2020-01-01 00:00:00' WHERE status = 'running'")

    def job_status(self):
        """Of the latest job."""
        return self.value("SELECT status FROM batches_job ORDER BY id DESC LIMIT 1")

    def finish_jobs(self):
        wait_until(lambda: not self.rows("SELECT 1 FROM batches_job WHERE status IN ('waiting', 'running')"))
        failed = self.rows("SELECT error FROM batches_job WHERE status != 'done'")
        assert not failed, failed

    def assert_published_once(self, prefix, count, *, is_undone=False):
        """Of the records of one import, whose numbers start with `prefix`."""
        found = self.rows(
            f"""SELECT COUNT(*), COUNT(DISTINCT number), state, version FROM records_record
            WHERE number LIKE '{prefix}%' GROUP BY state, version"""
        )
        assert found == [(count, count, *(("deleted", 2) if is_undone else ("live", 1)))], (prefix, count, found)

    def _open(self, seconds):
        """Never for long, or SQLite would have no need to recover after a kill."""
        return sqlite3.connect(self.folder / "catalogue.sqlite3", timeout=seconds, isolation_level=None)
