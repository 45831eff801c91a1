from datetime import date
from typing import Any

import pghistory
import pgtrigger
from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.core.serializers.json import DjangoJSONEncoder
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import Concat, Upper
from django.urls import reverse

from common.audit.history import append_only, by_user, tracked
from common.models.activity import HasOwnActivity
from common.money import money_field
from common.periods import ONE_DAY, Period
from tariffs.models import CustomerClass, Tariff

ACCOUNT_NUMBER = r"[A-Za-z0-9][A-Za-z0-9._\-]{0,29}"


SEARCHED = Concat("name", models.Value(" "), "number", output_field=models.TextField())


def trigrams(text: Any) -> models.Func:
    """Every three letters in a row. The function is ours: the embedded server has no pg_trgm."""
    return models.Func(text, function="trigrams", output_field=ArrayField(models.TextField()))


def _optional_text(name: str, length: int) -> Any:
    return models.CharField(name, max_length=length, blank=True, default="", db_default="")


class _NotBackedOut(models.Manager["Account"]):
    def get_queryset(self) -> models.QuerySet["Account"]:
        return super().get_queryset().filter(is_backed_out=False)


@pghistory.track(pghistory.InsertEvent(), pghistory.UpdateEvent(), exclude=["billed_until_date"])
class Account(HasOwnActivity, models.Model):
    class Delivery(models.TextChoices):
        PRINT = "print", "By mail"
        EMAIL = "email", "By e-mail"

    # Four bytes, because every call row repeats it.
    id = models.AutoField(primary_key=True)
    number = models.CharField("account", max_length=30, unique=True)
    name = models.CharField(max_length=120)
    customer_class = models.CharField("class", max_length=12, choices=CustomerClass)
    tariff = models.ForeignKey(Tariff, models.PROTECT, related_name="+")
    # Where the service is today. See `Places` for other days.
    address = models.CharField(max_length=200)
    city = models.CharField(max_length=60)
    state = models.CharField(max_length=2)
    zip = models.CharField("ZIP code", max_length=10)
    # Where bills and letters go, if not there.
    mailing_street = _optional_text("mailing address", 200)
    mailing_city = _optional_text("mailing city", 60)
    mailing_state = _optional_text("mailing state", 2)
    mailing_zip = _optional_text("mailing ZIP code", 10)
    email = models.EmailField("e-mail", blank=True)
    delivery = models.CharField("bills go", max_length=5, choices=Delivery, default=Delivery.PRINT)
    time_zone = models.CharField(max_length=60)
    cycle_day = models.PositiveSmallIntegerField(
        default=1, validators=[MinValueValidator(1), MaxValueValidator(31)]
    )
    paper_detail = models.BooleanField("call detail on paper", default=False)
    waivable_fees_waived = models.BooleanField(
        "same toll-free number for interstate calls",
        default=False,
        help_text="Waives the monthly toll-free fee, where the tariff provides for that.",
    )
    reserved_waivers = ArrayField(models.SlugField(), default=list, blank=True)
    contact_changed_date = models.DateField(
        null=True, blank=True, help_text="When its postal or e-mail address last changed."
    )
    start_date = models.DateField()
    awaits_first_use = models.BooleanField(
        default=False, db_default=False, help_text="Billing and the term start with its first call."
    )
    first_use_date = models.DateField(null=True, blank=True)
    end_date = models.DateField(null=True, blank=True, help_text="The first day without service.")
    closed_for_cause = models.BooleanField(default=False, help_text="We disconnected it.")
    billed_until_date = models.DateField(help_text="The first day that no bill covers.")
    billing_start_date = models.DateField(
        null=True, blank=True, help_text="An earlier system billed the days before this."
    )
    commitment_used = money_field(
        null=True, blank=True, help_text="Toward the contract year under way when billing started."
    )
    annual_commitment = money_field(
        null=True, blank=True, help_text="As usage set it before billing started."
    )
    is_backed_out = models.BooleanField(
        default=False, db_default=False, help_text="It is kept for the ledger's sake alone."
    )
    has_moved = models.BooleanField(
        default=False,
        db_default=False,
        help_text="A move to another state or time zone was recorded, if only to be withdrawn.",
    )

    objects = _NotBackedOut()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(Upper("number"), name="account_number_in_any_case")]
        indexes = [GinIndex(trigrams(SEARCHED), name="account_search", fastupdate=False)]
        # Call rows name their account with no foreign key.
        triggers = [pgtrigger.Protect(name="kept", operation=pgtrigger.Delete)]

    def __str__(self) -> str:
        return f"{self.number} {self.name}"

    def get_absolute_url(self) -> str:
        return reverse("accounts") if self.is_backed_out else reverse("account", args=[self.number])

    @property
    def service_period(self) -> Period:
        """Empty while it awaits its first call, and for an order that was cancelled."""
        start = (self.first_use_date or date.max) if self.awaits_first_use else self.start_date
        return Period.between(start, self.end_date)

    @property
    def is_cancelled_order(self) -> bool:
        return bool(self.end_date and not self.service_period)

    def is_closed_on(self, day: date) -> bool:
        """A closing set for later is not one yet. A disconnection is, on its own day too."""
        return self.closed_for_cause or day >= (self.end_date or date.max)

    @property
    def last_service_date(self) -> date | None:
        return self.end_date and self.end_date - ONE_DAY

    @property
    def earliest_billable_date(self) -> date:
        return max(self.start_date, self.billing_start_date or date.min)

    @property
    def moved_in_date(self) -> date | None:
        """The first day that we bill, if an earlier system billed some before it."""
        day = self.earliest_billable_date
        return day if day > self.start_date else None

    @property
    def service_address(self) -> str:
        return f"{self.address}\n{self.city}, {self.state} {self.zip}"

    @property
    def mailing_address(self) -> str:
        if not self.mailing_street:
            return self.service_address
        return (
            f"{self.mailing_street}\n{self.mailing_city}, {self.mailing_state} {self.mailing_zip}"
        )

    @property
    def warnings(self) -> list[str]:
        """A carrier's access is in its tariff's state, wherever its office is."""
        if self.customer_class == CustomerClass.CARRIER or self.state == self.tariff.state:
            return []
        return [
            f"The service address is in {self.state}, but {self.tariff} is for "
            f"{self.tariff.state}. Tax follows the service address; if only the bills go there, "
            "make it the mailing address."
        ]


@tracked
class Closing(models.Model):
    """How an account's service came to end. The day is the account's own `end_date`."""

    # For a closing of an early release that cost nothing, and did not keep why.
    UNRECORDED_WAIVER = "unrecorded"

    account = models.ForeignKey(Account, models.PROTECT, related_name="closings")
    waiver = models.SlugField(blank=True)
    set_aside_orders = ArrayField(
        models.BigIntegerField(), default=list, blank=True, help_text="Work for after it."
    )
    former_ends = models.JSONField(
        default=dict,
        encoder=DjangoJSONEncoder,
        help_text="When each contract, number and service ended before, to withdraw it by.",
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["account"], name="closed_once")]

    def __str__(self) -> str:
        return f"Closing of {self.account.number}"


@tracked
class AccountCode(models.Model):
    """The customer's name for a code that its callers dial, for the summary on its bills."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="codes")
    code = models.CharField(max_length=20)
    label = models.CharField(max_length=60)

    class Meta:
        ordering = ["code"]
        constraints = [
            models.UniqueConstraint(fields=["account", "code"], name="account_code_once")
        ]


class Note(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="notes")
    text = models.TextField()
    created_by = by_user()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]
        triggers = [append_only()]
