import django.db.models.deletion
import django.utils.timezone
from django.apps.registry import Apps
from django.conf import settings
from django.db import migrations, models


def ask_for_reindex(apps: Apps, schema_editor: object) -> None:
    apps.get_model("records", "Counters").objects.update(needs_reindex=True)


class Migration(migrations.Migration):
    dependencies = [
        ("records", "0009_links_profile"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="LeftAlone",
            fields=[
                ("heading", models.BigIntegerField(primary_key=True, serialize=False)),
                ("text", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="UseTally",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("role", models.CharField(max_length=12)),
                ("format", models.CharField(max_length=30)),
                ("kind", models.CharField(max_length=30)),
                ("vocabulary", models.CharField(max_length=50)),
                ("status", models.CharField(max_length=10)),
                ("headings", models.BigIntegerField()),
                ("uses", models.BigIntegerField()),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("role", "format", "kind", "vocabulary", "status"), name="one_use_tally"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="UsedHeading",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("heading", models.BigIntegerField()),
                ("role", models.CharField(max_length=12)),
                ("status", models.CharField(max_length=10)),
                ("format", models.CharField(max_length=30)),
                ("kind", models.CharField(max_length=30)),
                ("vocabulary", models.CharField(max_length=50)),
                ("key", models.TextField()),
                ("text", models.TextField()),
                ("uses", models.BigIntegerField()),
                (
                    "target",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="records.record",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["heading"], name="used_heading"),
                    models.Index(fields=["role", "status", "-uses", "id"], name="used_heading_order"),
                ],
            },
        ),
        migrations.RunPython(ask_for_reindex),
    ]
