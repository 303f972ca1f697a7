from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.batches.options import protected_tags
from catalog.sources.forms import checked_address
from catalog.sources.models import Subscription

_OAI_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")


class SubscriptionForm(forms.ModelForm):  # type: ignore[type-arg]
    start = forms.DateField(
        label=_("Leave out what changed before"),
        required=False,
        widget=forms.DateInput({"type": "date"}),
        help_text=_("Optional. If the catalogue was loaded from the source’s file, the date of that file."),
    )

    class Meta:
        model = Subscription
        fields = [
            *("name", "address", "set_spec", "prefix", "start", "only_held", "keep", "replace_edited", "keep_errors"),
            *("publishes", "schedule", "hour", "is_enabled"),
        ]
        help_texts = {
            "address": _("For another Vedette, with a read-only token: https://example.org/oai?token=…"),
            "set_spec": _("Optional. A part of the repository, such as authorities:person."),
            "prefix": _("Optional. By default, the one under which the source offers MARC."),
            "keep": _("Tags such as 9XX or 667. A replaced record keeps these fields as they are here."),
        }

    def clean_address(self) -> str:
        return checked_address(self.cleaned_data["address"])

    def clean_start(self) -> str:
        day = self.cleaned_data["start"]
        if day and day > timezone.localdate():
            raise forms.ValidationError(_("This date has not come yet."), "future")
        return day.isoformat() if day else ""

    def clean_keep(self) -> str:
        try:
            return ",".join(protected_tags(self.cleaned_data["keep"]))
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "address" in data:
            data |= split_request(data["address"], data.get("set_spec", ""), data.get("prefix", ""))
            other = listed_as(data["address"], data["set_spec"])
            if other and other != self.instance:
                self.add_error("address", _("“%(name)s” already follows this address and set.") % {"name": other})
        return data


def split_request(address: str, set_spec: str, prefix: str) -> dict[str, str]:
    """People often have a whole request in place of the address. Its set and prefix count unless others are given."""
    parts = urlsplit(address)
    given = dict(parse_qsl(parts.query))
    query = urlencode({name: value for name, value in given.items() if name not in _OAI_ARGUMENTS})
    return {
        "address": parts._replace(query=query, fragment="").geturl(),
        "set_spec": set_spec or given.get("set", ""),
        "prefix": prefix or given.get("metadataPrefix", ""),
    }


def listed_as(address: str, set_spec: str) -> Subscription | None:
    wanted = Subscription(address=address).repository
    return next((each for each in Subscription.objects.filter(set_spec=set_spec) if each.repository == wanted), None)
