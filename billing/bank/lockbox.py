"""BAI lockbox files. Banks' layouts differ; docs/files.md gives the one read here."""

import re
from collections.abc import Iterator

from billing.bank.records import Record, item_key
from billing.models import BankItem
from common.money import total


def recognises(head: str) -> bool:
    return bool(re.match(r"1[0-9]{2}.{20}[0-9]{10}.*\n\s*[25]", head))


def read(records: list[Record]) -> Iterator[BankItem]:
    day, batch = None, list[BankItem]()
    for record in records:
        if record.kind == "5":
            day = record.day(15)
        elif record.kind == "6" and day:
            amount, check = record.amount(8, 17), record.text(37, 46).lstrip("0")
            batch.append(
                BankItem(
                    key=item_key(day, amount, record.text(18, 46)),
                    kind=BankItem.Kind.CHECK,
                    date=day,
                    amount=amount,
                    reference=check,
                    payer=record.text(53, 82),
                )
            )
        elif record.kind == "4" and batch:
            batch[-1].memo = f"{batch[-1].memo} {record.text(12)}".strip()
        elif record.kind == "7":
            record.confirm(record.amount(24, 33), total(item.amount for item in batch))
            yield from batch
            batch = []
        elif record.kind not in "1289":
            raise record.refusal(f"a record of type “{record.kind}” cannot stand here")
    if batch or records[-1].kind != "9":
        raise records[-1].refusal(
            "the file is cut short: a batch's total or the trailer is missing"
        )
