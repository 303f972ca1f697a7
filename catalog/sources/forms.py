from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext

from catalog.sources.models import PLACEHOLDER, Source


class SourceForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Source
        fields = ["name", "address", "version", "schema", "word_query", "number_query", "is_enabled", "offers_terms"]
        help_texts = {
            "address": _("For another Vedette, with a read-only token: https://example.org/sru?token=…"),
            "schema": _("The name under which the source offers MARCXML or MarcXchange."),
            "word_query": _("In CQL, with {} where each word goes, as in: dc.title = {}"),
            "number_query": _("Optional. In CQL, with {} where the number goes, as in: rec.identifier = {}"),
        }
        error_messages = {"name": {"unique": _("Another source has this name.")}}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.protocol != "sru":
            names = ["name", "address", "is_enabled", *(["offers_terms"] if self.instance.has_records else [])]
            self.fields = {name: self.fields[name] for name in names}
            self.fields["address"].label, self.fields["address"].help_text = pgettext("source", "Address"), ""

    def clean_address(self) -> str:
        address = checked_address(self.cleaned_data["address"])
        if "@" in urlsplit(address).netloc:
            raise forms.ValidationError(_("An address cannot hold a user name or a password."), "credentials")
        return address

    def clean_word_query(self) -> str:
        return _with_placeholder(self.cleaned_data["word_query"])

    def clean_number_query(self) -> str:
        return _with_placeholder(self.cleaned_data["number_query"])


def checked_address(address: str) -> str:
    try:
        parts = urlsplit(address)
        fit = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        fit = False
    if not fit or not address.isprintable() or " " in address:
        raise forms.ValidationError(_("Give an address that starts with http:// or https://."), "address")
    return address


def _with_placeholder(query: str) -> str:
    """The quotation marks that one would write by habit are dropped, since the term brings its own."""
    if query and PLACEHOLDER not in query:
        raise forms.ValidationError(_("Write {} where the searched text goes."), "placeholder")
    return query.replace(f'"{PLACEHOLDER}"', PLACEHOLDER)
