from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.accounts.forms import NewUserForm, PersonForm
from catalog.accounts.models import User


class AdmissionForm(forms.Form):
    username = NewUserForm.base_fields["username"]
    role = PersonForm.base_fields["role"]


class LinkForm(forms.Form):
    person = forms.ModelChoiceField(
        User.objects.order_by("username"), label=_("Account"), empty_label=_("Choose an account")
    )
