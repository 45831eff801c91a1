import datetime

from django.db import models

from accounts.models.account import Account
from accounts.models.dated import Dated, one_at_a_time
from common.audit.history import append_only, tracked
from common.money import price_field
from common.phone import display_number, is_toll_free
from tariffs.models import Fee, Office, Promotion


@tracked
class NumberAssignment(Dated):
    account = models.ForeignKey(Account, models.PROTECT, related_name="numbers")
    number = models.CharField(max_length=10, db_index=True)

    class Meta:
        ordering = ["number", "start_date"]
        constraints = [one_at_a_time("number", "one_account_a_number")]

    def __str__(self) -> str:
        return display_number(self.number)

    @property
    def is_toll_free(self) -> bool:
        return is_toll_free(self.number)


@tracked
class Service(Dated):
    """A feature with a monthly or per-call fee. Its price follows the tariff and the term."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="services")
    fee_code = models.SlugField()
    name = models.CharField(max_length=100)
    quantity = models.PositiveIntegerField(default=1)
    number = models.CharField(
        max_length=10,
        blank=True,
        default="",
        db_default="",
        help_text="The toll-free number that has it.",
    )
    # For a carrier's circuit.
    order_date = models.DateField(null=True, blank=True)
    trunks = models.PositiveIntegerField(default=0, db_default=0)
    circuit = models.CharField(max_length=60, blank=True)
    office = models.ForeignKey(Office, models.PROTECT, null=True, blank=True, related_name="+")
    miles = models.PositiveIntegerField(default=0, help_text="As they were when it was ordered.")
    is_moved_in = models.BooleanField(
        default=False, db_default=False, help_text="It was loaded from an earlier system."
    )

    class Meta:
        ordering = ["start_date", "pk"]

    def __str__(self) -> str:
        return f"{self.name} {self.circuit or display_number(self.number)}".strip()

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


class ServiceOrder(models.Model):
    """One-time work, priced on its date, for the next bill."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="orders")
    date = models.DateField()
    fee = models.ForeignKey(Fee, models.PROTECT, related_name="+")
    quantity = models.DecimalField(max_digits=11, decimal_places=2, default=1)
    unit_price = price_field()
    note = models.CharField(max_length=200, blank=True)
    installs = models.ForeignKey(
        Service,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="It is due when this starts, if ever.",
    )
    needs_start = models.BooleanField(
        default=False,
        db_default=False,
        help_text="It is owed only if a contract, number or feature still starts on its date.",
    )

    class Meta:
        ordering = ["date", "pk"]
        triggers = [append_only()]

    @property
    def due_date(self) -> datetime.date | None:
        if self.installs is None:
            return self.date
        return self.installs.start_date if self.installs.period else None


@tracked
class Enrolment(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="enrolments")
    promotion = models.ForeignKey(Promotion, models.PROTECT, related_name="+")
    start_date = models.DateField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["account", "promotion"], name="enrolled_once")
        ]
