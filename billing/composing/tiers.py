"""Calls on volume-tiered plans, repriced at every tier by the one engine."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

import polars as pl

from billing.composing.book import Book, TierPrice
from common.periods import ONE_DAY, Period
from rating.engine.pricing import price
from rating.models import PriceBasis
from rating.store.reading_back import rated_calls
from tariffs.filed.filing import Filings


def load_tier_prices(books: Sequence[Book], since: Mapping[int, date], through_batch: int) -> None:
    if not books:
        return
    filings = books[0].setting.filings
    bases = {usage.basis.id: usage.basis for book in books for usage in book.usage}
    tiers = {pk: found for pk, basis in bases.items() if len(found := _tiers(basis, filings)) > 1}
    tiered = {b.account.pk: b for b in books if any(u.basis.id in tiers for u in b.usage)}
    if not tiered:
        return
    days = [u.day for pk, book in tiered.items() for u in book.usage if u.day >= since[pk]]
    if not days:
        return
    calls = rated_calls(
        [book.account for book in tiered.values()],
        Period(min(days), max(days) + ONE_DAY),
        through_batch=through_batch,
    ).filter(pl.col("basis_id").is_in(list(tiers)))
    levels = sorted({level for found in tiers.values() for level in found})
    for level in levels:
        prices = price(calls, filings, tier_usage=level).frame
        calls = calls.with_columns((prices["cents"] - prices["surcharge_cents"]).alias(str(level)))
    sums = calls.group_by("account_id", "day", "batch_id", "basis_id").agg(
        pl.col(str(level)).sum() for level in levels
    )
    for account_id, day, batch, basis_id, *cents in sums.iter_rows():
        basis = bases[basis_id]
        by_tier = {level: cents[levels.index(level)] for level in levels}
        tiered[account_id].tier_prices.append(
            TierPrice(day, batch, basis.plan_id, basis.call_type, by_tier)
        )


def _tiers(basis: PriceBasis, filings: Filings) -> set[Decimal]:
    offer = filings.by_revision[basis.revision_id].offer(filings.plans[basis.plan_id])
    table = offer.table(basis.call_type, basis.jurisdiction)
    return {rate.tier_from for rate in table.rates.all()} if table else set()
