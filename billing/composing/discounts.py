from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal

from billing.composing.book import Book
from billing.composing.charged import TOLL
from billing.composing.lines import new_line
from billing.models import InvoiceLine, LineKind
from common.money import apportion, dollars, from_cents, percent_of, plain, total
from common.periods import Period
from tariffs.filed.filing import Offer
from tariffs.models import CallType, Jurisdiction


def discount_lines(book: Book, period: Period, scope: str) -> list[InvoiceLine]:
    return [*_volume_tiers(book, period, scope), *_association(book, period, scope)]


def _volume_tiers(book: Book, period: Period, scope: str) -> Iterator[InvoiceLine]:
    totals: dict[tuple[int, str], Counter[Decimal]] = defaultdict(Counter)
    for prices in book.tier_prices:
        if prices.day in period:
            totals[prices.plan_id, prices.call_type].update(prices.cents_by_tier)
    for (plan_id, call_type), cents in sorted(totals.items()):
        first = from_cents(cents[Decimal(0)])
        tier = max(level for level in cents if level <= first)
        offer = book.setting.filings.offer(plan_id, period.last)
        table = offer.table(call_type, Jurisdiction.INTRASTATE)
        yield new_line(
            LineKind.DISCOUNT,
            f"Volume discount on {CallType(call_type).label.lower()} calls, {period}",
            from_cents(cents[tier]) - first,
            offer,
            offer.tariff.cite((table or offer.plan).section),
            workings=f"{dollars(first)} reaches the {dollars(tier)} tier, at which the calls "
            f"cost {dollars(from_cents(cents[tier]))}",
            key=f"{scope}|tier:{plan_id}:{call_type}",
            taxed_as=LineKind.USAGE,
        )


def _association(book: Book, period: Period, scope: str) -> Iterator[InvoiceLine]:
    """Shared among the jurisdictions as the calls are, since each may be taxed differently."""
    cents: dict[Decimal, Counter[str]] = defaultdict(Counter)
    offers: dict[Decimal, Offer] = {}
    for part, contract, offer in book.stretches(period):
        if contract.association and (percent := offer.get("association_discount_percent")):
            offers[percent] = offer
            for usage in book.usage:
                if usage.day in part and usage.basis.call_type in TOLL:
                    where = usage.basis.jurisdiction or Jurisdiction.INTRASTATE
                    cents[percent][where] += usage.cents - usage.surcharge_cents
    for percent, offer in offers.items():
        tolls = {where: from_cents(each) for where, each in sorted(cents[percent].items())}
        shares = apportion(percent_of(total(tolls.values()), percent), list(tolls.values()))
        for (where, toll), share in zip(tolls.items(), shares, strict=False):
            far = [] if where == Jurisdiction.INTRASTATE else [where]
            yield new_line(
                LineKind.DISCOUNT,
                ", ".join(["Association discount", *far, str(period)]),
                -share,
                offer,
                offer.cite("association_discount_percent"),
                workings=f"{plain(percent)}% of {dollars(toll)}",
                key=":".join([f"{scope}|association", plain(percent), *far]),
                taxed_as=LineKind.USAGE,
                jurisdiction=where,
            )
