"""What a revision would have made of a past month's real calls and access minutes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import polars as pl

from accounts.queries import accounts_ever_on
from billing.composing.access import period_charges
from billing.composing.loading import load_usage
from billing.queries.books import BOOKS_A_CHUNK, each_book
from common.money import from_cents, total
from common.periods import Period
from rating.engine.what_if import reprice
from rating.queries import latest_batch
from rating.store.reading_back import rated_calls
from tariffs.filed.filing import Filing
from tariffs.models import Tariff
from tariffs.queries import published_filings


@dataclass(frozen=True)
class Effect:
    plan: str
    customer: str
    calls: int
    # Calls that either revision has no rate for; they are in neither amount.
    unpriced: int
    before: Decimal
    after: Decimal

    @property
    def change(self) -> Decimal:
        return self.after - self.before


def effects(before: Filing, after: Filing, month: Period) -> list[Effect]:
    """By customer and plan, the largest change first."""
    tariff = after.revision.tariff
    find = _on_minutes if tariff.kind == Tariff.Kind.ACCESS else _on_calls
    return sorted(find(before, after, month), key=lambda each: (-abs(each.change), each.customer))


def by_plan(found: list[Effect]) -> list[Effect]:
    groups = {
        plan: [e for e in found if e.plan == plan] for plan in sorted({e.plan for e in found})
    }
    return [
        Effect(
            plan,
            f"{len(group):,}",
            sum(each.calls for each in group),
            sum(each.unpriced for each in group),
            total(each.before for each in group),
            total(each.after for each in group),
        )
        for plan, group in groups.items()
    ]


def _on_calls(before: Filing, after: Filing, month: Period) -> Iterator[Effect]:
    filings = published_filings()
    accounts = list(accounts_ever_on(after.revision.tariff).only("number", "name"))
    for start in range(0, len(accounts), BOOKS_A_CHUNK):
        chunk = {each.pk: each for each in accounts[start : start + BOOKS_A_CHUNK]}
        calls = rated_calls(list(chunk.values()), month)
        old, new = (
            reprice(calls, each, filings.with_only(each), month=pl.col("day").dt.month())["cents"]
            for each in (before, after)
        )
        is_priced = pl.col("old").is_not_null() & pl.col("new").is_not_null()
        sums = (
            calls.with_columns(old=old, new=new)
            .group_by("account_id", "plan_id")
            .agg(
                pl.len(),
                (~is_priced).sum().alias("unpriced"),
                pl.col("old", "new").filter(is_priced).sum(),
            )
        )
        for account, plan, count, unpriced, *cents in sums.iter_rows():
            name, (was, would_be) = filings.plans[plan].name, map(from_cents, cents)
            yield Effect(name, str(chunk[account]), count, unpriced, was, would_be)


def _on_minutes(before: Filing, after: Filing, month: Period) -> Iterator[Effect]:
    for book in each_book(accounts_ever_on(after.revision.tariff)):
        load_usage([book], {book.account.pk: month.start}, latest_batch())
        if records := sum(usage.calls for usage in book.usage if usage.day in month):
            was, would_be = (
                period_charges(
                    replace(
                        book,
                        setting=replace(book.setting, filings=book.setting.filings.with_only(each)),
                    ),
                    month,
                )
                for each in (before, after)
            )
            plan = book.offer(month.start).plan.name
            yield Effect(plan, str(book.account), records, 0, was, would_be)
