"""Run schemathesis on a server of our own, with the sample records. `VEDETTE_TEST_POSTGRESQL` chooses the engine."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.request import Request, urlopen

from fieldspecs.files.writing import to_marc_json
from tests.fieldspecs.files.samples import written
from tests.fuzz.seeds import SAMPLES
from tests.support.databases import catalogue
from tests.support.records import PASSWORD, authority
from tests.support.server import serving

_ROOT = Path(__file__).parents[2]
_VEDETTE = [sys.executable, _ROOT / "manage.py"]
# The schema cannot say which records are valid, so a well-shaped body may still be refused.
_OPTIONS = ["--exclude-checks=positive_data_acceptance", "--continue-on-failure", "--suppress-health-check=all"]


def fuzz_api(folder, seconds):
    """Whether nothing was found."""
    with tempfile.TemporaryDirectory() as scratch, catalogue(Path(scratch, "data")) as variables:
        environment = {**os.environ, **variables, "PYTHONPATH": str(_ROOT), "SCHEMATHESIS_HOOKS": "tests.fuzz.hooks"}

        def vedette(*arguments, **options):
            run = subprocess.run([*_VEDETTE, *arguments], env=environment, check=True, capture_output=True, **options)
            return run.stdout.decode().strip()

        def token_of(role):
            vedette("adduser", role, f"--role={role}", "--password-stdin", input=PASSWORD.encode())
            return f"Bearer {vedette('token', role)}"

        with serving([*_VEDETTE, "start"], environment) as link:
            api = "/".join([*link.split("/")[:3], "api/v1"])
            (samples := Path(scratch, "samples.xml")).write_bytes(written(SAMPLES, "marcxml"))
            vedette("import_records", samples)
            _submit_some(api, token_of("cataloguer"))
            command = [sys.executable, "-m", "schemathesis.cli", "run", f"{api}/openapi.json", *_OPTIONS]
            command += [f"--header=Authorization: {token_of('admin')}", f"--max-time={seconds}"]
            return not subprocess.run(command, env=environment, cwd=folder).returncode


def _submit_some(api, token):
    """So that there is something to approve and to return."""
    for number in range(20):
        body = json.dumps({"marc": to_marc_json(authority(f"155 ## $aTerm {number}"))}).encode()
        urlopen(Request(f"{api}/records", body, {"Authorization": token, "Content-Type": "application/json"})).close()
