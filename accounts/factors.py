"""The factors that stand for a carrier on a day."""

from datetime import date
from decimal import Decimal

from accounts.models import Account, FactorReport
from tariffs.filed.filing import Offer


def reported(account: Account, kind: str, day: date) -> FactorReport | None:
    standing = [
        r for r in account.factors.all() if r.kind == kind and (r.effective_date or date.max) <= day
    ]
    return max(standing, key=lambda report: (report.effective_date, report.pk), default=None)


def audit_is_overdue(account: Account, offer: Offer, day: date) -> bool:
    return bool(offer.get("audit_lapse_defaults_piu")) and any(
        audit.due_date < day < (audit.supplied_date or date.max) for audit in account.audits.all()
    )


def usage_piu(account: Account, offer: Offer, day: date) -> Decimal | None:
    """None where the tariff's default applies."""
    report = reported(account, FactorReport.Kind.PIU, day)
    return Decimal(report.percent) if report and not audit_is_overdue(account, offer, day) else None


def facility_piu(account: Account, offer: Offer, day: date) -> Decimal:
    report = reported(account, FactorReport.Kind.FACILITY_PIU, day)
    percent = Decimal(report.percent) if report else usage_piu(account, offer, day)
    return Decimal(offer.get("default_piu", 0)) if percent is None else percent


def change_dates(account: Account) -> list[date | None]:
    """The days on which a factor or a route may change."""
    return [
        *(report.effective_date for report in account.factors.all()),
        *(each.start_date for each in account.interconnections.all()),
        *(
            day
            for audit in account.audits.all()
            if (audit.supplied_date or date.max) > audit.due_date
            for day in (date.fromordinal(audit.due_date.toordinal() + 1), audit.supplied_date)
        ),
    ]
