from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("editor", "0001_initial")]

    operations = [migrations.AddField("draft", "converted_from", models.TextField(blank=True))]
