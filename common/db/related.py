"""Related rows as plain lists.

Django's prefetching makes a queryset for each parent and relation, and a manager at each use,
which was a third of a bill run's time.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db import models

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
