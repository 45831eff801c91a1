"""Three customers who pay by bank debit. One debit comes back for lack of funds."""

import io
from datetime import date, timedelta

from django.utils import timezone

from accounts.models import Account
from autopay.models import Debit
from autopay.operations.authorities import give_authority
from autopay.operations.files import fetch_file, make_file
from autopay.operations.settling import settle_debits
from autopay.rules.banking_days import banking_days_after, on_or_before
from billing.operations.bank import import_bank_file
from common.models import Company
from common.money import to_cents
from common.periods import midnight

# Their check digits are right, but no bank's number begins with 99.
OUR_BANK, THEIR_BANK = "990000013", "991234561"
DEBITED = ("D1002", "D1005", "D1009")


def start_debits(accounts: dict[str, Account], day: date) -> None:
    Company.objects.filter(ach_routing="").update(
        ach_routing=OUR_BANK, ach_bank_name="Example Bank (demo)", ach_company_id="1000000000"
    )
    for place, number in enumerate(DEBITED, start=1):
        give_authority(
            account=accounts[number],
            routing=THEIR_BANK,
            bank_account=f"00000{place}{place}{place}{place}",
            kind="checking",
            authorized_date=day,
        )


def collect_debits(*, before: date, returns_one: bool = False) -> None:
    """Each day's file, as staff would have made and sent it."""
    scheduled = Debit.objects.filter(status=Debit.Status.SCHEDULED, date__lt=before)
    done = date.min
    while debit := scheduled.filter(date__gt=done).order_by("date", "pk").first():
        done = debit.date
        day = on_or_before(debit.date - timedelta(days=1))
        now = midnight(day, timezone.get_current_timezone_name()) + timedelta(hours=15)
        if file := make_file(day=day, now=now).file:
            fetch_file(file=file, now=now)
            settle_debits(today=file.settlement_date)
        debit.refresh_from_db()
        if returns_one and debit.payment and (day := banking_days_after(debit.date)) < before:
            import_bank_file(file=io.BytesIO(_return_of(debit, day)), name="demo-returns.ach")
            returns_one = False


def _return_of(debit: Debit, day: date) -> bytes:
    cents, name = to_cents(debit.amount), debit.account.name.encode("ascii", "ignore").decode()
    records = [
        f"101 {OUR_BANK} {THEIR_BANK}{day:%y%m%d}0600A094101",
        f"{'5225EXAMPLE':69}{debit.date:%y%m%d}",
        f"626{OUR_BANK}{0:017}{cents:010}{debit.account.number:15}{name:22.22}  1{1:015}",
        f"799R01{debit.trace}",
        "8225",
        f"9{0:030}{cents:012}{0:012}",
    ]
    return "\n".join(f"{record:94}" for record in records).encode()
