import pytest

from tests.support.pages import form_values, name_of, parse, post


class Editor:
    """An editor page without a browser: each answer is a whole page, whose form is then the one that is sent."""

    def __init__(self, client, url):
        self.client = client
        self._show(client.get(url, follow=True))

    def _show(self, response):
        self.response = response
        if response.status_code != 302:
            self.page = parse(response)
            self.values = form_values(self.page)
            self.values.update((box.name, box.value) for box in self.page.xpath("//input[@type='hidden'][@form]"))
            self.url = self.page.get_element_by_id("record-form").get("action")
        return response

    def name(self, tag, code):
        return name_of(self.page, tag, code)

    def key(self, tag):
        return self.page.xpath(f"//fieldset[@data-tag='{tag}']/@id")[0]

    def type(self, tag, code, value):
        self.values[self.name(tag, code)] = value
        return self

    def add(self, tag, indicators, *subfields):
        key = f"n{len(self.values)}"
        self.values.update({f"{key}-tag": tag, f"{key}-ind1": indicators[0], f"{key}-ind2": indicators[1]})
        self.values.update({f"{key}-n{index}-{code}": value for index, (code, value) in enumerate(subfields)})
        return self

    def send(self, action, **values):
        return self._show(post(self.client, self.url, {**self.values, "action": action, **values}))

    def keep(self):
        return post(self.client, self.url, {**self.values, "action": "draft"}, headers={"HX-Request": "true"})

    def subfields(self, tag):
        inputs = self.page.xpath(f"//fieldset[@data-tag='{tag}']//*[@data-code]")
        return [(control.get("data-code"), self.values[control.name]) for control in inputs]

    @property
    def tags(self):
        return self.page.xpath("//fieldset/@data-tag")

    @property
    def problems(self):
        """Those beside the inputs, as the field's tag and the problem's code."""
        notes = self.page.xpath("//fieldset//*[@data-problem]")
        return [(note.xpath("ancestor::fieldset/@data-tag")[0], note.get("data-problem")) for note in notes]


@pytest.fixture
def editor_of(client_of):
    return lambda user, target: Editor(
        client_of(user), target if isinstance(target, str) else f"/records/{target.pk}/edit/"
    )
