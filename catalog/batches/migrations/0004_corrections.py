import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("batches", "0003_reasons_to_hold"),
        ("records", "0006_kept_errors"),
    ]

    operations = [
        migrations.AddField(
            model_name="download",
            name="written",
            field=models.PositiveIntegerField(null=True),
        ),
        migrations.AlterField(
            model_name="item",
            name="reason",
            field=models.CharField(
                blank=True,
                choices=[
                    ("edited", "The record was created, edited or deleted here, not by an import."),
                    ("ambiguous", "Several records of the catalogue match it."),
                    ("older", "It is older, by its 005, than the version that it would replace."),
                    (
                        "no_issuer",
                        "Its number does not say who gave it, and the record that has it too may be another.",
                    ),
                    ("cites", "It has a number of its own, and cites that of another record of the same vocabulary."),
                    ("shared", "It shares a number with another record, which does not prove that they are the same."),
                    ("heading", "It has no number, and another record of the vocabulary has its heading or nearly."),
                    ("repeated", "The file gives the same record again further on, with other content."),
                    ("twice", "Another version of it, from the same file, is already loaded."),
                    ("overtaken", "The record was changed in the meantime."),
                    ("kept", "It was decided to leave the catalogue as it is."),
                    ("decided", "It was held, and it was decided to load it."),
                    ("mended", "It was corrected in the editor."),
                ],
                max_length=10,
            ),
        ),
        migrations.CreateModel(
            name="Correction",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.BigIntegerField()),
                ("content", models.TextField()),
                (
                    "batch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="corrections",
                        to="batches.batch",
                    ),
                ),
                (
                    "combined_with",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="records.revision"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("batch", "number"), name="one_correction")],
            },
        ),
    ]
