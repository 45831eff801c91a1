"""Payment terms that only the access tariffs have."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Sum

from accounts.models import Account, FactorReport
from accounts.operations.carriers import lock_carrier, next_bill_period
from accounts.operations.locking import lock_account
from accounts.queries import offer_on
from billing.composing.called_due import ACCELERATION, acceleration
from billing.composing.late_charges import daily_percent
from billing.composing.leaving import ESTIMATE, Quote
from billing.composing.loading import load_book
from billing.composing.one_time import one_time_lines
from billing.models import LineKind, Payment
from billing.operations.changes import charge_quote
from billing.operations.payments import pay_out, take_payment
from billing.queries.balances import balance_of
from billing.rules.interest import compounded_monthly
from common.db.related import related
from common.errors import Refusal
from common.money import ZERO, dollars, total
from common.periods import ONE_DAY, Period, add_months
from rating.models import PriceBasis, UsageTotal
from tariffs.models import Jurisdiction, Tariff


def quote_acceleration(*, account: Account) -> Quote:
    """The monthly charges of the rest of the term, once we have disconnected the account."""
    book = load_book(account)
    end = book.account.end_date
    if not (end and book.account.closed_for_cause):
        raise Refusal("Charges can be called due only after we have disconnected the account.")
    offer, (amount, workings) = book.offer(end - ONE_DAY), acceleration(book)
    if not workings or account.charges.filter(kind=LineKind.TERMINATION).exists():
        raise Refusal(
            "The tariff does not provide for this after that cut, no term was left, or it has "
            "been done."
        )
    quote = Quote(offer, notes=[ESTIMATE])
    quote.add(ACCELERATION, workings, amount, offer.cite("acceleration_discount_percent"))
    return quote


@transaction.atomic
def accelerate(*, account: Account, day: date) -> Quote:
    account = lock_account(account)
    quote = quote_acceleration(account=account)
    charge_quote(account, quote, day, is_estimate=True)
    return quote


@transaction.atomic
def take_advance_payment(
    *,
    account: Account,
    amount: Decimal,
    monthly_estimate: Decimal,
    day: date,
    reference: str = "",
    user: User | None = None,
) -> Payment:
    """It stands as a credit, which the first bill uses."""
    book = load_book(lock_account(account))
    offer = book.offer(day)
    months = offer.get("advance_payment_months")
    if months is None or book.history:
        raise Refusal(
            "An advance is taken only before the first bill, under a tariff that allows one."
        )
    cap = monthly_estimate * months + total(
        payment.effect for payment in related(book.account, "payments")
    )
    if offer.get("advance_payment_adds_one_time"):
        cap += total(line.amount for line in one_time_lines(book, date.max))
    if amount > cap:
        raise Refusal(
            f"The advance may be at most {dollars(cap)} ({offer.cite('advance_payment_months')}).",
            field="amount",
        )
    return take_payment(
        account=account, amount=amount, day=day, reference=f"Advance {reference}".strip(), user=user
    )


@transaction.atomic
def refund_overpayment(
    *, account: Account, amount: Decimal, paid_date: date, day: date, user: User | None = None
) -> Payment:
    """For an overpayment that our own error caused. Its interest is credited on the next bill."""
    book = load_book(lock_account(account))
    offer, held = book.offer(day), Period(paid_date, day)
    if offer.get("overpayment_free_days") is None:
        raise Refusal(f"{offer.tariff} pays no interest on overpayments. Make an ordinary refund.")
    if not account.payments.filter(kind=Payment.Kind.PAYMENT, date=paid_date).exists():
        raise Refusal("The account made no payment on that day.", field="paid_date")
    # A bill that came since does not make it any less an overpayment.
    refunded = account.payments.filter(kind=Payment.Kind.REFUND, date__gt=paid_date)
    most = book.settlement(date.max).through(paid_date).credit - total(p.amount for p in refunded)
    if amount > (most := max(most, -balance_of(account), ZERO)):
        raise Refusal(f"Only {dollars(most)} was overpaid. Credit the error first.", field="amount")
    payment = pay_out(account=account, amount=amount, day=day, reference="Overpayment", user=user)
    if held.days > offer.get("overpayment_free_days"):
        deposit = book.setting.filings.state_rule(
            offer.tariff.state, "deposit_interest_percent", day
        )
        daily = max(
            Fraction(daily_percent(book, offer, day)),
            Fraction(deposit.value if deposit else 0) / 365,
        )
        account.charges.create(
            date=day,
            kind=LineKind.CREDIT,
            taxed_as=LineKind.CREDIT,
            description="Interest on an overpayment",
            workings=(
                f"{dollars(amount)} for {held.days} days at {float(daily):.4g}% a day, compounded "
                "monthly"
            ),
            amount=-compounded_monthly(amount, held, daily),
            citation=offer.cite("overpayment_free_days"),
            revision=offer.revision,
        )
    return payment


def develop_facility_factors(*, today: date) -> int:
    """Gives each carrier that reports no facility PIU the one measured in the last quarter."""
    end = date(today.year, (today.month - 1) // 3 * 3 + 1, 1)
    made = 0
    for account in Account.objects.filter(
        tariff__kind=Tariff.Kind.ACCESS, start_date__lt=end
    ).exclude(end_date__lte=today):
        with transaction.atomic():
            account = lock_carrier(account)
            reports = account.factors.filter(kind=FactorReport.Kind.FACILITY_PIU)
            # One that the carrier filed itself counts only once it is verified.
            reports = reports.filter(status=FactorReport.Status.VERIFIED)
            if reports.filter(is_measured=False) or reports.filter(received_date__gte=end):
                continue
            percent = _measured_piu(account, Period(add_months(end, -3), end))
            if percent is not None and offer_on(account, today).get("facility_piu_is_developed"):
                account.factors.create(
                    kind=FactorReport.Kind.FACILITY_PIU,
                    percent=percent,
                    is_measured=True,
                    received_date=today,
                    status=FactorReport.Status.VERIFIED,
                    effective_date=next_bill_period(account, today),
                )
                made += 1
    return made


def _measured_piu(account: Account, quarter: Period) -> int | None:
    totals = UsageTotal.objects.of_account(account.pk).filter(
        day__gte=quarter.start, day__lt=quarter.end
    )
    outside, inside = (
        totals.filter(
            basis_id__in=PriceBasis.objects.filter(jurisdiction=each).values("pk")
        ).aggregate(sum=Sum("seconds", default=0))["sum"]
        for each in (Jurisdiction.INTERSTATE, Jurisdiction.INTRASTATE)
    )
    return (
        int(Fraction(100 * outside, outside + inside) + Fraction(1, 2))
        if outside + inside
        else None
    )
