from typing import Any

from django.db import migrations, models

_SPARSE_TOO = ' and aut.status any "validated sparse"'


def complete_presets(apps: Any, schema_editor: Any) -> None:
    """A preset was copied when it was switched on. What an admin has since changed in it stays."""
    sources = apps.get_model("feeds", "Source").objects
    bnf = sources.filter(address="https://catalogue.bnf.fr/api/SRU")
    bnf.filter(word_query="aut.anywhere all {}").update(word_query="aut.anywhere all {}" + _SPARSE_TOO)
    bnf.filter(number_query="").update(number_query="aut.recordid all {}" + _SPARSE_TOO)
    sources.filter(address="https://services.dnb.de/sru/authorities", number_query="").update(number_query="NID = {}")


class Migration(migrations.Migration):
    dependencies = [("feeds", "0001_initial")]

    operations = [
        migrations.AddField("source", "protocol", models.CharField(max_length=20, default="sru", db_default="sru")),
        migrations.RunPython(complete_presets, migrations.RunPython.noop),
    ]
