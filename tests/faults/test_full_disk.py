"""A data folder on a small file system of its own, which is really filled. That takes the right to mount one."""

import os
import shutil
import subprocess

import pytest

from tests.faults.people import Person, terms
from tests.faults.site import Site, wait_until
from tests.support.batches import term
from tests.support.pages import confirmation, form_values, parse, text_of

pytestmark = pytest.mark.exhaustive


class Disk:
    def __init__(self, site):
        self._site, self._filler = site, site.folder.parent / "filler"

    def fill(self, leaving=0):
        # Otherwise SQLite would find room in its log.
        wait_until(lambda: self._site.value("PRAGMA wal_checkpoint(TRUNCATE)") == 0)
        self._filler.write_bytes(bytes(shutil.disk_usage(self._site.folder).free - leaving))

    def make_room(self):
        self._filler.unlink(missing_ok=True)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("disk")
    command = ["mount", "-t", "tmpfs", "-o", "size=48m", "tmpfs", folder]
    if not shutil.which("mount") or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("mounting a small file system takes root on Linux")
    try:
        with Site({"VEDETTE_DATA": str(folder / "data"), "DATABASE_URL": ""}, {"admin": "admin"}) as site:
            site.worker()
            yield site
            site.assert_verified()
    finally:
        subprocess.run(["umount", folder], check=True)


@pytest.fixture(scope="module")
def admin(site):
    return Person(site, site.web(), "admin")


@pytest.fixture
def disk(site, admin):
    disk = Disk(site)
    yield disk
    disk.make_room()


def uploads(site):
    return list(site.folder.glob("uploads/*"))


def test_a_save_is_refused_with_the_cause_and_goes_through_once_there_is_room(site, admin, disk):
    pk = admin.api("POST", "records", marc=term(1, "Westerns", "670 ## $aNote")).expect(201).json["id"]
    form = admin.add_to_note(pk, "typed")
    site.rows("UPDATE accounts_token SET last_used_at = NULL")
    disk.fill()
    assert "disk is full" in admin.save(*form).expect(503).text
    assert "disque du serveur est plein" in admin.api("POST", "records?lang=fr", marc=term(2, "Odes")).json["detail"]
    assert admin.api("GET", f"records/{pk}").expect(200).json["revision"] == 1
    assert "Westerns" in admin.get("/records/?q=west").expect(200).text
    disk.make_room()
    admin.save(*form).expect(200)
    assert "Note typed" in admin.api("GET", f"records/{pk}").text


@pytest.mark.parametrize("is_room_for_the_file", [False, True])
def test_an_upload_is_refused_and_leaves_no_file(site, admin, disk, is_room_for_the_file):
    content = terms("u", 5)
    disk.fill(leaving=os.statvfs(site.folder).f_bsize * is_room_for_the_file)
    assert "disk is full" in admin.upload(content).expect(503).text
    assert not uploads(site)


def test_an_import_stops_says_why_and_is_resumed(site, admin, disk):
    def resume_after_the_disk_fills(start):
        start()
        wait_until(lambda: site.job_status() not in ("waiting", "running"))
        assert "disk is full" in text_of(parse(admin.get(path).expect(200)))
        disk.make_room()
        admin.post(f"{path}act/", {"resume": ""}).expect(302)
        site.finish_jobs()

    content = terms("i", 3000)
    disk.fill(leaving=len(content) + 800_000)
    path = admin.upload(content).expect(200).destination
    resume_after_the_disk_fills(lambda: None)
    disk.fill(leaving=1_500_000)
    resume_after_the_disk_fills(lambda: admin.publish(path).expect(302))
    site.assert_published_once("i", 3000)
    assert not uploads(site)


def test_the_command_that_imports_says_that_the_disk_is_full(site, disk, tmp_path):
    (path := tmp_path / "records.mrc").write_bytes(terms("c", 3000))
    disk.fill(leaving=path.stat().st_size + 200_000)
    result = site.run("import_records", path, "--lang", "fr")
    assert (result.returncode, "le disque du serveur est plein" in result.stderr) == (2, True), result.stderr
    assert "Traceback" not in result.stderr
    assert not uploads(site)


def test_a_profile_that_cannot_be_written_leaves_the_old_one_in_force_and_the_new_one_on_the_page(site, admin, disk):
    def replace(text):
        values = form_values(parse(admin.get("/guide/profile/").expect(200)), "profile")
        asked = admin.post("/guide/profile/", {**values, "text": text, "action": "replace"}).expect(200)
        return admin.post("/guide/profile/", {**values, "text": text, **confirmation(asked)})

    replace("agency: Old").expect(302)
    disk.fill()
    assert "agency: New" in replace("agency: New").expect(503).text
    assert (site.folder / "profile.yaml").read_text() == "agency: Old"
    assert not list(site.folder.glob(".profile.yaml.*"))
    disk.make_room()
    replace("agency: New").expect(302)
