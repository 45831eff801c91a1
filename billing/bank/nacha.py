"""NACHA files of returned entries."""

import re
from collections.abc import Iterator
from datetime import date

from billing.bank.records import Record, item_key
from billing.models import BankItem
from common.money import total

RECORD_LENGTH = 94
Kind = BankItem.Kind


def recognises(head: str) -> bool:
    return bool(re.match(r"1[0-9]{2}.{20}[0-9]{6}.{5}094", head))


def unblocked(lines: list[str]) -> list[str]:
    """Some banks write no line breaks."""
    return [
        line[start : start + RECORD_LENGTH]
        for line in lines
        for start in range(0, max(len(line), 1), RECORD_LENGTH)
    ]


def read(records: list[Record]) -> Iterator[BankItem]:
    day, effective, items, is_closed = records[0].day(24), "", list[BankItem](), False
    for record, following in zip(records, [*records[1:], records[0]], strict=True):
        if record.kind == "1":
            day, is_closed = record.day(24), False
        elif record.kind == "5":
            effective = record.text(70, 75)
        elif record.kind == "6":
            items.append(_item(record, following, day, effective))
        elif record.kind == "9" and record.content.strip("9"):
            for kind, first in ((Kind.RETURNED_DEBIT, 32), (Kind.RETURNED_CREDIT, 44)):
                found = total(item.amount for item in items if item.kind == kind)
                record.confirm(record.amount(first, first + 11), found)
            yield from items
            items, is_closed = [], True
        elif record.kind not in "789":
            raise record.refusal(f"a record of type “{record.kind}” cannot stand here")
    if items or not is_closed:
        raise records[-1].refusal("the file is cut short: its control record is missing")


def _item(entry: Record, addenda: Record, day: date, effective: str) -> BankItem:
    if not addenda.content.startswith(("799", "798")):
        raise entry.refusal("this entry is no return: no 799 addenda follows it")
    is_debit = entry.number(3, 3, "the transaction code") >= 5
    kind = Kind.RETURNED_DEBIT if is_debit else Kind.RETURNED_CREDIT
    amount, original = entry.amount(30, 39), addenda.text(7, 21)
    return BankItem(
        key=item_key(effective, amount, original, entry.text(80, 94), entry.text(40, 54)),
        kind=Kind.CORRECTION if addenda.content.startswith("798") else kind,
        date=day,
        amount=amount,
        reference=original,
        payer=entry.text(55, 76),
        memo=entry.text(40, 54),
        return_code=addenda.text(4, 6),
    )
