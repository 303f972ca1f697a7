from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("batches", "0008_plain_names")]

    operations = [
        migrations.RemoveIndex("item", "item_fingerprint"),
        migrations.AddIndex(
            "item",
            models.Index(
                condition=models.Q(fingerprint__isnull=False), fields=["fingerprint"], name="item_fingerprint"
            ),
        ),
    ]
