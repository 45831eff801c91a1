"""Where one account's deposit stands."""

from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.db.models import Q, Sum

from billing.composing import keys
from billing.composing.book import Book
from billing.composing.charged import Charged
from billing.composing.loading import load_book
from billing.composing.punctuality import outcomes_of
from billing.models import DepositDemand, DepositEntry, Invoice, LineKind
from billing.rules.deposits import MissingRateError, deposit_interest, holdings, is_abnormal
from billing.rules.instalments import still_owed
from common.db.related import last_related
from common.errors import Refusal
from common.money import ZERO, round_cents, total
from common.periods import ONE_DAY, Period, whole_months
from tariffs.models import CustomerClass, StateRule

Kind = DepositEntry.Kind
BILLS_IN_A_MEAN = 3


class DepositStanding:
    def __init__(self, book: Book, day: date) -> None:
        self.book, self.day, self.account = book, day, book.account
        self.offer = book.offer(day)
        self.entries = list(self.account.deposit_entries.all())
        # A check that bounced was never a deposit.
        bounced = {entry.follows_id for entry in self.entries if entry.kind == Kind.BOUNCED}
        self.cleared = [e for e in self.entries if e.pk not in bounced and e.kind != Kind.BOUNCED]
        self.movements = [(entry.date, entry.effect) for entry in self.cleared if entry.effect]
        self.held = total(amount for _, amount in self.movements)
        self.is_residential = self.account.customer_class == CustomerClass.RESIDENTIAL

    def key(self, key: str) -> str:
        """The residential form of a rule, where the tariff has one and it applies."""
        special = f"{key}_residential"
        return special if self.is_residential and special in self.offer.rules else key

    def rule(self, key: str, default: Any = None) -> Any:
        return self.offer.get(self.key(key), default)

    def state_rule(self, key: str, day: date | None = None) -> StateRule | None:
        state = (self.book.offer(day) if day else self.offer).tariff.state
        return self.book.setting.filings.state_rule(state, key, day or self.day)

    @property
    def since(self) -> date | None:
        return holdings(self.movements, date.max)[-1].start if self.held else None

    def cap(self, monthly: Decimal) -> tuple[Decimal, str]:
        months, citation = (
            self.rule("deposit_months", 0),
            self.offer.cite(self.key("deposit_months")),
        )
        if not months:
            raise Refusal(f"This tariff takes no deposits ({citation.strip()}).")
        law = self.state_rule("deposit_months_residential") if self.is_residential else None
        if law and law.value < months:
            months, citation = law.value, law.citation
        return round_cents(monthly * months), citation

    def _usage_by_bill(self) -> list[Decimal]:
        """Of the latest bills, oldest first."""
        usage = Sum("lines__amount", filter=Q(lines__taxed_as=LineKind.USAGE), default=ZERO)
        live = self.account.invoices.filter(cancellation=None, sequence__isnull=False)
        latest = live.order_by("-sequence").values("pk")[: BILLS_IN_A_MEAN + 1]
        bills = Invoice.objects.filter(pk__in=latest).annotate(usage=usage).order_by("sequence")
        return list(bills.values_list("usage", flat=True))

    @property
    def usual_charges(self) -> Decimal | None:
        """A month's usage and, unless the tariff names usage alone, its recurring charges."""
        families = [keys.CALLS, keys.ACCESS]
        families += [] if self.offer.get("deposit_counts_usage_only") else [keys.MONTHLY]
        starts = [period.start for period, _ in self.book.periods()[-BILLS_IN_A_MEAN:]]
        charged = Charged.of(self.book)
        amount = total(
            charged.net(each)
            for each in charged.by_charge
            if keys.family_of(each) in families and keys.day_of(each) in starts
        )
        return round_cents(amount / len(starts)) if starts else None

    @property
    def has_abnormal_toll(self) -> bool:
        """Whether the latest bill's usage is abnormal."""
        if self.offer.get("abnormal_toll_percent") is None:
            return False
        *earlier, latest = self._usage_by_bill() or [ZERO]
        usual, before = self.held, earlier[-BILLS_IN_A_MEAN:]
        if before and whole_months(Period(self.account.start_date, self.day)) >= self.offer.get(
            "abnormal_toll_months"
        ):
            usual = total(before) / len(before)
        return is_abnormal(
            usage=latest,
            usual=usual,
            percent=self.offer.get("abnormal_toll_percent"),
            amount=self.offer.get("abnormal_toll_amount"),
        )

    @cached_property
    def prompt_bills(self) -> int:
        """The unbroken run of bills paid on time, while this deposit has been held."""
        book, since = self.book, self.since or date.max
        if book.horizon and since < book.horizon.outcomes_from:
            book = load_book(self.account)
        debts = book.settlement(self.day).through(self.day).items
        older = book.horizon.outcomes if book.horizon else []
        every = (*older, *(outcome for _, outcome in outcomes_of(book, debts)))
        due = sorted(
            (x for x in every if x.due_date < self.day), key=lambda x: (x.due_date, x.billed_date)
        )
        run = self._prompt_before_moving_in(
            [x.billed_date for x in due if x.is_open_item and x.is_late]
        )
        for each in due:
            if each.billed_date >= since and not each.is_open_item:
                run = 0 if each.is_late else run + 1
        return run

    def _prompt_before_moving_in(self, late: list[date]) -> int:
        """An earlier system's bills count as prompt, back to the last open item that was late."""
        due_after = timedelta(days=self.offer.get("due_days"))
        return sum(
            period.end >= (self.since or date.max)
            and max(late, default=date.min) < period.end < self.day - due_after
            for period, _ in self.book.earlier_periods
        )

    @property
    def _interest_from(self) -> date:
        paid = (entry.interest_paid_through for entry in self.entries)
        return max((day + ONE_DAY for day in paid if day), default=date.min)

    @property
    def reason_to_return(self) -> str | None:
        """Why the deposit must now go back unasked, if it must."""
        # Until its first bill here, the account's arrears may still be waiting to be loaded.
        if self.since is None or (self.account.moved_in_date and not self.book.live_bills):
            return None
        if (bills := self.rule("deposit_refund_bills")) and self.prompt_bills >= bills:
            return (
                f"{bills} prompt payments, "
                f"§{self.offer.rules[self.key('deposit_refund_bills')].section}"
            )
        months = self.rule("deposit_longest_months")
        if (
            months
            and whole_months(Period(self.since, self.day)) >= months
            and not self.book.present_standing(self.day).past_due(self.day)
        ):
            return f"Held {months} months, §{self.offer.rules['deposit_longest_months'].section}"
        return None

    def _percent_on(self, day: date) -> Decimal | None:
        rule = self.state_rule("deposit_interest_percent", day)
        return rule.value if rule else None

    def _rate_dates(self) -> list[date]:
        filings, places = self.book.setting.filings, self.book.places.standing
        return [place.start for place in places[1:]] + [
            day
            for state in {place.tariff.state for place in places}
            for day in filings.state_rule_dates(state, "deposit_interest_percent")
        ]

    def interest_owed(self) -> Decimal:
        """Earned and not yet credited. Raises MissingRateError."""
        floor = self.state_rule("deposit_interest_above")
        earned = deposit_interest(
            self.movements,
            until=self.day,
            percent_on=self._percent_on,
            rate_dates=self._rate_dates(),
            after_days=self.offer.get("deposit_interest_after_days", 0),
            above=floor.value if floor else ZERO,
            since=self._interest_from,
        )
        return earned - total(entry.amount for entry in self.entries if entry.kind == Kind.INTEREST)

    @property
    def interest_is_payable(self) -> bool:
        if self.since is None:
            return True
        every = self.state_rule("deposit_interest_every_months")
        credited = (entry.date for entry in self.entries if entry.kind == Kind.INTEREST)
        last = max([self.since, self._interest_from, *credited])
        return bool(every and whole_months(Period(last, self.day)) >= every.value)

    @property
    def needs_tending(self) -> bool:
        """Whether it must go back, or interest on it has fallen due."""
        if self.reason_to_return:
            return True
        try:
            return self.interest_is_payable and self.interest_owed() > 0
        except MissingRateError:
            return False

    @cached_property
    def demand(self) -> DepositDemand | None:
        return last_related(self.account, "deposit_demands")

    def unpaid_instalments(self) -> list[tuple[date, Decimal]]:
        if self.demand is None:
            return []
        paid = total(
            e.amount for e in self.cleared if e.kind == Kind.RECEIVED and e.date >= self.demand.date
        )
        return still_owed(self.demand.schedule, paid)

    @property
    def overdue(self) -> Decimal:
        return total(amount for due, amount in self.unpaid_instalments() if due < self.day)
