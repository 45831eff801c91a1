"""Puts a demo account at each stage of collection."""

from datetime import date, timedelta
from decimal import Decimal

from accounts.models import Account
from billing.operations.deposits import demand_deposit, take_deposit
from disputes.models import Notice, ServiceAction
from disputes.operations.complaints import record_complaint
from disputes.operations.disputes import open_dispute
from disputes.operations.notices import arrange_payment, draft_notice, send_notice
from disputes.operations.service import cut_off
from disputes.queries.case import Case


def stage_collection(accounts: dict[str, Account], start: date, today: date) -> None:
    """The daily job then drafts a notice for the one slow payer left."""
    take_deposit(account=accounts["D1001"], amount=Decimal(200), day=start, reference="Check 990")
    demand_deposit(
        account=accounts["D1002"],
        amount=Decimal(30),
        day=today,
        monthly_estimate=Decimal(40),
        instalments=3,
    )
    invoice = accounts["D1009"].invoices.latest("number")
    open_dispute(
        invoice=invoice,
        amount=Decimal(12),
        reason="We were closed when these calls were made.",
        day=today,
    )
    record_complaint(
        account=accounts["D1001"],
        nature="The toll-free number rang busy for a day.",
        is_written=True,
        received_date=today,
        today=today,
    )
    arrange_payment(
        account=accounts["D1012"],
        amount=Decimal(45),
        first_date=today + timedelta(7),
        parts=3,
        day=today,
    )
    _notify(accounts["D1011"], today - timedelta(2))
    for number, kind in (
        ("D1008", ServiceAction.Kind.SUSPEND),
        ("D1013", ServiceAction.Kind.DISCONNECT),
    ):
        # The disconnection must fall after the last bill, which is dated the first of the month.
        notice = _notify(accounts[number], today.replace(day=1) - timedelta(20))
        case = Case.of(notice.account, today)
        day = case.calendar.earliest_cut(
            case.ground(notice.ground), today.replace(day=1) - timedelta(1)
        )
        if day <= today:
            cut_off(account=notice.account, kind=kind, day=day)


def _notify(account: Account, day: date) -> Notice:
    return send_notice(
        notice=draft_notice(account=account, day=day), day=day, method=Notice.Method.MAIL
    )
