"""The factors that stand for a carrier on a day."""

from datetime import date
from decimal import Decimal

from accounts.models import Account, FactorReport
from common.db.related import related
from tariffs.filed.access_classes import AccessClass
from tariffs.filed.filing import Offer

# The kinds of report that a tariff's `separate_pius` may allow, by the word that it uses.
SEPARATE_PIUS: dict[str, str] = {
    "terminating": FactorReport.Kind.TERMINATING_PIU,
    "toll_free": FactorReport.Kind.TOLL_FREE_PIU,
}


def reported(account: Account, kind: str, day: date) -> FactorReport | None:
    standing = [
        r
        for r in related(account, "factors")
        if r.kind == kind and (r.effective_date or date.max) <= day
    ]
    return max(standing, key=lambda report: (report.effective_date, report.pk), default=None)


def audit_is_overdue(account: Account, offer: Offer, day: date) -> bool:
    return bool(offer.get("audit_lapse_defaults_piu")) and any(
        audit.due_date < day < (audit.supplied_date or date.max)
        for audit in related(account, "audits")
    )


def kinds_taken(offer: Offer) -> list[str]:
    """The kinds of report that the tariff lets a carrier make."""
    allowed = offer.get("separate_pius", ())
    barred = [kind for word, kind in SEPARATE_PIUS.items() if word not in allowed]
    return [kind for kind in FactorReport.Kind.values if kind not in barred]


def usage_report(
    account: Account, offer: Offer, day: date, traffic: AccessClass | None = None
) -> FactorReport | None:
    """The traffic's own PIU, or else the general one. None where the tariff's default applies."""
    if audit_is_overdue(account, offer, day):
        return None
    own = None
    if traffic:
        word = "toll_free" if traffic.is_queried else traffic.direction
        if word in offer.get("separate_pius", ()):
            own = reported(account, SEPARATE_PIUS[word], day)
    return own or reported(account, FactorReport.Kind.PIU, day)


def usage_piu(account: Account, offer: Offer, day: date) -> Decimal | None:
    """The general PIU. None where the tariff's default applies."""
    report = usage_report(account, offer, day)
    return Decimal(report.percent) if report else None


def facility_piu(account: Account, offer: Offer, day: date) -> Decimal:
    report = reported(account, FactorReport.Kind.FACILITY_PIU, day)
    percent = Decimal(report.percent) if report else usage_piu(account, offer, day)
    return Decimal(offer.get("default_piu", 0)) if percent is None else percent


def change_dates(account: Account) -> list[date | None]:
    """The days on which a factor or a route may change."""
    return [
        *(report.effective_date for report in related(account, "factors")),
        *(each.start_date for each in related(account, "interconnections")),
        *(
            day
            for audit in related(account, "audits")
            if (audit.supplied_date or date.max) > audit.due_date
            for day in (date.fromordinal(audit.due_date.toordinal() + 1), audit.supplied_date)
        ),
    ]
