"""The forms only check what was typed. `actions` writes it."""

from typing import Any, cast

from django import forms
from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm, UsernameField
from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from catalog.accounts import throttle
from catalog.accounts.models import Labels, Role, User
from catalog.site.code_choices import language_choices

# By the codes of AUTH_PASSWORD_VALIDATORS.
_WEAKNESSES = {
    "password_too_short": _("This password has fewer than 8 characters."),
    "password_too_similar": _("This password is too close to the user name or the e-mail address."),
    "password_too_common": _("This password is one of those that are tried first."),
    "password_entirely_numeric": _("This password has only digits."),
}


class _Form(forms.Form):
    def add_error(self, field: str | None, error: Any) -> None:
        """A refused form opens on its first fault."""
        super().add_error(field, error)
        if faulty := next((name for name in self.fields if name in self.errors), None):
            for name, each in self.fields.items():
                each.widget.attrs["autofocus"] = name == faulty


class SignInForm(AuthenticationForm, _Form):
    error_messages = {
        "invalid_login": _("The user name or the password is wrong, or the account is deactivated. Capitals count.")
    }

    def clean(self) -> dict[str, Any]:
        """Raises `TooManyAttempts`."""
        if self.errors:
            return self.cleaned_data
        assert self.request is not None
        attempt = throttle.count_attempt(self.request, self.cleaned_data["username"], self.cleaned_data["password"])
        super().clean()
        throttle.forgive(attempt)
        return self.cleaned_data


class NewPasswordForm(_Form):
    password1 = forms.CharField(
        label=_("New password"),
        help_text=_("At least 8 characters. Not a common password, only digits, or close to the user name."),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    password2 = forms.CharField(
        label=_("The same password again"), strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )

    def __init__(self, *args: Any, person: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.person = person

    def clean_password1(self) -> str:
        password: str = self.cleaned_data["password1"]
        typed = {name: self.cleaned_data.get(name, "") for name in ("username", "email")}
        try:
            validate_password(password, self.person or User(**typed))
        except forms.ValidationError as refusal:
            raise forms.ValidationError([_WEAKNESSES[str(each.code)] for each in refusal.error_list]) from None
        return password

    def clean_password2(self) -> str:
        again: str = self.cleaned_data["password2"]
        if again != self.cleaned_data.get("password1", again):
            raise forms.ValidationError(_("The two passwords differ. Type them again."), code="mismatch")
        return again


class OwnPasswordForm(NewPasswordForm):
    current = forms.CharField(
        label=_("Current password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )
    field_order = ["current"]

    def __init__(self, *args: Any, request: HttpRequest, **kwargs: Any) -> None:
        super().__init__(*args, person=cast(User, request.user), **kwargs)
        self.request = request

    def clean_current(self) -> None:
        """Raises `TooManyAttempts`: a browser left signed in must not be a way to guess the password."""
        assert self.person is not None
        attempt = throttle.count_attempt(self.request, self.person.username, self.cleaned_data["current"])
        if not self.person.check_password(self.cleaned_data["current"]):
            raise forms.ValidationError(_("This is not your current password."), code="wrong")
        throttle.forgive(attempt)


class NewUserForm(NewPasswordForm):
    username = UsernameField(
        label=_("User name"),
        max_length=150,
        validators=[UnicodeUsernameValidator(message=_("Use only letters, digits and @ . + - _, with no space."))],
        widget=forms.TextInput({"autofocus": True}),
    )
    field_order = ["username"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].label = _("Password")


class _ContactForm(_Form):
    email = forms.EmailField(
        label=_("E-mail address"), help_text=_("Optional. Review notices go there."), required=False, max_length=254
    )
    language = forms.ChoiceField(label=_("Language"), choices=settings.LANGUAGES)


class PreferencesForm(_ContactForm):
    labels = forms.ChoiceField(label=_("Field labels"), choices=Labels.choices)
    cataloguing_language = forms.ChoiceField(
        label=_("Language of cataloguing"),
        help_text=_("Written into the records that you create. It does not follow the language of the interface."),
        required=False,
        choices=lambda: [("", _("That of the library")), *language_choices()],
    )


class PersonForm(_ContactForm):
    role = forms.ChoiceField(
        label=_("Role"),
        help_text=_(
            "A cataloguer edits records. A reviewer also approves changes. "
            "An administrator also imports files and manages accounts."
        ),
        choices=Role.choices,
    )
    field_order = ["role"]


class NewPersonForm(NewUserForm, PersonForm):
    field_order = ["username", "role", "email", "language"]


class TokenForm(_Form):
    name = forms.CharField(label=_("What the token is for"), max_length=100)
    may_write = forms.BooleanField(
        label=_("Let it change records"),
        required=False,
        help_text=_("Leave this off for OpenRefine, a harvester or any other system that only reads."),
    )
