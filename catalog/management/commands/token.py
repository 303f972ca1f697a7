from typing import Any

from django.core.management import CommandParser
from django.utils.translation import gettext as _

from catalog.accounts.forms import TokenForm
from catalog.accounts.models import User
from catalog.accounts.tokens import create_token
from catalog.management import base


class Command(base.Command):
    help = "Print a new API token for an account."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="the account's user name")
        parser.add_argument("--label", help="what the token is for, as the account's page will list it")
        parser.add_argument("--read-only", action="store_true", help="a token that cannot write, for other systems")

    def handle(self, *args: Any, name: str, label: str | None, read_only: bool, **options: Any) -> None:
        given = name + (label or "")
        if given != given.encode(errors="replace").decode():
            self.refuse(_("An argument is not in UTF-8."))
        user = User.objects.filter(username=User.normalize_username(name)).first()
        if user is None:
            self.refuse(_("There is no account named %(name)s.") % {"name": name})
        if not user.is_active:
            self.refuse(_("The account %(name)s is deactivated.") % {"name": name})
        form = TokenForm({"name": label or _("Command line")})
        if not form.is_valid():
            self.refuse("\n".join(f"--label: {error}" for error in form.errors["name"]))
        self.stdout.write(create_token(form.cleaned_data["name"], user=user, read_only=read_only))
