from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal

from billing.composing.book import Book
from billing.composing.lines import new_line
from billing.models import InvoiceLine, LineKind
from common.money import dollars, from_cents, percent_of, plain
from common.periods import Period
from tariffs.filed.filing import Offer
from tariffs.models import CallType, Jurisdiction

TOLL = (CallType.OUTBOUND, CallType.TOLL_FREE, CallType.CARD, CallType.CONFERENCE)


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
    cents: Counter[Decimal] = Counter()
    offers: dict[Decimal, Offer] = {}
    for part, contract, offer in book.stretches(period):
        if contract.association and (percent := offer.get("association_discount_percent")):
            offers[percent] = offer
            cents[percent] += sum(
                usage.cents - usage.surcharge_cents
                for usage in book.usage
                if usage.day in part and usage.basis.call_type in TOLL
            )
    for percent, offer in offers.items():
        toll = from_cents(cents[percent])
        yield new_line(
            LineKind.DISCOUNT,
            f"Association discount, {period}",
            -percent_of(toll, percent),
            offer,
            offer.cite("association_discount_percent"),
            workings=f"{plain(percent)}% of {dollars(toll)}",
            key=f"{scope}|association:{plain(percent)}",
            taxed_as=LineKind.USAGE,
        )
