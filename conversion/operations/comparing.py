"""The parallel run: an earlier system's bills beside a preview of ours."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from django import forms
from django.db import transaction

from accounts.models import Account
from billing.models import BillRunItem
from billing.operations.runs import complete_run, plan_run
from common.files.tabular.forms import TOTAL
from common.files.tabular.words import Wanted
from common.money import ZERO
from conversion.models import ComparedBill, Comparison
from conversion.operations.loads import SentFile, accounts_named
from conversion.operations.open_items import SignedMoneyField

WANTED = (
    Wanted("amount", ["new|current charges", "amount|amt|charges|total"], also="bill|billed"),
)


class _BillRow(forms.Form):
    account = forms.CharField(max_length=30)
    amount = SignedMoneyField()


def compare_bills(*, file: SentFile, day: date) -> Comparison:
    """No invoice is stored. An account's rows are added up, and one that either side lacks is 0."""
    rows = file.rows(_BillRow({}), "old_bills", WANTED)
    theirs: dict[str, Decimal] = defaultdict(lambda: ZERO)
    known = accounts_named(rows)
    for line, row in rows.items():
        number = row["account"].upper()
        # With two columns, a row of totals has every cell that a bill's has.
        if number not in known and TOTAL.fullmatch(number):
            file.reading.notes.append(f"Line {line} is a row of totals, and was skipped.")
        else:
            theirs[number] += row["amount"]
    run = complete_run(plan_run(bill_date=day, is_preview=True, user=file.user))
    items = {each.account.number.upper(): each for each in run.items.select_related("account")}
    accounts = {number: each.account for number, each in items.items()}
    others = Account.objects.filter(pk__in=known.values())
    accounts |= {each.number.upper(): each for each in others}
    bills = [
        _compared(number, accounts.get(number), theirs.get(number), items.get(number))
        for number in {*theirs, *(number for number, each in items.items() if _has_news(each))}
    ]
    with transaction.atomic():
        comparison = Comparison.objects.create(run=run, file_name=file.name[:255])
        for bill in bills:
            bill.comparison = comparison
        bills.sort(key=lambda bill: (-abs(bill.difference), bill.number))
        ComparedBill.objects.bulk_create(bills, batch_size=2000)
    return comparison


def _has_news(item: BillRunItem) -> bool:
    return item.status != BillRunItem.Status.NOTHING_DUE


def _compared(
    number: str, account: Account | None, theirs: Decimal | None, item: BillRunItem | None
) -> ComparedBill:
    ours = (item.amount if item else None) or ZERO
    if account is None:
        note = "There is no such account here."
    elif item is None or not _has_news(item):
        note = "No bill of ours is due on that day."
    else:
        note = item.reason or ("The file has no bill for it." if theirs is None else "")
    return ComparedBill(
        number=account.number if account else number,
        account=account,
        theirs=theirs or ZERO,
        ours=ours,
        difference=ours - (theirs or ZERO),
        note=note,
        lines=(item.lines if item else None) or [],
    )
