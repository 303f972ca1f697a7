from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

STATEMENTS = {
    "sqlite": [
        "CREATE VIRTUAL TABLE records_words USING fts5(words, tokenize='ascii', columnsize=0, detail=none, prefix='1 2 3')",
        # Fewer and larger writes: a chunk of an import makes one segment, and segments merge eight at a time.
        "INSERT INTO records_words (records_words, rank) VALUES ('hashsize', 8388608), ('automerge', 8)",
        "CREATE VIRTUAL TABLE records_terms USING fts5vocab(records_words, instance)",
    ],
    "postgresql": [
        "CREATE TABLE records_words (id bigint PRIMARY KEY, words tsvector NOT NULL)",
        "CREATE INDEX records_words_index ON records_words USING gin (words)",
    ],
}


def create(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    for statement in STATEMENTS[schema_editor.connection.vendor]:
        schema_editor.execute(statement)


def drop(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    schema_editor.execute("DROP TABLE IF EXISTS records_terms")
    schema_editor.execute("DROP TABLE records_words")


class Migration(migrations.Migration):
    dependencies = [("records", "0001_initial")]

    operations = [migrations.RunPython(create, drop)]
