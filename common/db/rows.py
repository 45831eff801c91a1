"""Rows read without compiling their query anew or calling their constructor: most of the cost."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, models
from django.db.models.base import ModelState
from django.db.models.expressions import RawSQL

Row = TypeVar("Row", bound=models.Model)


def from_values(model: type[Row], names: Sequence[str], values: Iterable[Any]) -> Row:
    """A stored row. The fields that are not named are deferred."""
    row, state = model.__new__(model), ModelState()
    state.adding, state.db = False, DEFAULT_DB_ALIAS
    vars(row).update(zip(names, values, strict=True), _state=state)
    return row


def new_row(model: type[Row], **values: Any) -> Row:
    """Like `model(**values)`, but quick. The model must have no constructor of its own."""
    fixed, made = _defaults(model)
    if not values.keys() <= fixed.keys():
        return model(**values)
    row = model.__new__(model)
    fresh = {name: make() for name, make in made if name not in values}
    vars(row).update(fixed | fresh | values, _state=ModelState())
    return row


@cache
def _defaults(model: type[Row]) -> tuple[dict[str, Any], list[tuple[str, Callable[[], Any]]]]:
    fields = model._meta.concrete_fields
    made = [(x.attname, x.default) for x in fields if x.has_default() and callable(x.default)]
    return {field.attname: field.get_default() for field in fields}, made


class Reader(Generic[Row]):
    """A query that is compiled once, and run with other values for its `slot`s."""

    def __init__(self, rows: models.QuerySet[Row], *, without: Sequence[str] = ()) -> None:
        self.model = rows.model
        fields = [x for x in self.model._meta.concrete_fields if x.name not in without]
        self.names = [field.attname for field in fields]
        self.converted = [(n, x) for n, x in enumerate(fields) if hasattr(x, "from_db_value")]
        self.sql, self.parameters = rows.values_list(*self.names).query.sql_with_params()

    def read(self, **values: Any) -> list[Row]:
        parameters = [values[x] if isinstance(x, _Slot) else x for x in self.parameters]
        with connection.cursor() as cursor:
            cursor.execute(self.sql, parameters)
            found = cursor.fetchall()
        rows = [from_values(self.model, self.names, each) for each in found]
        for place, field in self.converted:
            for row, each in zip(rows, found, strict=True):
                vars(row)[field.attname] = field.from_db_value(each[place], None, None)
        return rows


class _Slot(str):
    pass


def slot(name: str) -> RawSQL:
    return RawSQL("%s", [_Slot(name)])


def among(field: str, name: str) -> models.Func:
    """That the field is one of the ids in a slot."""
    ids = RawSQL("%s::bigint[]", [_Slot(name)])
    options = {"template": "%(expressions)s", "arg_joiner": " = ANY"}
    return models.Func(field, ids, output_field=models.BooleanField(), **options)


@cache
def reader_by(model: type[Row], field: str) -> Reader[Row]:
    """Of the rows whose field is among `ids`."""
    return Reader(model._default_manager.filter(among(field, "ids")))


@cache
def reader_of_all(model: type[Row]) -> Reader[Row]:
    return Reader(model._default_manager.order_by(*model._meta.ordering or ["pk"]))
