from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("records", "0005_link_table"),
    ]

    operations = [
        migrations.AddField(
            model_name="counters",
            name="errors_profile",
            field=models.CharField(db_default="", max_length=64),
        ),
        migrations.AddField(
            model_name="record",
            name="errors",
            field=models.TextField(null=True),
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(condition=models.Q(("errors__isnull", False)), fields=["id"], name="record_with_errors"),
        ),
    ]
