"""Changes to contracts. Those that may cost money are called through `billing`."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from django.db import transaction

from accounts.contract_terms import Terms, current_term, draw_contract, raises_commitment
from accounts.models import Account, Contract, NegotiatedRate
from accounts.operations import moves
from accounts.operations.locking import lock_calls_and_account
from accounts.operations.service_dates import contracts_set_aside
from accounts.queries import contract_on, offer_on
from accounts.signals import terms_changed
from common.errors import Refusal
from common.money import dollars
from common.periods import ONE_DAY, Period
from tariffs.filed.filing import Offer
from tariffs.models import CallType, Jurisdiction, RateTable, Tariff
from tariffs.queries import published_filings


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
    """The contract that a change on that day would end."""
    # Until the first call the term has no dates, so only the order as a whole can change.
    if account.start_date < day < account.service_period.start:
        raise Refusal(
            f"Service starts with the first call. To change the order, use {account.start_date}.",
            field=field,
        )
    return contract_on(account, day, field=field)


def replace_contract(
    *,
    account: Account,
    terms: Terms,
    offer: Offer,
    day: date,
    term_of: Contract | None = None,
    waiver: str = "",
    address: moves.Address | None = None,
) -> Contract:
    """Starts a new term, or goes on with that of `term_of`, which may be a master's.

    It runs until any change or closing that is recorded for later. The caller holds the lock.
    """
    old = changeable_contract(account, day)
    address = moves.address_for(account, offer.tariff, day, address)
    contract = draw_contract(account, terms, offer, day)
    contract.end_date, contract.waiver = old.end_date, waiver
    if term_of:
        _share_term(contract, term_of)
        if term_of.pk == old.pk and old.start_date == day:
            contract.waiver = old.waiver
    with _later_changes_kept(account, day):
        old.end_date = day
        old.save(update_fields=["end_date"])
        contract.save()
        if address:
            moves.record_move(contract, old, address)
        if account.has_moved and not old.period:
            moves.note_ended(old)
    return contract


def _share_term(contract: Contract, source: Contract) -> None:
    contract.term_start_date, contract.term_end_date = source.term_start_date, source.term_end_date
    is_own = source.account_id == contract.account_id
    contract.master_id = source.master_id if is_own else source.account_id


def _standing_contracts(account: Account) -> list[Contract]:
    return [each for each in Contract.objects.filter(account=account) if each.period]


@contextmanager
def _later_changes_kept(account: Account, day: date) -> Iterator[None]:
    """Makes the changes after that day again, on top of what the caller does to the days before."""
    set_aside = contracts_set_aside(account)
    only_options = {
        new.pk
        for old, new in pairwise(_standing_contracts(account) + set_aside)
        if (old.agreement, old.commitment, old.master_id)
        == (new.agreement, new.commitment, new.master_id)
    }
    yield
    for old, new in pairwise(_standing_contracts(account) + set_aside):
        if new.start_date <= day or (new.master_id and new.pk not in only_options):
            continue
        start, terms = new.start_date, terms_of(new)
        offer = published_filings().offer(new.plan_id, start)
        if new.pk in only_options:
            new.plan, new.term_months, new.commitment = old.plan, old.term_months, old.commitment
            _share_term(new, old)
        elif raises_commitment(old, terms, offer, start):
            _share_term(new, old)
        elif new.term_start_date != start:
            fresh = draw_contract(account, terms, offer, start)
            new.term_start_date, new.term_end_date = start, fresh.term_end_date
        new.save()
    moves.refuse_stranded(_standing_contracts(account))


def withdraw_contract(*, contract: Contract) -> Contract:
    """Returns the contract that goes on in its place. The caller holds the lock."""
    account, day = contract.account, contract.start_date
    before = [each for each in _standing_contracts(account) if each.start_date < day]
    if not (contract.period and before):
        raise Refusal("This is no standing change: it was withdrawn, or the account began with it.")
    with _later_changes_kept(account, day):
        before[-1].end_date, contract.end_date = contract.end_date, day
        contract.save(update_fields=["end_date"])
        before[-1].save(update_fields=["end_date"])
        moves.note_ended(contract)
    return before[-1]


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


@transaction.atomic
def stop_renewal(*, account: Account, notice_date: date) -> Contract:
    """Ends the agreement with the first term that the notice is in time for."""
    account = lock_calls_and_account(account)
    contract = changeable_contract(account, notice_date)
    offer = offer_on(account, notice_date)
    if not contract.term_months or contract.term_end_date:
        raise Refusal("This contract does not renew itself.")
    earliest_end = notice_date + timedelta(days=offer.get("renewal_notice_days", 0))
    term = current_term(contract, offer, max(earliest_end - ONE_DAY, notice_date))
    assert term
    contract.term_end_date = term.end
    account.contracts.filter(
        term_start_date=contract.term_start_date,
        term_months=contract.term_months,
        plan=contract.plan_id,
    ).update(term_end_date=term.end)
    terms_changed.send(Account, account=account, day=term.end)
    return contract


def record_negotiated_rate(
    *,
    account: Account,
    call_type: str,
    rate: Decimal,
    period: Period,
    reference: str,
    direction: str = "",
) -> NegotiatedRate:
    """A later entry replaces an earlier one on the days that they share."""
    contract = contract_on(account, period.start)
    offer = offer_on(account, period.start)
    table = offer.table(call_type, Jurisdiction.INTRASTATE)
    if not period:
        raise Refusal("It ends before it starts.", field="last_date")
    is_access = call_type == CallType.ACCESS and offer.tariff.kind == Tariff.Kind.ACCESS
    if direction and not is_access:
        raise Refusal("Only access has a direction; leave it empty.", field="direction")
    if table is None and not is_access:
        raise Refusal(f"{offer.plan} has no per-minute rate for these calls.", field="call_type")
    if not offer.get("negotiated_rates"):
        raise Refusal(f"{offer.tariff} allows no negotiated rates.")
    ceilings = [table.ceiling] if table and table.ceiling is not None else []
    if table and offer.get("negotiated_rates") == "below_filed":
        ceilings += _filed_per_minute(table, contract, period.start)
    if table and ceilings and rate > min(ceilings):
        raise Refusal(
            f"The rate may not exceed the filed {dollars(min(ceilings))} a minute "
            f"({offer.tariff.cite(table.section, offer.rules['negotiated_rates'].section)}).",
            field="rate",
        )
    return account.negotiated_rates.create(
        plan=contract.plan,
        call_type=call_type,
        direction=direction,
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
