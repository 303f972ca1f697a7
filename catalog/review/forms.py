from collections.abc import Iterator
from uuid import UUID, uuid5

from django import forms
from django.http import QueryDict

from catalog.site.parameters import number_from


class DecisionForm(forms.Form):
    """The review page. Beside these, it sends `note-NAME` and `quote-NAME` for each field (see `cards.Notes`)."""

    data: QueryDict

    version = forms.IntegerField(min_value=1, max_value=2**31 - 1)
    token = forms.UUIDField()
    comment = forms.CharField(required=False)

    def field_comments(self) -> Iterator[tuple[str, str, str]]:
        """The revision's id, the field in line notation, and the text."""
        for key, texts in self.data.lists():
            name = key.removeprefix("note-")
            if name != key and (text := _clean("\n".join(texts)).strip()):
                yield name.partition("-")[0], _clean(self.data.get(f"quote-{name}", "")), text

    def token_for(self, *content: str) -> UUID:
        """The same when a double click sends the form twice."""
        return uuid5(self.cleaned_data["token"], "\n".join(content))

    def numbers(self, name: str) -> list[int]:
        return [number for value in self.data.getlist(name) if (number := number_from(value))]


def _clean(text: str) -> str:
    """A page could not show a NUL, or send it back."""
    return text.replace("\0", "").replace("\r\n", "\n")
