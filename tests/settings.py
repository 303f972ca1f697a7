"""The product's settings, with a data folder and a database file of the test run's own."""

import atexit
import os
import shutil
import tempfile

from tests.support import databases

os.environ["VEDETTE_DATA"] = tempfile.mkdtemp(prefix="vedette-tests-")
os.environ["VEDETTE_TIME_ZONE"] = "UTC"
# Never the developer's own, for this process or for the commands that it starts.
os.environ["DATABASE_URL"] = databases.new_url() if databases.SERVER else ""
atexit.register(shutil.rmtree, os.environ["VEDETTE_DATA"], ignore_errors=True)

from catalog.settings import *  # noqa: E402, F403
from catalog.settings import DATA_DIR, DATABASES  # noqa: E402

os.environ["DATABASE_URL"] = ""
if not databases.SERVER:
    # A file, not memory, so that threads and locks behave as they do in production.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
