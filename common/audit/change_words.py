"""The rows of a history table, in words."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.db.models import Model
from django.utils import timezone
from django.utils.text import capfirst

from common.money import plain


class FieldChange(NamedTuple):
    field: str
    # None where the record was added or deleted.
    was: str | None
    value: str

    def __str__(self) -> str:
        was = "" if self.was is None else f"{self.was or 'empty'} → "
        return f"{self.field}: {was}{self.value or 'empty'}"


def describe(events: Sequence[Any]) -> None:
    """Gives each event `who`, `record_name` and `changes`."""
    if not events:
        return
    model, users = type(events[0]), dict(User.objects.values_list("pk", "username"))
    earlier = model.objects.in_bulk([e.earlier for e in events if e.pgh_label == "update"])
    fields = [
        f for f in model._meta.concrete_fields if f.name != "id" and not f.name.startswith("pgh_")
    ]
    names: dict[Any, dict[Any, Any]] = defaultdict(dict)
    for field in fields:
        if field.is_relation:
            keys = {getattr(row, field.attname) for row in (*events, *earlier.values())}
            names[field] = field.related_model.objects.select_related().in_bulk(keys - {None})
        else:
            names[field] = dict(field.flatchoices)
    tracked = model.pgh_tracked_model
    records = tracked.objects.select_related().in_bulk({event.record_id for event in events})
    for event in events:
        record = records.get(event.record_id)
        has_name = record and tracked.__str__ is not Model.__str__
        event.record_name = str(record) if has_name else capfirst(tracked._meta.verbose_name)
        user = event.pgh_context and event.pgh_context.metadata.get("user")
        customer = event.pgh_context and event.pgh_context.metadata.get("customer")
        other = f"The customer, {customer}" if customer else "A command or job"
        event.who, event.changes = users.get(user, other), []
        before = earlier.get(event.earlier) if event.pgh_label == "update" else None
        for field in fields:
            value = getattr(event, field.attname)
            if (value != getattr(before, field.attname)) if before else value not in (None, "", []):
                was = before and _in_words(getattr(before, field.attname), names[field])
                label = str(field.verbose_name)
                event.changes.append(FieldChange(label, was, _in_words(value, names[field])))


def _in_words(value: Any, names: dict[Any, Any]) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case datetime():
            return f"{timezone.localtime(value):%Y-%m-%d %H:%M:%S}"
        case Decimal():
            return plain(value)
        case list():
            return ", ".join(map(str, value))
        case dict():
            return ", ".join(f"{name} {each}" for name, each in value.items())
    return str(names.get(value, value))
