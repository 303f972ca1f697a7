from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("records", "0007_decision"),
    ]

    operations = [
        migrations.AlterField(
            model_name="remark",
            name="kind",
            field=models.CharField(
                choices=[
                    ("submitted", "submitted it"),
                    ("revised", "revised it"),
                    ("mended", "corrected it"),
                    ("commented", "commented"),
                    ("returned", "returned it"),
                    ("approved", "approved it"),
                    ("withdrawn", "withdrew it"),
                ],
                max_length=10,
            ),
        ),
    ]
