from django.apps.registry import Apps
from django.db import migrations, models


def rename_reason(apps: Apps, _schema_editor: object) -> None:
    apps.get_model("batches", "Item").objects.filter(reason="mended").update(reason="corrected")


class Migration(migrations.Migration):
    dependencies = [("batches", "0007_added_mappings")]

    operations = [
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
                    ("corrected", "It was corrected in the editor."),
                    ("mapped", "The file only adds mappings to it."),
                ],
                max_length=10,
            ),
        ),
        migrations.RunPython(rename_reason),
    ]
