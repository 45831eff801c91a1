"""May this account be cut off on this date? Every path to a cut asks here."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date, timedelta
from typing import Any

from accounts.models import Account
from autopay.queries import debit_on_its_way
from billing.queries.rate_corrections import awaits_rerating
from billing.rules.settlement import DISPUTED
from common.money import dollars, total
from common.periods import long_date
from disputes.models import Notice, ServiceAction
from disputes.notice_dates import POLICY, cited
from disputes.queries.case import SERVICE_CHARGES, Case
from tariffs.models import CustomerClass, Ground


@dataclass(frozen=True)
class Check:
    rule: str
    passed: bool
    citation: str
    detail: str = ""


@dataclass(frozen=True)
class Verdict:
    checks: list[Check]

    @property
    def allowed(self) -> bool:
        return all(check.passed for check in self.checks)

    def as_json(self) -> dict[str, Any]:
        return {"allowed": self.allowed, **asdict(self)}


def may_cut_off(
    *,
    account: Account,
    day: date,
    ground: str = Ground.NONPAYMENT,
    kind: str = ServiceAction.Kind.SUSPEND,
    commission_order: str = "",
) -> Verdict:
    """Reads the account afresh, and counts every payment recorded, whatever its date."""
    case = Case.of(account, day)
    reason = case.ground(ground)
    checks = [
        *_state_of_service(case, kind, reason),
        Check(
            "The ground is sufficient", not reason.never_sufficient, reason.citation, reason.name
        ),
    ]
    notice = case.account.notices.filter(ground=ground, status=Notice.Status.SENT).first()
    if reason.notice_days is not None:
        checks += _notice(case, reason, notice)
    if reason.is_about_money:
        checks += _money(case, reason, notice)
    checks += [
        Check(*rule, f"{day:%A}, {long_date(day)}") for rule in case.calendar.day_rules(reason, day)
    ]
    law = case.calendar.law("carrier_cut_needs_order", day)
    if law and law.value and case.account.customer_class == CustomerClass.CARRIER:
        checks.append(
            Check(
                "The Commission has ordered it",
                bool(commission_order.strip()),
                cited(law),
                commission_order,
            )
        )
    return Verdict(checks)


def _state_of_service(case: Case, kind: str, reason: Ground) -> Iterator[Check]:
    account, last, suspension = case.account, case.last_action, case.suspension
    in_order = last is None or last.date <= case.day
    is_repeat = suspension and kind == ServiceAction.Kind.SUSPEND
    in_service = case.day >= account.start_date and not account.is_closed_on(case.day)
    yield Check(
        "The account is in service",
        in_service and in_order and not is_repeat,
        POLICY,
        str(last or ""),
    )
    days = case.offer.get("suspension_days")
    if suspension and days and reason.code == Ground.NONPAYMENT:
        last_day = suspension.date + timedelta(days)
        yield Check(
            f"{days} days have passed since suspension",
            case.day > last_day,
            case.offer.cite("suspension_days"),
            f"They run through {long_date(last_day)}",
        )


def _notice(case: Case, reason: Ground, notice: Notice | None) -> Iterator[Check]:
    detail = f"{notice.get_method_display()}, {long_date(notice.date)}" if notice else "None stands"
    yield Check("A written notice was sent", notice is not None, reason.citation, detail)
    if notice:
        # The letter's own dates bind us, even if the rules have eased since.
        final = max(notice.final_date, case.calendar.final_date(reason, notice.date))
        passed = case.day > final and case.day >= notice.earliest_date
        detail = (
            f"Final date {long_date(final)}; the letter says not before "
            f"{long_date(notice.earliest_date)}"
        )
        yield Check("The notice period is over", passed, reason.citation, detail)


def _money(case: Case, reason: Ground, notice: Notice | None) -> Iterator[Check]:
    if notice:
        yield Check(
            "What the notice asked for is still unpaid",
            not case.is_settled(notice),
            reason.citation,
            f"It asked for {dollars(notice.amount)}",
        )
    if reason.code == Ground.NONPAYMENT:
        due_before = min(notice.date, case.day) if notice else case.day
        law = case.calendar.law("telecom_paid_first", case.day)
        owed = case.arrears.past_due(due_before, SERVICE_CHARGES)
        disputed = total(debt.unpaid_of([DISPUTED]) for debt in case.standing.debts)
        yield Check(
            f"At least {dollars(case.company.notice_amount)} of undisputed, regulated charges "
            "is past due",
            case.is_worth_collecting(due_before),
            "; ".join(
                [
                    case.offer.tariff.cite(reason.section, *_sections(case)),
                    *([cited(law)] if law else []),
                    POLICY,
                ]
            ),
            f"{dollars(owed)} is; {dollars(disputed)} in dispute is left out",
        )
        yield Check("No payment arrangement is being kept", not case.keeps_arrangement, POLICY)
        if debit := debit_on_its_way(case.account, case.day):
            yield Check("No bank debit is on its way", False, POLICY, str(debit))
        if awaits_rerating(case.account):
            yield Check("Its calls are re-rated since a rate was corrected", False, POLICY)


def _sections(case: Case) -> list[str]:
    rules = case.offer.rules
    return [
        rules[key].section for key in ("disputed_bill_days", "dispute_hold_days") if key in rules
    ]
