from typing import Any

import msgspec
from django.conf import settings
from django.db import migrations, models

from fieldspecs.headings.vocabularies import vocabulary_of
from fieldspecs.record import Record


def fill_vocabularies(apps: Any, schema_editor: Any) -> None:
    headings = apps.get_model("records", "PendingHeading").objects
    for pk, format_name, content in headings.values_list(
        "revision", "revision__format", "revision__content"
    ).distinct():
        vocabulary = vocabulary_of(msgspec.json.decode(content, type=Record), format_name)
        headings.filter(revision=pk).update(vocabulary=str(vocabulary))


class Migration(migrations.Migration):
    dependencies = [("records", "0010_used_headings"), migrations.swappable_dependency(settings.AUTH_USER_MODEL)]

    operations = [
        migrations.AddField(
            "changeset",
            "assignee",
            models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False),
        ),
        migrations.AddField("pendingheading", "vocabulary", models.TextField(default="")),
        migrations.RunPython(fill_vocabularies, migrations.RunPython.noop),
    ]
