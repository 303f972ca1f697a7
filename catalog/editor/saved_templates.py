from django.db.models import Q, QuerySet

from catalog.accounts.models import Role, User
from catalog.editor.form.rows import FieldRow, leader_of
from catalog.editor.models import SavedTemplate
from catalog.records.models import encode
from fieldspecs.record import LEADER, Record
from fieldspecs.spec.formats import FormatSpec


def visible_to(user: User) -> QuerySet[SavedTemplate]:
    return SavedTemplate.objects.filter(Q(owner=user) | Q(is_shared=True)).select_related("owner").order_by("name")


def save(rows: list[FieldRow], spec: FormatSpec, *, user: User, name: str, is_shared: bool) -> None:
    """Empty rows are kept, to be filled in. A template of the user's with the same name is replaced."""
    user.require_role(Role.CATALOGUER)
    record = Record(leader_of(rows), tuple(row.as_typed() for row in rows if row.tag != LEADER))
    values = {"is_shared": is_shared, "content": encode(record)}
    SavedTemplate.objects.update_or_create(owner=user, format=spec.name, name=name, defaults=values)


def delete(template: SavedTemplate, *, user: User) -> None:
    user.require_role(Role.CATALOGUER if template.owner_id == user.pk else Role.ADMIN)
    template.delete()
