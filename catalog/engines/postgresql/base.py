import json
from typing import Any

from django.db.backends.postgresql import base, operations, schema
from psycopg.types.json import Jsonb

from catalog.engines.postgresql import nulls

# Statistics lag far behind an import, and a plan made for an empty table reads a full one for every record. Our
# queries all have an index, so the planner is told to use it. That inflates costs, which would set off compilation.
_PLANNER = "SET enable_seqscan = off; SET jit = off; SET random_page_cost = 1.1"


class DatabaseOperations(operations.DatabaseOperations):
    def adapt_json_value(self, value: Any, encoder: type[json.JSONEncoder] | None) -> Any:
        return Jsonb(value, dumps=lambda given: nulls.escape_json(json.dumps(given, cls=encoder)))


class DatabaseSchemaEditor(schema.DatabaseSchemaEditor):
    def _create_like_index_sql(self, model: Any, field: Any) -> None:
        """In code point order, the ordinary index serves LIKE too."""


class DatabaseWrapper(base.DatabaseWrapper):
    ops_class = DatabaseOperations
    SchemaEditorClass = DatabaseSchemaEditor
    # Code point order whatever the database's locale, which the ranges of sort keys rely on, and no length limit.
    data_types = base.DatabaseWrapper.data_types | dict.fromkeys(["CharField", "TextField"], 'text COLLATE "C"')

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        connection = super().get_new_connection(conn_params)
        nulls.register(connection.adapters)
        connection.execute(_PLANNER)
        connection.commit()
        return connection
