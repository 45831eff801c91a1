"""BAI lockbox files. Banks' layouts differ; docs/files.md gives the one read here."""

import re
from collections.abc import Iterator

from billing.bank.records import Record, item_key
from billing.models import BankItem
from common.money import ZERO, total

PLACES = {
    "deposit date": "lockbox record 5, 15–20",
    "cents": "record 6, 8–17",
    "check number": "record 6, 37–46",
    "payer": "record 6, 53–82",
    "memo": "record 4, from 12",
}


def recognises(head: str) -> bool:
    return bool(re.match(r"1[0-9]{2}.{20}[0-9]{10}.*\n\s*[25]", head))


def read(records: list[Record]) -> Iterator[BankItem]:
    day, box, batch, in_box = None, "", list[BankItem](), ZERO
    # For checks whose bank fields are empty: the key that each has without its place.
    unplaced: dict[str, str] = {}
    for record in records:
        if record.kind == "5":
            day, box = record.day(15), record.text(8, 14)
        elif record.kind == "6" and day:
            amount, check = record.amount(8, 17), record.text(37, 46).lstrip("0")
            key = item_key(day, amount, record.text(18, 46))
            if not (record.text(18, 36).strip("0 ") and check):
                # Nothing else tells this check from another payer's of the same amount.
                placed = item_key(key, box, record.text(2, 7), record.text(53, 82))
                unplaced[placed], key = key, placed
            batch.append(
                BankItem(
                    key=key,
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
            in_box += record.amount(24, 33)
            _keep_stored_keys(batch, unplaced)
            yield from batch
            batch = []
        elif record.kind == "8":
            if record.text(25, 34):
                record.confirm(record.amount(25, 34), in_box)
            in_box = ZERO
        elif record.kind not in "129":
            raise record.refusal(f"a record of type “{record.kind}” cannot stand here")
    if batch or records[-1].kind != "9":
        raise records[-1].refusal(
            "the file is cut short: a batch's total or the trailer is missing"
        )


def _keep_stored_keys(batch: list[BankItem], unplaced: dict[str, str]) -> None:
    """A check stored under the key without its place is still known when its file comes again."""
    if not (items := [item for item in batch if item.key in unplaced]):
        return
    stored = BankItem.objects.filter(key__in=[unplaced[item.key] for item in items])
    known = set(stored.values_list("key", "payer", "memo"))
    for item in items:
        if (same := (unplaced[item.key], item.payer, item.memo)) in known:
            known.remove(same)
            item.key = same[0]
