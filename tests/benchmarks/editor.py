"""The editor's requests through the whole Django stack, against the sign-in page."""

from itertools import count
from urllib.parse import urlencode

from django.test import Client

from catalog.accounts.models import Role, User
from catalog.records.models import Record
from tests.benchmarks.harness import medians
from tests.support.pages import form_values, name_of, parse
from tests.support.records import authority, publish


def _record(user, size):
    """001, 003, 005, 008 and 040, a heading, and the usual tracings and notes up to `size` fields."""
    kinds = ["450 ## $aVariante {}$xHistoire", "550 ## $wg$aTerme générique {}", "670 ## $aSource {}, 2019$b(été)"]
    return publish(user, authority(f"150 ## $aSujet {size}", *(kinds[n % 3].format(n) for n in range(size - 6))))


def _get(client, url, **headers):
    def action():
        assert client.get(url, headers=headers).status_code == 200

    return action


def _save(client, record):
    url = f"/records/{record.pk}/edit/"
    page = parse(client.get(url))
    values, name, turns = form_values(page), name_of(page, "670", "b"), count()
    del values[name], values["base"]
    rest = urlencode(values)
    current = Record.objects.filter(pk=record.pk).values_list("current_id", flat=True)

    def action():
        body = f"{rest}&{name}={next(turns)}&base={current.get()}"
        assert client.post(url, body, content_type="application/x-www-form-urlencoded").status_code == 302

    return action


def run(report):
    user = User.objects.create(username="admin", role=Role.ADMIN)
    visitor, client = Client(SERVER_NAME="localhost"), Client(SERVER_NAME="localhost")
    client.force_login(user)
    small, large = _record(user, 20), _record(user, 500)
    times = medians(
        100,
        sign_in=_get(visitor, "/accounts/login/"),
        open=_get(client, f"/records/{small.pk}/edit/"),
        save=_save(client, small),
        add=_get(client, "/editor/marc21-authority/subfield/?key=f6&tag=150&code=x&present=a", hx_request="true"),
    )
    for name, label, target in [
        ("open", "open 20 fields", 8),
        ("save", "save 20 fields", 8),
        ("add", "add a subfield", 2),
    ]:
        report.ratio(label, times[name], "sign-in page", times["sign_in"], target=target)
    each = medians(15, open=_get(client, f"/records/{large.pk}/edit/"), save=_save(client, large))
    for name, seconds in each.items():
        report.ratio(f"{name} 500 fields, each field", seconds / 500, "each of 20", times[name] / 20, target=1)
