from typing import Any

from django.db import migrations, models


def keep_to_copying(apps: Any, schema_editor: Any) -> None:
    """Whoever added a source for copying did not agree that it would receive what cataloguers type."""
    apps.get_model("feeds", "Source").objects.update(offers_terms=False)


class Migration(migrations.Migration):
    dependencies = [("feeds", "0003_harvests_and_copies")]

    operations = [
        migrations.AlterField(
            "source",
            "offers_terms",
            models.BooleanField("Also offer its headings while they type", default=False, db_default=False),
        ),
        migrations.RunPython(keep_to_copying, migrations.RunPython.noop),
    ]
