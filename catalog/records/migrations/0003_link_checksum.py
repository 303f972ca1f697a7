from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("records", "0002_words")]
    operations = [
        migrations.RemoveIndex("link", "link_clue"),
        migrations.RenameField("link", "clue", "checksum"),
        migrations.AddIndex("link", models.Index(fields=["checksum", "relation", "record"], name="link_checksum")),
    ]
