from typing import Any

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


def spare_idref(apps: Any, schema_editor: Any) -> None:
    """One search of it takes eleven calls, which is too many for each pause in typing."""
    apps.get_model("feeds", "Source").objects.filter(protocol="idref").update(offers_terms=False)


class Migration(migrations.Migration):
    dependencies = [
        ("batches", "0007_added_mappings"),
        ("feeds", "0002_idref_and_fuller_presets"),
    ]

    operations = [
        migrations.CreateModel(
            name="Subscription",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, verbose_name="Name")),
                ("address", models.CharField(max_length=500, verbose_name="OAI-PMH address")),
                ("set_spec", models.CharField(blank=True, max_length=200, verbose_name="Set")),
                ("prefix", models.CharField(blank=True, max_length=100, verbose_name="Metadata prefix")),
                ("start", models.CharField(blank=True, max_length=10, verbose_name="Leave out what changed before")),
                (
                    "schedule",
                    models.CharField(
                        choices=[
                            ("never", "By hand only"),
                            ("hourly", "Every hour"),
                            ("daily", "Every day"),
                            ("weekly", "Every week"),
                        ],
                        default="daily",
                        max_length=10,
                        verbose_name="Schedule",
                    ),
                ),
                (
                    "hour",
                    models.PositiveSmallIntegerField(
                        choices=[(hour, f"{hour:02}:00") for hour in range(24)],
                        default=2,
                        verbose_name="Time of a daily or weekly harvest",
                    ),
                ),
                (
                    "only_held",
                    models.BooleanField(default=False, verbose_name="Take only the records that the catalogue holds"),
                ),
                (
                    "publishes",
                    models.BooleanField(default=False, verbose_name="Publish each harvest without a preview"),
                ),
                ("keep", models.CharField(blank=True, max_length=400, verbose_name="Local fields to keep")),
                (
                    "replace_edited",
                    models.BooleanField(default=False, verbose_name="Replace records edited here without asking"),
                ),
                (
                    "keep_errors",
                    models.BooleanField(
                        default=False, verbose_name="Load records that have errors, to correct them later"
                    ),
                ),
                (
                    "is_enabled",
                    models.BooleanField(
                        default=False, verbose_name="Switched on: follow the schedule, and let cataloguers compare"
                    ),
                ),
                ("due_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["name", "pk"],
            },
        ),
        migrations.AddField(
            model_name="source",
            name="offers_terms",
            field=models.BooleanField(
                db_default=True, default=True, verbose_name="Also offer its headings while they type"
            ),
        ),
        migrations.CreateModel(
            name="Harvest",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("scope", models.TextField()),
                ("since", models.CharField(blank=True, max_length=20)),
                ("until", models.CharField(blank=True, max_length=20)),
                ("publishes", models.BooleanField()),
                ("is_empty", models.BooleanField(default=False)),
                ("idle_deletions", models.BigIntegerField(default=0)),
                ("started_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "batch",
                    models.OneToOneField(
                        null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to="batches.batch"
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="batches.job"
                    ),
                ),
                (
                    "subscription",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="harvests", to="feeds.subscription"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Copy",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.TextField()),
                ("format", models.CharField(max_length=30)),
                ("content", models.TextField()),
                ("opened_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "source",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="feeds.source"),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["number"], name="copy_number")],
            },
        ),
        migrations.CreateModel(
            name="HarvestedRecord",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("identifier", models.TextField()),
                ("number", models.TextField()),
                ("format", models.CharField(max_length=30)),
                ("content", models.TextField()),
                (
                    "subscription",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="records",
                        to="feeds.subscription",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["number"], name="harvested_number")],
                "constraints": [
                    models.UniqueConstraint(fields=("subscription", "identifier"), name="one_harvested_record")
                ],
            },
        ),
        migrations.RunPython(spare_idref, migrations.RunPython.noop),
    ]
