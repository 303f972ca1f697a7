from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial")]

    operations = [
        migrations.AddField("token", "is_read_only", models.BooleanField(default=False, db_default=False)),
        migrations.AddField("attempt", "password_group", models.IntegerField(null=True)),
    ]
