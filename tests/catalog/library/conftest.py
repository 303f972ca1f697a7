import pytest

from tests.support.pages import confirmation, form_values, parse, post


@pytest.fixture
def client(client_of, admin):
    return client_of(admin)


@pytest.fixture
def send(client):
    """Opens a settings page and sends its form with some values changed. None unticks a box."""

    def send_form(address, changes, *, confirm=True):
        values = {**form_values(parse(client.get(address)), "settings"), **changes}
        values = {name: value for name, value in values.items() if value is not None}
        response = post(client, address, values)
        if confirm and response.status_code == 200:
            response = post(client, address, {**values, **confirmation(response)})
        return response

    return send_form
