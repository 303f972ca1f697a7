from importlib import import_module

from django.db import migrations, models

ask_for_reindex = import_module("catalog.records.migrations.0004_reindex").ask_for_reindex


def _id() -> tuple[str, models.Field]:  # type: ignore[type-arg]
    return "id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")


def _record(related_name: str) -> tuple[str, models.Field]:  # type: ignore[type-arg]
    return "record", models.ForeignKey("records.record", models.CASCADE, related_name=related_name, db_constraint=False)


def _bare_key(to: str, related_name: str, *, null: bool = False) -> models.Field:  # type: ignore[type-arg]
    return models.ForeignKey(
        to, models.DO_NOTHING, null=null, related_name=related_name, db_constraint=False, db_index=False
    )


class Migration(migrations.Migration):
    dependencies = [("records", "0004_reindex")]
    operations = [
        migrations.DeleteModel("Link"),
        migrations.CreateModel(
            "RetiredHeading",
            [
                _id(),
                _record("+"),
                ("position", models.IntegerField()),
                ("role", models.CharField(max_length=12)),
                ("text", models.TextField()),
                ("key", models.TextField()),
                ("sort_key", models.TextField()),
                ("format", models.CharField(max_length=30)),
                ("kind", models.CharField(max_length=30)),
                ("vocabulary", models.CharField(max_length=50)),
            ],
            {"indexes": [models.Index(fields=["sort_key"], name="retired_heading_order")]},
        ),
        migrations.CreateModel(
            "Citation",
            [
                ("id", models.BigIntegerField(primary_key=True, serialize=False)),
                ("statement", models.TextField()),
                ("scope", models.TextField()),
                ("relation", models.CharField(max_length=12)),
                ("vocabulary", models.CharField(max_length=50)),
                ("key", models.TextField()),
                ("text", models.TextField()),
                ("status", models.CharField(max_length=10)),
                ("target", _bare_key("records.record", "+", null=True)),
                ("uses", models.BigIntegerField()),
            ],
            {
                "indexes": [
                    models.Index(fields=["target"], name="citation_target", condition=models.Q(target__isnull=False))
                ]
            },
        ),
        migrations.CreateModel(
            "CitationKey",
            [_id(), ("citation", _bare_key("records.citation", "+")), ("checksum", models.IntegerField())],
            {"indexes": [models.Index(fields=["checksum", "citation"], name="citation_checksum")]},
        ),
        migrations.CreateModel(
            "Link",
            [
                _id(),
                _record("links"),
                ("position", models.IntegerField()),
                ("tag", models.CharField(max_length=3)),
                ("citation", _bare_key("records.citation", "links")),
            ],
            {"indexes": [models.Index(fields=["citation", "record"], name="link_citation")]},
        ),
        migrations.RunPython(ask_for_reindex),
    ]
