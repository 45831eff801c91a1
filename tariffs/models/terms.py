"""What a tariff says apart from the price of calls."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models

from common.audit.history import tracked
from common.money import price_field
from tariffs.filed.rules import TARIFF_RULES, RuleKind
from tariffs.models.tariff import PlanRow, RevisionRow


class CustomerClass(models.TextChoices):
    BUSINESS = "business"
    RESIDENTIAL = "residential"
    CARRIER = "carrier"


def rule_choices(kinds: dict[str, RuleKind]) -> list[tuple[str, str]]:
    return [(key, f"{key}: {kind.meaning}") for key, kind in kinds.items()]


def tariff_rule_choices() -> list[tuple[str, str]]:
    return rule_choices(TARIFF_RULES)


def check_rule_text(kind: RuleKind | None, text: str) -> None:
    try:
        if kind:
            kind.read(text)
    except ValueError as error:
        raise ValidationError({"text": f"Enter {error}."}) from None


@tracked
class Rule(PlanRow):
    """One term. A plan's own rule replaces the tariff's."""

    key = models.CharField(max_length=50, choices=tariff_rule_choices)
    text = models.CharField("value", max_length=200)
    reading = models.TextField(blank=True, help_text="Why, where the tariff is silent or unclear.")

    class Meta(PlanRow.Meta):
        constraints = [
            models.UniqueConstraint(
                fields=["revision", "plan", "key"], name="rule_once", nulls_distinct=False
            )
        ]

    def __str__(self) -> str:
        return self.key

    def clean(self) -> None:
        super().clean()
        check_rule_text(TARIFF_RULES.get(self.key), self.text)

    @property
    def value(self) -> Any:
        return TARIFF_RULES[self.key].read(self.text)


@tracked
class Fee(PlanRow):
    """A charge that is not for a call. Of the rows with one code, the closest fit wins."""

    # Codes that operations charge by themselves, where the tariff files them.
    SERVICE_ORDER = "service-order"
    RETURNED_CHECK = "returned-check"
    BILL_COPY = "bill-copy"
    RECONNECTION = "reconnection"
    DATE_CHANGE = "date-change"
    ORDER_CANCELLATION = "order-cancellation"
    ORDER_DEFERMENT = "order-deferment"

    class Timing(models.TextChoices):
        MONTHLY = "monthly"
        ONE_TIME = "one_time", "One time"
        PER_BILL = "per_bill", "Once a bill, unprorated"
        PER_CALL = "per_call", "Per toll-free call, while subscribed"

    class Basis(models.TextChoices):
        ORDERED = "ordered", "What is ordered"
        EACH_ACCOUNT = "each_account", "Each account"
        EACH_LINE = "each_line", "Each line that is not toll-free"
        EACH_TOLL_FREE = "each_toll_free", "Each toll-free number"
        ANY_TOLL_FREE = "any_toll_free", "Once, if there is a toll-free number"
        PAPER_DETAIL = "paper_detail", "Call detail on paper"
        TRUNKS = "trunks", "The trunks that an order activates"
        MILES = "miles", "The miles of the circuit that names it"

    code = models.SlugField()
    name = models.CharField(max_length=100)
    amount = price_field(
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="Blank: at cost or case by case, entered with each order.",
    )
    additional_amount = price_field(
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="For each after the first of an order.",
    )
    block_size = models.PositiveSmallIntegerField(
        default=1,
        validators=[MinValueValidator(1)],
        help_text="The amount is for this many, or part of that.",
    )
    timing = models.CharField(max_length=10, choices=Timing, default=Timing.ONE_TIME)
    basis = models.CharField("charged for", max_length=20, choices=Basis, default=Basis.ORDERED)
    in_term = models.BooleanField(null=True, blank=True, help_text="Unknown: in term or out.")
    customer_class = models.CharField(max_length=12, choices=CustomerClass, blank=True)
    installation_code = models.SlugField(blank=True, help_text="The fee charged when this starts.")
    mileage_code = models.SlugField(blank=True, help_text="The fee for each mile of this circuit.")
    apportioned = models.BooleanField(
        default=False, help_text="Only its intrastate share is billed."
    )
    waivable = models.BooleanField(default=False, help_text="An account may be marked as exempt.")
    regulated = models.BooleanField(default=True)
    grandfathered = models.BooleanField(default=False, help_text="Closed to new orders.")
    review_note = models.CharField(max_length=200, blank=True, help_text="Flags it for review.")

    def __str__(self) -> str:
        return self.name

    @property
    def is_orderable(self) -> bool:
        return self.basis in (self.Basis.ORDERED, self.Basis.TRUNKS)

    def clean(self) -> None:
        super().clean()
        if self.amount is None and self.timing != self.Timing.ONE_TIME:
            raise ValidationError({"amount": "Only a one-time fee may be left open."})
        is_automatic = self.basis in (self.Basis.EACH_ACCOUNT, self.Basis.EACH_LINE)
        if is_automatic and self.timing not in (self.Timing.MONTHLY, self.Timing.PER_BILL):
            raise ValidationError(
                {"timing": "A fee for each account or line is monthly, or once a bill."}
            )


@tracked
class Waiver(RevisionRow):
    """A ground on which a customer leaves without a termination charge."""

    code = models.SlugField()
    name = models.CharField(max_length=120)
    notice_days = models.PositiveSmallIntegerField(default=0)
    within_days = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="Only this soon after service began."
    )
    must_be_reserved = models.BooleanField(
        default=False, help_text="Only if the customer named it before installation."
    )
    spares_waived_charges = models.BooleanField(
        default=True, help_text="Charges that a promotion waived are not taken back either."
    )

    def __str__(self) -> str:
        return self.name


@tracked
class Ground(RevisionRow):
    """A reason for cutting service off, with the notice that it needs."""

    NONPAYMENT = "nonpayment"
    DEPOSIT = "deposit"

    code = models.SlugField()
    name = models.CharField(max_length=120)
    notice_days = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="Blank: no notice."
    )
    residential_notice_days = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="Where it is longer."
    )
    in_working_days = models.BooleanField(default=False)
    never_sufficient = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.name

    @property
    def is_about_money(self) -> bool:
        return self.code in (self.NONPAYMENT, self.DEPOSIT)

    def clean(self) -> None:
        if self.is_about_money and self.notice_days is None:
            raise ValidationError({"notice_days": "An unpaid amount always needs notice."})
