"""NACHA files of returned entries."""

import re
from collections.abc import Iterator
from datetime import date
from itertools import takewhile

from billing.bank.records import Record, item_key
from billing.models import BankItem
from common.money import total

RECORD_LENGTH = 94
Kind = BankItem.Kind
# An international entry has the most: seven, and those of its correspondent banks.
MOST_ADDENDA = 15
PLACES = {
    "date": "NACHA record 1, 24–29",
    "cents": "record 6, 30–39",
    "account": "record 6, 40–54",
    "payer": "record 6, 55–76",
    "return code": "record 7, 4–6",
    "original trace number": "record 7, 7–21",
}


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
    is_international, in_batch = False, 0
    for place, record in enumerate(records):
        if record.kind == "1":
            day, is_closed = record.day(24), False
        elif record.kind == "5":
            effective, is_international = record.text(70, 75), record.text(51, 53) == "IAT"
            in_batch = len(items)
        elif record.kind == "6":
            addenda = _return_addenda(record, records[place + 1 : place + 1 + MOST_ADDENDA])
            item = _item(record, addenda, day, effective)
            items.append(_international(item) if is_international else item)
        elif record.kind == "8" and record.text(21, 44):
            _confirm_totals(record, 21, items[in_batch:])
        elif record.kind == "9" and record.content.strip("9"):
            _confirm_totals(record, 32, items)
            yield from items
            items, is_closed = [], True
        elif record.kind not in "789":
            raise record.refusal(f"a record of type “{record.kind}” cannot stand here")
    if items or not is_closed:
        raise records[-1].refusal("the file is cut short: its control record is missing")


def _confirm_totals(record: Record, first: int, items: list[BankItem]) -> None:
    for kind, start in ((Kind.RETURNED_DEBIT, first), (Kind.RETURNED_CREDIT, first + 12)):
        found = total(item.amount for item in items if item.kind == kind)
        record.confirm(record.amount(start, start + 11), found)


def _return_addenda(entry: Record, following: list[Record]) -> Record:
    for addenda in takewhile(lambda record: record.kind == "7", following):
        if addenda.content.startswith(("799", "798")):
            return addenda
    raise entry.refusal("this entry is no return: no 799 addenda follows it")


def _international(item: BankItem) -> BankItem:
    """Where ours has an account and a name, it has a foreign bank account. So it waits."""
    item.memo = f"An international (IAT) return of trace number {item.reference}"
    item.reference = item.payer = item.corrected_data = ""
    return item


def _item(entry: Record, addenda: Record, day: date, effective: str) -> BankItem:
    is_debit = entry.number(3, 3, "the transaction code") >= 5
    kind = Kind.RETURNED_DEBIT if is_debit else Kind.RETURNED_CREDIT
    amount, original = entry.amount(30, 39), addenda.text(7, 21)
    item = BankItem(
        key=item_key(effective, amount, original, entry.text(80, 94), entry.text(40, 54)),
        kind=Kind.CORRECTION if addenda.content.startswith("798") else kind,
        date=day,
        amount=amount,
        reference=original,
        payer=entry.text(55, 76),
        memo=entry.text(40, 54),
        return_code=addenda.text(4, 6).upper(),
    )
    if item.kind == Kind.CORRECTION:
        item.corrected_data = addenda.content[35:64]
    return item
