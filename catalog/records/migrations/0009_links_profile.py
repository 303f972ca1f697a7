from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("records", "0008_remark_wording")]

    operations = [migrations.AddField("counters", "links_profile", models.TextField(db_default=""))]
