from django.apps.registry import Apps
from django.db import migrations, models


def ask_for_reindex(apps: Apps, schema_editor: object) -> None:
    apps.get_model("records", "Counters").objects.update(needs_reindex=True)


class Migration(migrations.Migration):
    dependencies = [("records", "0011_teams")]
    operations = [
        migrations.CreateModel(
            "Term",
            [
                (
                    "record",
                    models.OneToOneField(
                        "records.record", models.CASCADE, primary_key=True, serialize=False, db_constraint=False
                    ),
                ),
                ("format", models.CharField(max_length=30)),
                ("kind", models.CharField(max_length=30)),
                ("vocabulary", models.CharField(max_length=50)),
                ("sort_key", models.TextField()),
                ("is_top", models.BooleanField()),
                ("languages", models.TextField()),
            ],
            options={
                "indexes": [
                    models.Index(
                        fields=["vocabulary", "kind", "sort_key", "record"],
                        name="top_term",
                        condition=models.Q(is_top=True),
                    )
                ]
            },
        ),
        migrations.RunPython(ask_for_reindex, migrations.RunPython.noop),
    ]
