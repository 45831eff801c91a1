"""Related rows as plain lists.

Django's prefetching makes a queryset for each parent and relation, and a manager at each use,
which was a third of a bill run's time.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

from django.db import connection, models

from common.db.rows import reader_by

LOADED = "_related_rows"


def load_related(parents: Sequence[models.Model], name: str, *joined: str) -> None:
    """`joined` are the rows' own foreign keys to fetch with them."""
    if not parents:
        return
    relation: Any = parents[0]._meta.get_field(name)
    model, ids = relation.related_model, [parent.pk for parent in parents]
    rows = reader_by(model, relation.field.attname).read(ids=ids)
    if rows and joined:
        found = model._default_manager.filter(pk__in=[row.pk for row in rows])
        rows = found.select_related(*joined)
    set_related(parents, name, rows)


def load_all_related(parents: Sequence[models.Model], joined: Mapping[str, Sequence[str]]) -> None:
    """`load_related` for each name. One query first finds those that have no rows, as most have."""
    if not parents:
        return
    with connection.cursor() as cursor:
        cursor.execute(_any_rows(type(parents[0]), *joined), [[parent.pk for parent in parents]])
        found = cursor.fetchone()
    for name, has_rows in zip(joined, found, strict=True):
        if has_rows:
            load_related(parents, name, *joined[name])
        else:
            for parent in parents:
                vars(parent).setdefault(LOADED, {})[name] = []


@cache
def _any_rows(model: type[models.Model], *names: str) -> str:
    keys: list[Any] = [model._meta.get_field(name).remote_field for name in names]
    tests = (
        f"EXISTS (SELECT FROM {key.model._meta.db_table} WHERE {key.column} = ANY(ids))"
        for key in keys
    )
    return f"SELECT {', '.join(tests)} FROM (SELECT %s::bigint[] AS ids) wanted"


def set_related(parents: Sequence[models.Model], name: str, rows: Iterable[models.Model]) -> None:
    relation: Any = parents[0]._meta.get_field(name)
    by_id = {parent.pk: parent for parent in parents}
    for parent in parents:
        vars(parent).setdefault(LOADED, {})[name] = []
    for row in rows:
        parent = by_id[getattr(row, relation.field.attname)]
        relation.field.set_cached_value(row, parent)
        vars(parent)[LOADED][name].append(row)


def related(parent: models.Model, name: str) -> list[Any]:
    """As `load_related` found them; if it was not asked, as the manager does."""
    loaded = vars(parent).get(LOADED, ())
    return loaded[name] if name in loaded else list(getattr(parent, name).all())


def last_related(parent: models.Model, name: str) -> Any:
    """Like the manager's `last()`."""
    rows = related(parent, name)
    if rows and not rows[0]._meta.ordering:
        return max(rows, key=lambda row: row.pk)
    return rows[-1] if rows else None
