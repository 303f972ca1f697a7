import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Counters",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("last_record", models.BigIntegerField(default=0)),
                ("last_sequence", models.BigIntegerField(default=0)),
            ],
        ),
        migrations.CreateModel(
            name="Policy",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "rule",
                    models.CharField(
                        choices=[("cataloguers", "Cataloguers"), ("everyone", "Everyone"), ("no_one", "No one")],
                        max_length=12,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Record",
            fields=[
                ("id", models.BigIntegerField(primary_key=True, serialize=False)),
                ("format", models.CharField(max_length=30)),
                ("state", models.CharField(choices=[("live", "Live"), ("deleted", "Deleted")], max_length=10)),
                ("version", models.PositiveIntegerField()),
                ("updated_at", models.DateTimeField()),
                ("heading", models.TextField()),
                ("sort_key", models.TextField()),
                ("kind", models.CharField(max_length=30)),
                ("number", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="ChangeSet",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "origin",
                    models.CharField(
                        choices=[
                            ("edit", "Editor"),
                            ("api", "API"),
                            ("merge", "Merge"),
                            ("split", "Split"),
                            ("links", "Link update"),
                            ("restore", "Restored version"),
                            ("import", "Import"),
                            ("batch", "Batch edit"),
                            ("undo", "Undo"),
                            ("samples", "Sample records"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("submitted", "Submitted"),
                            ("returned", "Returned"),
                            ("withdrawn", "Withdrawn"),
                            ("staged", "Staged"),
                            ("publishing", "Being published"),
                            ("published", "Published"),
                            ("undone", "Undone"),
                        ],
                        db_index=True,
                        default="staged",
                        max_length=10,
                    ),
                ),
                ("reason", models.TextField(blank=True)),
                ("version", models.PositiveIntegerField(default=1)),
                ("token", models.UUIDField(null=True, unique=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("submitted_at", models.DateTimeField(null=True)),
                ("published_at", models.DateTimeField(null=True)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="change_sets",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "mender",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "reviewer",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("format", models.CharField(max_length=30)),
                ("content", models.TextField()),
                (
                    "state",
                    models.CharField(choices=[("live", "Live"), ("deleted", "Deleted")], default="live", max_length=10),
                ),
                (
                    "outcome",
                    models.CharField(
                        choices=[
                            ("pending", "Pending"),
                            ("published", "Published"),
                            ("skipped", "Skipped"),
                            ("replaced", "Replaced"),
                        ],
                        default="pending",
                        max_length=10,
                    ),
                ),
                ("is_upkeep", models.BooleanField(db_default=False, default=False)),
                ("version", models.PositiveIntegerField(null=True)),
                ("sequence", models.BigIntegerField(null=True, unique=True)),
                ("published_at", models.DateTimeField(db_index=True, null=True)),
                (
                    "base",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="records.revision",
                    ),
                ),
                (
                    "change_set",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="records.changeset",
                    ),
                ),
                (
                    "record",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="records.record",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["change_set", "id"], name="revision_order"),
                    models.Index(condition=models.Q(("base__isnull", False)), fields=["base"], name="revision_base"),
                ],
            },
        ),
        migrations.CreateModel(
            name="Remark",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("submitted", "submitted it"),
                            ("revised", "revised it"),
                            ("mended", "mended it"),
                            ("commented", "commented"),
                            ("returned", "returned it"),
                            ("approved", "approved it"),
                            ("withdrawn", "withdrew it"),
                        ],
                        max_length=10,
                    ),
                ),
                ("text", models.TextField(blank=True)),
                ("field", models.TextField(blank=True)),
                ("token", models.UUIDField(null=True, unique=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "change_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="remarks", to="records.changeset"
                    ),
                ),
                (
                    "revision",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="records.revision"
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="record",
            name="current",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="records.revision"
            ),
        ),
        migrations.CreateModel(
            name="Tally",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("format", models.CharField(max_length=30)),
                ("kind", models.CharField(max_length=30)),
                ("vocabulary", models.CharField(max_length=50)),
                ("records", models.BigIntegerField()),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("format", "kind", "vocabulary"), name="tally_shelf")],
            },
        ),
        migrations.CreateModel(
            name="Link",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("relation", models.CharField(max_length=12)),
                ("clue", models.IntegerField()),
                (
                    "record",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="links",
                        to="records.record",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["clue", "relation", "record"], name="link_clue")],
            },
        ),
        migrations.CreateModel(
            name="Identifier",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("tag", models.CharField(max_length=3)),
                ("value", models.TextField()),
                (
                    "record",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="identifiers",
                        to="records.record",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["value"], name="identifier_value")],
            },
        ),
        migrations.CreateModel(
            name="Heading",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.IntegerField()),
                ("role", models.CharField(max_length=12)),
                ("text", models.TextField()),
                ("key", models.TextField()),
                ("sort_key", models.TextField()),
                ("format", models.CharField(max_length=30)),
                ("kind", models.CharField(max_length=30)),
                ("vocabulary", models.CharField(max_length=50)),
                (
                    "record",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="headings",
                        to="records.record",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["sort_key"], name="heading_order")],
            },
        ),
        migrations.CreateModel(
            name="PendingHeading",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("role", models.CharField(max_length=12)),
                ("kind", models.CharField(max_length=30)),
                ("sort_key", models.TextField()),
                (
                    "revision",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pending_headings",
                        to="records.revision",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["sort_key"], name="pending_heading_order"),
                ],
            },
        ),
    ]
