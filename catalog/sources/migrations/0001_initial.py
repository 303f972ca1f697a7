from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Source",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, unique=True, verbose_name="Name")),
                ("address", models.CharField(max_length=500, verbose_name="SRU address")),
                (
                    "version",
                    models.CharField(
                        choices=[("1.1", "1.1"), ("1.2", "1.2"), ("2.0", "2.0")],
                        default="1.2",
                        max_length=3,
                        verbose_name="SRU version",
                    ),
                ),
                ("schema", models.CharField(default="marcxml", max_length=100, verbose_name="Record schema")),
                ("word_query", models.CharField(default="{}", max_length=200, verbose_name="Query for a word")),
                ("number_query", models.CharField(blank=True, max_length=200, verbose_name="Query for a number")),
                ("is_enabled", models.BooleanField(default=True, verbose_name="Offer it to cataloguers")),
            ],
            options={
                "ordering": ["name"],
            },
        ),
    ]
