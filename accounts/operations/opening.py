import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models.functions import Upper

from accounts.contract_terms import Terms, check_terms, draw_contract
from accounts.factors import kinds_taken
from accounts.models import Account, Contract, FactorReport, Interconnection, NumberAssignment
from accounts.operations.services import charge_service_order, refuse_taken_number
from accounts.signals import toll_free_numbers_opened
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal, refuse_rows
from tariffs.filed.filing import Filings
from tariffs.models import CustomerClass, Tariff
from tariffs.queries import published_filings


@dataclass(frozen=True)
class Application:
    number: str
    start: date
    terms: Terms
    # Account's own fields: name, address and the like.
    details: Mapping[str, Any]
    numbers: Sequence[str] = field(default_factory=list)
    # For a carrier: percentages by kind of factor, and Interconnection's fields.
    factors: Mapping[str, int] = field(default_factory=dict)
    interconnection: Mapping[str, Any] = field(default_factory=dict)


@transaction.atomic
def open_account(*, application: Application, is_new_order: bool = True) -> Account:
    """A new order is held to the plans still on sale, and pays the tariff's order charge.

    With no number, it is given the next.
    """
    application = replace(application, number=application.number or next_account_number())
    opening = _Opening([application], published_filings(), is_new_order)
    opening.add(application)
    (account,) = opening.save()
    if is_new_order:
        charge_service_order(account, application.start, "New service", needs_start=True)
    return account


def next_account_number() -> str:
    """The next in the series of the latest account whose number ends in digits."""
    numbers = Account.objects.values_list("number", flat=True)
    latest = numbers.filter(number__regex=r"^.{0,19}[0-9]$").order_by("pk").last() or "A1000"
    prefix = latest.rstrip("0123456789")
    series = numbers.filter(number__iregex=rf"^{re.escape(prefix)}[0-9]+$")
    highest = max(int(each[len(prefix) :]) for each in (latest, *series))
    return f"{prefix}{highest + 1:0{len(latest) - len(prefix)}}"


@transaction.atomic
def open_existing_customers(*, by_line: Mapping[int, Application], source: str) -> list[Account]:
    """All of them, or none."""
    opening = _Opening(list(by_line.values()), published_filings(), is_new_order=False)
    problems = []
    for line, application in by_line.items():
        try:
            opening.add(application)
        except Refusal as refusal:
            problems.append(f"Line {line}, {refusal.field}: {refusal}")
    refuse_rows(problems, source=source)
    return opening.save()


class _Opening:
    """Checks applications against what is stored and against one another."""

    def __init__(
        self, applications: list[Application], filings: Filings, is_new_order: bool
    ) -> None:
        self.filings, self.is_new_order = filings, is_new_order
        self.accounts: list[Account] = []
        self.contracts: list[Contract] = []
        self.assignments: list[NumberAssignment] = []
        self.interconnections: list[Interconnection] = []
        self.factors: list[FactorReport] = []
        self.used = set(
            Account.objects.annotate(upper=Upper("number"))
            .filter(upper__in=[application.number.upper() for application in applications])
            .values_list("upper", flat=True)
        )
        self.holders: dict[str, list[NumberAssignment]] = defaultdict(list)
        numbers = [number for application in applications for number in application.numbers]
        for held in NumberAssignment.objects.filter(number__in=numbers).select_related("account"):
            self.holders[held.number].append(held)

    def add(self, application: Application) -> None:
        start = application.start
        if application.number.upper() in self.used:
            raise Refusal(f"There is already an account {application.number}.", field="account")
        self.used.add(application.number.upper())
        plan = self.filings.plans_by_code[application.terms.plan.lower()]
        offer = self.filings.offer(plan.pk, start)
        check_terms(application.terms, offer, is_new_order=self.is_new_order)
        account = Account(
            number=application.number,
            tariff=plan.tariff,
            time_zone=plan.tariff.time_zone,
            start_date=start,
            **application.details,
        )
        account.billed_until_date = max(
            account.earliest_billable_date, self.filings.first_date(plan.pk)
        )
        self.filings.check_filed(plan, account.billed_until_date)
        self._check_moving_in(account)
        is_carrier = account.customer_class == CustomerClass.CARRIER
        if is_carrier != (plan.tariff.kind == Tariff.Kind.ACCESS):
            raise Refusal("Carriers, and only carriers, take access plans.", field="class")
        if account.awaits_first_use and not (
            self.is_new_order and offer.get("starts_at_first_use")
        ):
            raise Refusal(
                "Only a new order, under a tariff that says so, waits for its first call.",
                field="awaits_first_use",
            )
        if unknown := set(account.reserved_waivers) - {each.code for each in offer.filing.waivers}:
            raise Refusal(f"{plan.tariff} has no waiver {min(unknown)}.", field="reserved_waiver")
        for number in application.numbers:
            assignment = NumberAssignment(account=account, number=number, start_date=start)
            where = "toll_free_numbers" if assignment.is_toll_free else "numbers"
            refuse_taken_number(assignment, self.holders[number], field=where)
            self.holders[number].append(assignment)
            self.assignments.append(assignment)
        if is_carrier:
            if barred := [kind for kind in application.factors if kind not in kinds_taken(offer)]:
                raise Refusal(f"Under {plan.tariff}, one PIU covers all usage.", field=barred[0])
            self.interconnections.append(
                Interconnection(account=account, start_date=start, **application.interconnection)
            )
            self.factors += [
                FactorReport(
                    account=account,
                    kind=kind,
                    percent=percent,
                    received_date=start,
                    effective_date=start,
                    status=FactorReport.Status.VERIFIED,
                )
                for kind, percent in application.factors.items()
            ]
        self.accounts.append(account)
        self.contracts.append(draw_contract(account, application.terms, offer, start))

    def _check_moving_in(self, account: Account) -> None:
        if account.moved_in_date and self.is_new_order:
            raise Refusal("Only an existing customer was billed before.", field="billing_start")
        for name in ("commitment_used", "annual_commitment"):
            if getattr(account, name) and not account.moved_in_date:
                raise Refusal("It needs a billing start after the start of service.", field=name)

    def save(self) -> list[Account]:
        if toll_free := [each for each in self.assignments if each.is_toll_free]:
            lock_until_commit(Lock.CALL_STORE)
        try:
            Account.objects.bulk_create(self.accounts, batch_size=2000)
            Contract.objects.bulk_create(self.contracts, batch_size=2000)
            NumberAssignment.objects.bulk_create(self.assignments, batch_size=2000)
            Interconnection.objects.bulk_create(self.interconnections)
            FactorReport.objects.bulk_create(self.factors)
        except IntegrityError as error:
            raise Refusal(
                "Someone else has just taken one of these accounts or numbers."
            ) from error
        if toll_free:
            toll_free_numbers_opened.send(NumberAssignment, assignments=toll_free)
        return self.accounts
