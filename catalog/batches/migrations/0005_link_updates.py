from django.db import migrations, models


def _id() -> tuple[str, models.Field]:  # type: ignore[type-arg]
    return "id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")


class Migration(migrations.Migration):
    dependencies = [("batches", "0004_corrections")]
    operations = [
        migrations.AddField(
            "batch",
            "follows",
            models.ForeignKey("records.changeset", models.PROTECT, null=True, related_name="followers"),
        ),
        migrations.CreateModel(
            "Unchanged",
            [
                _id(),
                ("batch", models.ForeignKey("batches.batch", models.CASCADE, related_name="unchanged")),
                ("record_ids", models.JSONField()),
            ],
        ),
        migrations.CreateModel(
            "LinkUpdate",
            [
                _id(),
                (
                    "batch",
                    models.ForeignKey("batches.batch", models.CASCADE, related_name="link_updates", db_index=False),
                ),
                ("record", models.ForeignKey("records.record", models.PROTECT, related_name="+", db_index=False)),
                (
                    "revision",
                    models.ForeignKey(
                        "records.revision", models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False
                    ),
                ),
                ("new_heir", models.BigIntegerField(null=True)),
                ("doubt", models.CharField(blank=True, max_length=20)),
                ("is_left_out", models.BooleanField()),
                ("before", models.TextField()),
                ("after", models.TextField()),
            ],
            {
                "constraints": [
                    models.UniqueConstraint(fields=["batch", "record", "revision", "doubt"], name="one_link_update")
                ]
            },
        ),
    ]
