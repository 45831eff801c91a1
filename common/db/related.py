"""Related rows as plain lists.

Django's prefetching makes a queryset for each parent and relation, and a manager at each use,
which was a third of a bill run's time.
"""

from collections.abc import Sequence
from typing import Any

from django.db import models

LOADED = "_related_rows"


def load_related(parents: Sequence[models.Model], name: str, *joined: str) -> None:
    """One query. `joined` are the rows' own foreign keys to fetch with them."""
    if not parents:
        return
    relation: Any = parents[0]._meta.get_field(name)
    by_id = {parent.pk: parent for parent in parents}
    for parent in parents:
        vars(parent).setdefault(LOADED, {})[name] = []
    rows = relation.related_model._default_manager.filter(**{f"{relation.field.name}__in": by_id})
    for row in rows.select_related(*joined) if joined else rows:
        parent = by_id[getattr(row, relation.field.attname)]
        relation.field.set_cached_value(row, parent)
        vars(parent)[LOADED][name].append(row)


def related(parent: models.Model, name: str) -> list[Any]:
    """As `load_related` found them; if it was not asked, as the manager does."""
    loaded = vars(parent).get(LOADED, ())
    return loaded[name] if name in loaded else list(getattr(parent, name).all())
