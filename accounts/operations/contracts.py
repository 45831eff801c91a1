"""Changes to contracts. Those that may cost money are called through `billing`."""

from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction

from accounts.contract_terms import Terms, current_term, draw_contract
from accounts.models import Account, Contract, NegotiatedRate, Service
from accounts.operations.locking import lock_account, refuse_if_billed
from accounts.operations.services import charge_minimum_period
from accounts.queries import contract_on, offer_on
from common.errors import Refusal
from common.money import dollars
from common.periods import ONE_DAY, Period
from tariffs.filed.filing import Offer
from tariffs.models import Jurisdiction, RateTable


def terms_of(contract: Contract) -> Terms:
    return Terms(
        plan=contract.plan.code,
        term_months=contract.term_months,
        commitment=contract.commitment,
        bundled=contract.bundled,
        association=contract.association,
        long_distance_only=contract.long_distance_only,
    )


def changeable_contract(account: Account, day: date, *, field: str = "date") -> Contract:
    contract = contract_on(account, day, field=field)
    if contract.end_date:
        raise Refusal(
            f"A change or closing is already recorded for {contract.end_date}.", field=field
        )
    return contract


def replace_contract(
    *,
    account: Account,
    terms: Terms,
    offer: Offer,
    day: date,
    term_of: Contract | None = None,
) -> Contract:
    """Starts a new term, or goes on with that of `term_of`, which may be a master's.

    The caller holds the lock.
    """
    refuse_if_billed(account, day)
    old = changeable_contract(account, day)
    old.end_date = day
    old.save(update_fields=["end_date"])
    contract = draw_contract(account, terms, offer, day)
    if term_of:
        contract.term_start_date = term_of.term_start_date
        contract.term_end_date = term_of.term_end_date
        contract.master_id = (
            term_of.master_id if term_of.account_id == account.pk else term_of.account_id
        )
    contract.save()
    return contract


def follow_master(
    *, account: Account, master_contract: Contract, offer: Offer, day: date
) -> Contract:
    """Puts a pooled sub-account on its master's plan, rates and term."""
    terms = replace(
        terms_of(contract_on(account, day)),
        plan=master_contract.plan.code,
        term_months=master_contract.term_months,
        commitment=master_contract.commitment,
    )
    return replace_contract(
        account=account, terms=terms, offer=offer, day=day, term_of=master_contract
    )


def end_service(*, account: Account, end_date: date, for_cause: bool = False) -> None:
    """The caller holds the lock."""
    account.end_date, account.closed_for_cause = end_date, for_cause
    account.save(update_fields=["end_date", "closed_for_cause"])
    for items in (account.contracts, account.numbers, account.services):
        for item in items.all():
            if item.period.end > end_date:
                item.end_date = max(end_date, item.start_date)
                item.save(update_fields=["end_date"])
                if isinstance(item, Service):
                    charge_minimum_period(account, item)


@transaction.atomic
def stop_renewal(*, account: Account, notice_date: date) -> Contract:
    """Ends the agreement with the first term that the notice is in time for."""
    account = lock_account(account)
    contract = changeable_contract(account, notice_date)
    offer = offer_on(account, notice_date)
    if not contract.term_months or contract.term_end_date:
        raise Refusal("This contract does not renew itself.")
    earliest_end = notice_date + timedelta(days=offer.get("renewal_notice_days", 0))
    term = current_term(contract, offer, max(earliest_end - ONE_DAY, notice_date))
    assert term
    refuse_if_billed(account, term.end)
    contract.term_end_date = term.end
    contract.save(update_fields=["term_end_date"])
    return contract


def record_negotiated_rate(
    *, account: Account, call_type: str, rate: Decimal, period: Period, reference: str
) -> NegotiatedRate:
    """A later entry replaces an earlier one on the days that they share."""
    contract = contract_on(account, period.start)
    offer = offer_on(account, period.start)
    table = offer.table(call_type, Jurisdiction.INTRASTATE)
    if not period:
        raise Refusal("It ends before it starts.", field="last_date")
    if table is None:
        raise Refusal(f"{offer.plan} has no per-minute rate for these calls.", field="call_type")
    if not offer.get("negotiated_rates"):
        raise Refusal(f"{offer.tariff} allows no negotiated rates.")
    ceilings = [table.ceiling] if table.ceiling is not None else []
    if offer.get("negotiated_rates") == "below_filed":
        ceilings += _filed_per_minute(table, contract, period.start)
    if ceilings and rate > min(ceilings):
        raise Refusal(
            f"The rate may not exceed the filed {dollars(min(ceilings))} a minute "
            f"({offer.tariff.cite(table.section, offer.rules['negotiated_rates'].section)}).",
            field="rate",
        )
    return account.negotiated_rates.create(
        plan=contract.plan,
        call_type=call_type,
        rate=rate,
        reference=reference,
        start_date=period.start,
        end_date=None if period.end == date.max else period.end,
    )


def _filed_per_minute(table: RateTable, contract: Contract, day: date) -> list[Decimal]:
    term_months = contract.term_months if day in contract.term else 0
    initial_unit, additional_unit = table.unit_seconds
    return [
        per_minute
        for rate in table.rates.all()
        if rate.fits_contract(term_months, contract.commitment, contract.bundled)
        for per_minute in (
            rate.initial_rate * 60 / initial_unit,
            rate.later_rate * 60 / additional_unit,
        )
    ]
