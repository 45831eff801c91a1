import io
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl
from django.core.exceptions import EmptyResultSet
from django.db import connection, models
from pgpq import ArrowToPostgresBinaryEncoder

ROWS_A_WRITE = 20_000


def copy_rows(model: type[models.Model], frame: pl.DataFrame) -> None:
    """Binary COPY. The frame's columns are the table's, by name and by exact type."""
    if frame.is_empty():
        return
    quote = connection.ops.quote_name
    table = frame.to_arrow()
    encoder = ArrowToPostgresBinaryEncoder(table.schema)
    statement = (
        f"COPY {quote(model._meta.db_table)} ({', '.join(map(quote, frame.columns))}) "
        "FROM STDIN (FORMAT BINARY)"
    )
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(statement) as copy,
    ):
        copy.write(encoder.write_header())
        for batch in table.to_batches(ROWS_A_WRITE):
            copy.write(encoder.write_batch(batch))
        copy.write(encoder.finish())


def update_rows(rows: Sequence[models.Model], fields: Sequence[str]) -> None:
    """Like bulk_update, without building a CASE expression for every value."""
    meta, quote = rows[0]._meta, connection.ops.quote_name
    columns = [field for field in meta.concrete_fields if field.name in fields]
    assignments = ", ".join(f"{quote(str(field.column))} = %s" for field in columns)
    with connection.cursor() as cursor:
        cursor.executemany(
            f"UPDATE {quote(meta.db_table)} SET {assignments} WHERE id = %s",
            [
                [
                    *(f.get_db_prep_save(getattr(row, f.attname), connection) for f in columns),
                    row.pk,
                ]
                for row in rows
            ],
        )


def read_frame(rows: models.QuerySet[Any, Any], schema: Mapping[str, Any]) -> pl.DataFrame:
    """A `values_list` query as a frame, by COPY, with no Python object made for a row."""
    try:
        sql, parameters = rows.query.sql_with_params()
    except EmptyResultSet:
        return pl.DataFrame(schema=schema)
    content = io.BytesIO()
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(f"COPY ({sql}) TO STDOUT (FORMAT csv)", parameters) as copy,
    ):
        for block in copy:
            content.write(block)
    if not content.tell():
        return pl.DataFrame(schema=schema)
    return pl.read_csv(content.getvalue(), schema=schema, has_header=False)


def epoch_of(field: str) -> models.Func:
    template = "date_part('epoch', %(expressions)s)::bigint"
    return models.Func(field, template=template, output_field=models.BigIntegerField())
