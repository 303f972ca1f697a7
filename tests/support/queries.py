import re
from contextlib import contextmanager

from django.db import connection
from django.test.utils import CaptureQueriesContext


def count_queries(client, url):
    with CaptureQueriesContext(connection) as queries:
        assert client.get(url).status_code == 200
    return len(queries)


@contextmanager
def tables_scanned():
    """The tables that SQLite plans to read whole, for the queries made inside."""
    scanned = set()

    def explain(execute, sql, params, many, context):
        if sql.startswith("SELECT"):
            plan = execute(f"EXPLAIN QUERY PLAN {sql}", params, many, context).fetchall()
            scanned.update(found[1] for *_, step in plan if (found := re.match(r"SCAN (\w+)", step)))
        return execute(sql, params, many, context)

    with connection.execute_wrapper(explain):
        yield scanned
