"""A carrier's factors, audits, routes and joint users."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction

from accounts.circuits import interconnection
from accounts.factors import kinds_taken
from accounts.models import Account, FactorAudit, FactorReport, Interconnection, JointUser
from accounts.operations.locking import lock_account
from accounts.queries import offer_on
from common.errors import Refusal
from common.money import total
from common.periods import add_months, cycle_containing
from tariffs.models import Tariff
from tariffs.queries import published_filings


def lock_carrier(account: Account) -> Account:
    account = lock_account(account)
    if account.tariff.kind != Tariff.Kind.ACCESS:
        raise Refusal("This is for carriers' accounts only.")
    return account


def next_bill_period(account: Account, day: date) -> date:
    """A factor never applies to the cycle in which it arrived, or to any before."""
    if day <= account.start_date:
        return account.start_date
    return cycle_containing(day, account.cycle_day).end


@transaction.atomic
def report_factor(
    *, account: Account, kind: str, percent: int, received_date: date, awaits_review: bool = False
) -> FactorReport:
    """`percent` is as the carrier's report states it.

    A PVU waits to be verified. With `awaits_review`, for the carrier's own entry, so does a PIU.
    """
    account = lock_carrier(account)
    offer = offer_on(account, received_date)
    report = FactorReport(account=account, kind=kind, percent=percent, received_date=received_date)
    if kind not in kinds_taken(offer):
        raise Refusal(
            f"{offer.tariff} takes no {report.get_kind_display()}: one PIU covers all usage.",
            field="kind",
        )
    family = "piu" if report.is_piu else "pvu"
    months, last_day = offer.get(f"{family}_report_months"), offer.get(f"{family}_report_last_day")
    is_update = (
        account.factors.filter(kind=kind).exclude(status=FactorReport.Status.REJECTED).exists()
    )
    if (
        is_update
        and months
        and not (received_date.month in months and received_date.day <= last_day)
    ):
        names = ", ".join(f"{date(2000, month, 1):%B}" for month in months)
        raise Refusal(
            f"An update must arrive by day {last_day} of {names} "
            f"({offer.cite(f'{family}_report_months')}).",
            field="date",
        )
    if report.is_piu:
        report.percent = 100 - percent if offer.get("piu_reported_as") == "intrastate" else percent
        if not awaits_review:
            report.status = FactorReport.Status.VERIFIED
            report.effective_date = _piu_applies_from(account, received_date, is_update=is_update)
    report.save()
    return report


def _piu_applies_from(account: Account, received_date: date, *, is_update: bool) -> date:
    if is_update and offer_on(account, received_date).get("piu_update_waits_a_month"):
        return add_months(received_date, 1, day_of_month=account.cycle_day)
    return next_bill_period(account, received_date)


@transaction.atomic
def review_factor(*, report: FactorReport, decision: str, day: date) -> FactorReport:
    """`decision` is the new status. Until it is verified, the earlier factor stands."""
    account = lock_carrier(report.account)
    report.refresh_from_db()
    filings = published_filings()
    offer = offer_on(account, day, filings)
    if not report.is_open or day < report.received_date:
        raise Refusal(
            f"This report is {report.status}, and was received on {report.received_date}."
        )
    if report.is_piu:
        # The tariff dates a PIU from its arrival, however long we take to look at it.
        if decision == FactorReport.Status.VERIFIED:
            earlier = account.factors.filter(kind=report.kind, pk__lt=report.pk)
            is_update = earlier.exclude(status=FactorReport.Status.REJECTED).exists()
            report.effective_date = _piu_applies_from(
                account, report.received_date, is_update=is_update
            )
    elif decision == FactorReport.Status.QUESTIONED:
        report.support_due_date = day + timedelta(days=offer.get("pvu_information_days", 0))
    elif decision == FactorReport.Status.VERIFIED:
        if report.support_due_date and day > report.support_due_date:
            raise Refusal(
                f"Its support was due by {report.support_due_date} "
                f"({offer.cite('pvu_information_days')}).",
                field="date",
            )
        cap = filings.state_rule(account.tariff.state, "pvu_cap", day)
        if cap and offer.get("pvu_is_capped") and report.percent > cap.value:
            raise Refusal(f"A PVU may not exceed {cap.text}% ({offer.cite('pvu_is_capped')}).")
        report.effective_date = next_bill_period(account, day)
    report.status = decision
    report.save()
    return report


@transaction.atomic
def request_audit(*, account: Account, day: date) -> FactorAudit:
    account = lock_carrier(account)
    offer, last = offer_on(account, day), account.audits.last()
    if last:
        earliest = add_months(last.requested_date, offer.get("audit_interval_months", 0))
        if day < earliest and not (last.found_deviation and offer.get("audit_lapse_defaults_piu")):
            raise Refusal(
                f"The next audit may be asked for on {earliest} "
                f"({offer.cite('audit_interval_months')}).",
                field="date",
            )
    return account.audits.create(
        requested_date=day, due_date=day + timedelta(days=offer.get("audit_days", 0))
    )


@transaction.atomic
def close_audit(*, audit: FactorAudit, supplied_date: date, found_deviation: bool) -> FactorAudit:
    lock_carrier(audit.account)
    audit.refresh_from_db()
    if audit.supplied_date or supplied_date < audit.requested_date:
        raise Refusal("The data was supplied already, or the date is before the request.")
    audit.supplied_date, audit.found_deviation = supplied_date, found_deviation
    audit.save()
    return audit


@transaction.atomic
def set_interconnection(*, account: Account, start_date: date, **route: Any) -> Interconnection:
    """What `route` leaves out stays as it was on that day."""
    account = lock_carrier(account)
    office = route.get("office")
    before = interconnection(account, office.pk if office else route.get("office_id"), start_date)
    kept = {
        name: getattr(before, name)
        for name in ("wire_center_v", "wire_center_h", "billing_percent", "local_rate")
    }
    return account.interconnections.create(start_date=start_date, **kept | route)


@transaction.atomic
def set_joint_user(
    *,
    account: Account,
    name: str,
    percent: Decimal,
    address: str | None = None,
    email: str | None = None,
) -> JointUser:
    """A share of 0 takes the user off later bills. An address left out stays as it was."""
    account = lock_carrier(account)
    if total(user.percent for user in account.joint_users.exclude(name=name)) + percent > 100:
        raise Refusal("The shares would come to more than 100%.", field="percent")
    given = {"percent": percent, "address": address, "email": email}
    values = {field: value for field, value in given.items() if value is not None}
    return account.joint_users.update_or_create(name=name, defaults=values)[0]
