"""A carrier that lives month by month: calls, bills, payments, disputes and closings."""

import random
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from django.db.models import Sum

from accounts.models import Account
from benchmarks.files import write_accounts, write_calls
from benchmarks.harness import command
from billing.models import Invoice, LineKind, TaxRate
from billing.operations import changes, deposits, payments
from billing.operations.settling import refresh_open_debts
from common.errors import Refusal
from common.models import Company
from common.periods import ONE_DAY, Period, add_months
from disputes.models import Dispute
from disputes.operations import disputes
from tariffweb.demo.carriers import access_file, open_carriers

CALLS_AN_ACCOUNT, RECORDS_A_DAY = 100, 200
# Of the retail accounts, each month.
DISPUTING, CLOSING = 0.01, 0.004
TAXES = {"State sales tax": "state", "Municipal excise": "local", "Federal excise": "federal"}


class Carrier:
    def __init__(self, folder: Path, accounts: int, first_month: date) -> None:
        self.folder, self.count, self.chance = folder, accounts, random.Random(36)
        command("import_accounts", write_accounts(folder / "accounts.csv", accounts))
        open_carriers(first_month)
        Company.objects.update_or_create(pk=1, defaults={"bills_automatically": True})
        kinds = [LineKind.USAGE, LineKind.RECURRING, LineKind.ONE_TIME]
        for percent, (name, level) in enumerate(TAXES.items(), start=2):
            TaxRate.objects.create(
                name=name, level=level, percent=percent, kinds=kinds, start_date=first_month
            )
        retail = list(Account.objects.filter(number__startswith="B").order_by("pk"))
        self.chance.shuffle(retail)
        tenth = accounts // 10
        # They never pay and are never cut off, which is the most history that there can be.
        self.never_paying = {each.pk for each in retail[:tenth]}
        holders = 0
        for account in retail[tenth // 2 :]:
            if holders < tenth:
                holders += self._take_deposit(account, first_month)

    def _take_deposit(self, account: Account, day: date) -> bool:
        try:
            deposits.take_deposit(
                account=account, amount=Decimal(50), monthly_estimate=Decimal(100), day=day
            )
        except Refusal:
            return False
        return True

    def load_calls(self, month: date) -> None:
        path, calls = self.folder / "calls.csv", self.count * CALLS_AN_ACCOUNT
        closed = Account.objects.exclude(end_date=None).values_list("number", flat=True)
        silent = {int(number[1:]) for number in closed}
        command("import_calls", write_calls(path, calls, self.count, month, silent))
        records = access_file(Period(month, add_months(month, 1)), records_a_day=RECORDS_A_DAY)
        path.write_bytes(records)
        command("import_calls", path, "--timezone", "America/Chicago")

    def live(self, month: date) -> None:
        """What happens between that month's bill run and the next."""
        for dispute in Dispute.objects.filter(status=Dispute.Status.OPEN):
            upheld = dispute.amount if dispute.pk % 2 else Decimal(0)
            disputes.resolve_dispute(
                dispute=dispute, credit=upheld, finding="Looked into", day=month + timedelta(3)
            )
        bills = list(Invoice.objects.filter(date=month, kind=Invoice.Kind.BILL).order_by("pk"))
        for bill in self.chance.sample(bills, round(self.count * DISPUTING)):
            line = bill.lines.filter(kind=LineKind.USAGE, amount__gt=1).first()
            with suppress(Refusal):
                disputes.open_dispute(
                    invoice=bill,
                    line=line,
                    amount=Decimal(1),
                    reason="Not our calls",
                    day=month + timedelta(5),
                )
        self._collect(month + timedelta(12))
        staying = Account.objects.filter(number__startswith="B", end_date=None).order_by("pk")
        for account in self.chance.sample(list(staying), round(self.count * CLOSING)):
            # At the month's end, so that its calls can all be billed.
            last = add_months(month, 1) - ONE_DAY
            changes.close_account(account=account, last_date=last, notice_date=month)

    def _collect(self, day: date) -> None:
        refresh_open_debts()
        owing = Account.objects.annotate(owed=Sum("open_debts__amount")).filter(owed__gt=0)
        rows = ["account,date,amount,reference"]
        for account in owing.exclude(pk__in=self.never_paying, end_date=None):
            if account.pk in self.never_paying:
                payments.write_off(account=account, amount=account.owed, day=day, reason="Gone")
            else:
                rows.append(f"{account.number},{day},{account.owed},Paid {day:%B %Y}")
        (path := self.folder / "payments.csv").write_text("\n".join(rows) + "\n")
        command("import_payments", path)
