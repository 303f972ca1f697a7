from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("records", "0006_kept_errors")]

    operations = [migrations.AddField("changeset", "decision", models.JSONField(null=True))]
