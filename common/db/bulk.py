import io
import json
import os
import socket
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from operator import attrgetter
from typing import Any

import polars as pl
from django.core.exceptions import EmptyResultSet
from django.core.serializers.json import DjangoJSONEncoder
from django.db import DEFAULT_DB_ALIAS, connection, connections, models
from django.db.models.expressions import DatabaseDefault

# It has no wheel for Linux on ARM, where rows go as CSV, which costs the server more.
HAS_PGPQ = find_spec("pgpq") is not None
# Few, so that the server works on one write while the next is encoded.
ROWS_A_WRITE = 6000
ROWS_THAT_AGE_PLANS = 100
SOCKET_BYTES = 4 * 2**20
NEXT_IDS = """
    SELECT nextval((SELECT pg_get_serial_sequence(%s, 'id')::regclass)) FROM generate_series(1, %s)
"""


def copy_rows(model: type[models.Model], frame: pl.DataFrame) -> None:
    """By COPY. The frame's columns are the table's, by name and by exact type."""
    copier(model, frame)()


def copier(model: type[models.Model], frame: pl.DataFrame) -> Callable[[], None]:
    """`copy_rows`, made ready. Another thread may run it, in the caller's transaction."""
    quote, wrapper = connection.ops.quote_name, connections[DEFAULT_DB_ALIAS]
    wrapper.ensure_connection()
    form, blocks = ("BINARY", _as_binary(frame)) if HAS_PGPQ else ("CSV", _as_csv(frame))
    statement = (
        f"COPY {quote(model._meta.db_table)} ({', '.join(map(quote, frame.columns))}) "
        f"FROM STDIN (FORMAT {form})"
    )

    def run() -> None:
        if not frame.height:
            return
        _widen(wrapper.connection.fileno())
        with (
            wrapper.wrap_database_errors,
            wrapper.connection.cursor() as cursor,
            cursor.copy(statement) as copy,
        ):
            for block in blocks():
                copy.write(block)

    return run


def _as_binary(frame: pl.DataFrame) -> Callable[[], Iterator[bytes]]:
    from pgpq import ArrowToPostgresBinaryEncoder

    table = frame.to_arrow(compat_level=pl.CompatLevel.newest())

    def blocks() -> Iterator[bytes]:
        encoder = ArrowToPostgresBinaryEncoder(table.schema)
        yield encoder.write_header()
        yield from map(encoder.write_batch, table.to_batches(ROWS_A_WRITE))
        yield encoder.finish()

    return blocks


def _as_csv(frame: pl.DataFrame) -> Callable[[], Iterator[bytes]]:
    def blocks() -> Iterator[bytes]:
        for rows in frame.iter_slices(ROWS_A_WRITE):
            # Quoted, an empty text is told from NULL, and no text can end the data.
            yield rows.write_csv(include_header=False, quote_style="non_numeric").encode()

    return blocks


def _widen(descriptor: int) -> None:
    """A local socket holds too little to keep the server busy while this thread waits its turn."""
    with socket.socket(fileno=os.dup(descriptor)) as same, suppress(OSError):
        # TCP widens itself.
        if same.family == socket.AF_UNIX:
            same.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, SOCKET_BYTES)


@contextmanager
def copying_meanwhile(*copiers: Callable[[], None]) -> Iterator[None]:
    """Runs them on a thread, so that the caller can compute while the server writes.

    The connection is theirs until they finish: a query made meanwhile waits for that.
    """

    def after_them(execute: Callable[..., Any], *arguments: Any) -> Any:
        written.result()
        return execute(*arguments)

    with ThreadPoolExecutor(1) as thread:
        written = thread.submit(lambda: [run() for run in copiers])
        with connection.execute_wrapper(after_them):
            yield
        written.result()


def insert_rows(rows: Iterable[models.Model]) -> None:
    """Like bulk_create, by COPY, at a fraction of its cost in Python. Sets each row's id."""
    if not (new := list(rows)):
        return
    meta, quote = new[0]._meta, connection.ops.quote_name
    fields = [
        field
        for field in meta.concrete_fields
        if not isinstance(getattr(new[0], field.attname), DatabaseDefault)
    ]
    read = attrgetter(*(field.attname for field in fields))
    as_json = [(n, f.encoder) for n, f in enumerate(fields) if isinstance(f, models.JSONField)]
    columns = ", ".join(quote(str(field.column)) for field in fields)
    with connection.cursor() as cursor, connection.wrap_database_errors:
        cursor.execute(NEXT_IDS, [meta.db_table, len(new)])
        ids = cursor.fetchall()
        with cursor.copy(f"COPY {quote(meta.db_table)} ({columns}) FROM STDIN") as copy:
            for row, (pk,) in zip(new, ids, strict=True):
                row.pk, row._state.adding, row._state.db = pk, False, connection.alias
                values = list(read(row))
                for place, encoder in as_json:
                    if values[place] is not None:
                        values[place] = json.dumps(values[place], cls=encoder)
                copy.write_row(values)
        if len(new) >= ROWS_THAT_AGE_PLANS:
            # A foreign-key check planned while this table was small would read all of it for
            # each row, until autovacuum came by.
            cursor.execute("DISCARD PLANS")


def update_rows(rows: Sequence[models.Model], fields: Sequence[str]) -> None:
    """Like bulk_update, without building a CASE expression for every value."""
    quote = connection.ops.quote_name
    table = quote(rows[0]._meta.db_table)
    names = [field.attname for field in rows[0]._meta.concrete_fields if field.name in fields]
    values = [{name: getattr(row, name) for name in ("id", *names)} for row in rows]
    with connection.cursor() as cursor:
        cursor.execute(
            f"UPDATE {table} SET "
            f"{', '.join(f'{quote(name)} = new.{quote(name)}' for name in names)} "
            f"FROM json_populate_recordset(NULL::{table}, %s) new "
            f"WHERE {table}.id = new.id AND {table}.id = ANY(%s)",
            [json.dumps(values, cls=DjangoJSONEncoder), [row.pk for row in rows]],
        )


def read_frame(rows: models.QuerySet[Any], **columns: tuple[Any, Any]) -> pl.DataFrame:
    """By COPY, with no Python object made for a row. Each column is a field and its type."""
    schema = {name: kind for name, (_, kind) in columns.items()}
    try:
        sql, parameters = rows.values_list(
            *(f for f, _ in columns.values())
        ).query.sql_with_params()
    except EmptyResultSet:
        return pl.DataFrame(schema=schema)
    content = io.BytesIO()
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(f"COPY ({cursor.mogrify(sql, parameters)}) TO STDOUT (FORMAT csv)") as copy,
    ):
        for block in copy:
            content.write(block)
    if not content.tell():
        return pl.DataFrame(schema=schema)
    return pl.read_csv(content.getvalue(), schema=schema, has_header=False)


def epoch_of(field: str) -> models.Func:
    template = "date_part('epoch', %(expressions)s)::bigint"
    return models.Func(field, template=template, output_field=models.BigIntegerField())


def commit_without_waiting() -> None:
    """For the present transaction, unless it is part of a caller's."""
    if not connection.savepoint_ids:
        with connection.cursor() as cursor:
            cursor.execute("SET LOCAL synchronous_commit = off")
