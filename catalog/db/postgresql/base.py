import json
import re
from typing import Any

from django.db.backends.postgresql import base, operations, schema
from psycopg.types.json import Jsonb

from catalog.db.postgresql import escapes, nulls

# Writers and jobs turn sequential scans off. That inflates estimated costs, which would set off JIT compilation.
_PLANNER = "SET jit = off; SET random_page_cost = 1.1"
_FEW_PENDING_WORDS = "SET gin_pending_list_limit = '128kB'"


class DatabaseOperations(operations.DatabaseOperations):
    def adapt_json_value(self, value: Any, encoder: type[json.JSONEncoder] | None) -> Any:
        return Jsonb(value, dumps=lambda given: escapes.escape_json(json.dumps(given, cls=encoder)))


class DatabaseSchemaEditor(schema.DatabaseSchemaEditor):
    def column_sql(self, model: Any, field: Any, include_default: bool = False) -> Any:
        """Text is in code point order whatever the database's locale, which the ranges of sort keys rely on."""
        sql, parameters = super().column_sql(model, field, include_default)
        return sql and re.sub("^text", 'text COLLATE "C"', sql), parameters

    def _create_like_index_sql(self, model: Any, field: Any) -> None:
        """In code point order, the ordinary index serves LIKE too."""


class DatabaseWrapper(base.DatabaseWrapper):
    ops_class = DatabaseOperations
    SchemaEditorClass = DatabaseSchemaEditor
    # SQLite enforces no length, and what one engine has stored must fit in the other.
    data_types = base.DatabaseWrapper.data_types | {"CharField": "text"}

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        connection = super().get_new_connection(conn_params)
        nulls.register(connection.adapters)
        connection.execute(f"{_PLANNER}; {_FEW_PENDING_WORDS}")
        connection.commit()
        return connection
