from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("accounts", "0002_read_only_tokens_and_password_groups")]

    operations = [
        migrations.AddField(
            "user", "cataloguing_language", models.CharField(blank=True, db_default="", default="", max_length=3)
        ),
    ]
