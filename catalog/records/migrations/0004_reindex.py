from django.apps.registry import Apps
from django.db import migrations, models


def ask_for_reindex(apps: Apps, schema_editor: object) -> None:
    apps.get_model("records", "Counters").objects.update(needs_reindex=True)


class Migration(migrations.Migration):
    dependencies = [("records", "0003_link_checksum")]
    operations = [
        migrations.AddField("counters", "needs_reindex", models.BooleanField(db_default=False)),
        migrations.RunPython(ask_for_reindex),
    ]
