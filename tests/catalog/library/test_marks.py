import pytest

from catalog.integrity.verifying import Verification
from catalog.jobs.models import Job
from catalog.library.versions import changing_profile
from catalog.records.index.models import Heading
from catalog.records.index.writing import finish_upgrade
from catalog.site.profile import replace_profile
from tests.support.batches import work
from tests.support.records import AUTHORITY, authority, publish


def profile_with(field):
    return f"formats: {{{AUTHORITY}: {{fields: {{950: {{label: Local, {field}, subfields: {{a: Term}}}}}}}}}}"


def forms():
    return sorted(Heading.objects.values_list("text", flat=True))


def test_a_field_that_gains_or_loses_a_role_is_indexed_again(admin):
    publish(admin, authority("150 ## $aChats", "950 ## $aMinous"))
    with changing_profile(user=admin):
        replace_profile(profile_with("role: variant"))
    work()
    assert (forms(), list(Verification().faults())) == (["Chats", "Minous"], [])
    replace_profile("")
    finish_upgrade()
    assert forms() == ["Chats"]


@pytest.mark.parametrize("setting", ["required: true", "repeatable: false"])
def test_a_change_that_no_index_depends_on_starts_no_job(admin, setting):
    with changing_profile(user=admin):
        replace_profile(profile_with(setting))
    assert not Job.objects.exists()
