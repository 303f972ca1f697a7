from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("accounts", "0003_cataloguing_language")]

    operations = [
        migrations.AddField("user", name, models.JSONField(blank=True, default=list))
        for name in ("review_languages", "review_vocabularies", "review_kinds", "trusted_kinds")
    ]
