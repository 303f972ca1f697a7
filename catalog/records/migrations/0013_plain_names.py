from django.apps.registry import Apps
from django.db import migrations, models


def rename_kind(apps: Apps, _schema_editor: object) -> None:
    apps.get_model("records", "Remark").objects.filter(kind="mended").update(kind="corrected")


class Migration(migrations.Migration):
    dependencies = [("records", "0012_terms")]

    operations = [
        migrations.RenameField("changeset", "mender", "corrector"),
        migrations.RenameField("revision", "is_upkeep", "is_automatic"),
        migrations.RemoveConstraint("tally", "tally_shelf"),
        migrations.AddConstraint(
            "tally", models.UniqueConstraint(fields=["format", "kind", "vocabulary"], name="tally_category")
        ),
        migrations.AlterField(
            model_name="remark",
            name="kind",
            field=models.CharField(
                choices=[
                    ("submitted", "submitted it"),
                    ("revised", "revised it"),
                    ("corrected", "corrected it"),
                    ("commented", "commented"),
                    ("returned", "returned it"),
                    ("approved", "approved it"),
                    ("withdrawn", "withdrew it"),
                ],
                max_length=10,
            ),
        ),
        migrations.RunPython(rename_kind),
    ]
