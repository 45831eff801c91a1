"""What every report is made of."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import QuerySet

from common.money import total


class Record(NamedTuple):
    """One of the things that add up to a figure."""

    date: datetime.date
    account: str
    description: str
    amount: Decimal
    invoice: int | None = None


class Row(list[Any]):
    """Its cells. The key names it when a figure's records are asked for."""

    def __init__(
        self, cells: Iterable[Any], key: str, records: Mapping[str, list[Record]] | None = None
    ) -> None:
        super().__init__(cells)
        self.key, self.records = key, records or {}


class Fetched(Sequence[Any]):
    """A query's results, of which only the part that is asked for is read."""

    def __init__(
        self, query: QuerySet[Any, Any], shape: Callable[[Any], Any], length: int | None = None
    ) -> None:
        self.query, self.shape, self._length = query, shape, length

    def __len__(self) -> int:
        if self._length is None:
            self._length = self.query.count()
        return self._length

    def __getitem__(self, part: Any) -> Any:
        found = self.query[part]
        return [*map(self.shape, found)] if isinstance(part, slice) else self.shape(found)

    def __iter__(self) -> Iterator[Any]:
        return map(self.shape, self.query.iterator())


class Records(NamedTuple):
    rows: Sequence[Record]
    total: Decimal

    @classmethod
    def of(cls, records: list[Record]) -> "Records":
        return cls(records, total(each.amount for each in records))


@dataclass(frozen=True)
class Table:
    columns: list[str]
    rows: Sequence[Row]
    totals: list[Any]
    # For each column, whether any row has something in it.
    used: list[bool]
    is_frozen: bool = False
