from datetime import date

from django.db import models

from accounts.models.account import Account
from accounts.models.dated import Dated, one_at_a_time
from common.audit.history import tracked
from common.money import money_field, rate_field
from common.periods import ONE_DAY, Period
from tariffs.models import CallType, Plan
from tariffs.models.access import Direction


@tracked
class Contract(Dated):
    """An account's plan and terms over some days.

    A change starts a new row. Rows that share a term's start date and length are one agreement.
    """

    account = models.ForeignKey(Account, models.PROTECT, related_name="contracts")
    plan = models.ForeignKey(Plan, models.PROTECT, related_name="+")
    master = models.ForeignKey(
        Account,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="pooled_contracts",
        help_text="The account toward whose commitment this one's usage counts.",
    )
    term_months = models.PositiveSmallIntegerField(default=0)
    term_start_date = models.DateField()
    term_end_date = models.DateField(
        null=True, blank=True, help_text="The first day out of term. Empty while it renews itself."
    )
    commitment = money_field(null=True, blank=True)
    bundled = models.BooleanField(default=False)
    association = models.BooleanField(default=False)
    long_distance_only = models.BooleanField(default=False)
    waiver = models.SlugField(
        blank=True,
        default="",
        db_default="",
        help_text="Why leaving the agreement before this one was free.",
    )

    class Meta:
        ordering = ["start_date", "pk"]
        constraints = [one_at_a_time("account", "one_contract_at_a_time")]

    def __str__(self) -> str:
        return f"{self.plan} from {self.start_date}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def term(self) -> Period:
        """The days in term, renewals included."""
        end = self.term_end_date if self.term_months else self.term_start_date
        return Period.between(self.term_start_date, end)

    @property
    def last_term_date(self) -> date | None:
        return self.term_end_date and self.term_end_date - ONE_DAY

    @property
    def agreement(self) -> tuple[date, int, int]:
        return self.term_start_date, self.term_months, self.plan_id


@tracked
class NegotiatedRate(Dated):
    """A per-minute rate that replaces the filed ones of one plan for one kind of call.

    For access it is the whole price of an intrastate minute, in place of the filed elements.
    """

    account = models.ForeignKey(Account, models.PROTECT, related_name="negotiated_rates")
    plan = models.ForeignKey(Plan, models.PROTECT, related_name="+")
    call_type = models.CharField(max_length=12, choices=CallType)
    direction = models.CharField(
        max_length=12,
        choices=Direction,
        blank=True,
        default="",
        db_default="",
        help_text="Of access.",
    )
    rate = rate_field()
    reference = models.CharField(max_length=120)

    class Meta:
        ordering = ["start_date", "pk"]
