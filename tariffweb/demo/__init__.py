"""A fictional company with four months of history, made through the real operations."""

import io
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction

from accounts.models import Account
from accounts.operations.details import name_account_code
from accounts.operations.importing import import_accounts
from accounts.operations.services import start_service
from billing.models import Payment, TaxRate
from billing.operations.adjustments import request_adjustment
from billing.operations.changes import join_master
from billing.operations.delivery import make_print_batch
from billing.operations.drafts import authorise_drafts
from billing.operations.payments import take_payment
from billing.operations.runs import complete_run, plan_run
from common.models import Company
from common.periods import Period, add_months, midnight
from rating.operations.importing import import_file
from rating.operations.sources import save_source
from tariffweb.demo.bank_debits import DEBITED, collect_debits, start_debits
from tariffweb.demo.carriers import import_access, open_carriers
from tariffweb.demo.collection import stage_collection
from tariffweb.demo.desk import stage_desk
from tariffweb.demo.files import CITIES, SLOW_PAYERS, account_file, call_file
from tariffweb.demo.month_end import stage_month_end
from tariffweb.demo.moving_in import stage_moving_in
from tariffweb.demo.portal import stage_portal
from tariffweb.demo.slips import stage_slips
from tariffweb.running.daily import run_daily
from tariffweb.running.progress import Progress, silent

MONTHS = 4


@transaction.atomic
def load_demo(*, today: date, progress: Progress = silent) -> bool:
    """Loads nothing, and says so, if there is any account already."""
    if Account.objects.exists():
        return False
    start = add_months(today.replace(day=1), -MONTHS)
    progress("Demo: opening accounts ...")
    _set_up_company(start)
    accounts = {
        a.number: a for a in import_accounts(file=io.BytesIO(account_file(start)), name="demo")
    }
    join_master(account=accounts["D1005"], master=accounts["D1004"], day=start)
    start_service(account=accounts["D1006"], fee_code="time-of-day-routing", start_date=start)
    authorise_drafts(
        account=accounts["D1007"],
        method=Payment.Method.BANK,
        last_digits="0000",
        day=add_months(start, MONTHS - 1),
    )
    start_debits(accounts, start)
    open_carriers(start)
    switch = save_source(
        code="demo-switch",
        name="Demo switch",
        timezone="America/New_York",
        dial_out_prefixes=["9"],
        home_area_code="304",
    )
    for code, label in (("10", "Sales"), ("20", "Repairs")):
        name_account_code(account=accounts["D1001"], code=code, label=label)
    for month in range(MONTHS + 1):
        period = Period(add_months(start, month), min(add_months(start, month + 1), today))
        if period:
            progress(f"Demo: calls and bills of {period.start:%B %Y} ...")
            import_file(
                file=io.BytesIO(call_file(period)),
                name=f"demo-switch-{period.start:%Y-%m}.csv",
                source=switch,
            )
            import_access(period)
        if month < MONTHS:
            _bill_and_collect(period.end, is_last=month == MONTHS - 1, today=today)
            next_bill = min(add_months(period.end, 1), today)
            collect_debits(before=next_bill, returns_one=month == MONTHS - 3)
    progress("Demo: disputes, notices and desk work ...")
    request_adjustment(
        account=accounts["D1003"],
        amount=Decimal(-75),
        reason="Calls dropped for a week",
        day=today,
        user=None,
    )
    stage_collection(accounts, start, today)
    stage_desk(accounts, today)
    stage_moving_in(today)
    stage_slips(today)
    stage_portal(accounts, midnight(today, "America/New_York"))
    run_daily(today=today)
    stage_month_end(start, today)
    return True


def _set_up_company(start: date) -> None:
    Company.objects.filter(name="").update(
        name="Example Telephone Company (demo)",
        address="100 Sample Plaza\nExampleton, WV 25991",
        phone="(800) 555-0199",
    )
    # Kept to the demo's own towns, so that they touch no account opened beside it.
    zip_codes = [code for _, code in CITIES]
    sample = {
        "citation": "Sample rate, not law",
        "state": "WV",
        "zip_codes": zip_codes,
        "start_date": start,
    }
    TaxRate.objects.create(name="Sample state tax", level="state", percent=Decimal(4), **sample)
    TaxRate.objects.create(
        name="Sample city tax", level="local", city="Exampleton", percent=Decimal(2), **sample
    )
    TaxRate.objects.create(name="Sample 911 fee", level="local", per_line=Decimal("0.75"), **sample)


def _bill_and_collect(day: date, *, is_last: bool, today: date) -> None:
    run = complete_run(plan_run(bill_date=day))
    if not is_last:
        make_print_batch(now=midnight(day, "America/New_York"))
    for invoice in run.invoices.select_related("account"):
        paid = day + timedelta(days=8 + invoice.account_id % 14)
        is_drafted = is_last and invoice.account.draft_authorities.exists()
        if (
            paid <= today
            and invoice.balance > 0
            and invoice.account.number not in (*SLOW_PAYERS, *DEBITED)
            and not is_drafted
        ):
            take_payment(
                account=invoice.account,
                amount=invoice.balance,
                day=paid,
                reference=f"Check {1000 + invoice.number}",
            )
