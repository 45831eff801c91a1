from django.db import models
from django.urls import reverse

from accounts.models import Account
from autopay.models.authorities import Authority
from billing.models import Charge, Invoice, Payment
from common.audit.history import by_user, tracked
from common.money import dollars, money_field


class DebitFile(models.Model):
    """One NACHA file. Its text is kept, encrypted, until it settles or is withdrawn."""

    date = models.DateField()
    modifier = models.CharField(max_length=1, help_text="Tells one day's files apart.")
    settlement_date = models.DateField("settles")
    count = models.PositiveIntegerField("debits")
    prenotes = models.PositiveIntegerField()
    amount = money_field()
    last_trace = models.PositiveIntegerField(help_text="The next file's entries go on from here.")
    sealed = models.TextField(editable=False)
    created_at = models.DateTimeField(auto_now_add=True)
    created_by = by_user()
    fetched_at = models.DateTimeField(null=True, help_text="When it was first written out.")
    sent_date = models.DateField(null=True)
    is_settled = models.BooleanField(default=False)
    withdrawn_date = models.DateField(null=True)
    withdrawn_reason = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["-pk"]
        constraints = [models.UniqueConstraint(fields=["date", "modifier"], name="file_id_once")]

    def __str__(self) -> str:
        return f"Debit file {self.date} {self.modifier}"

    def get_absolute_url(self) -> str:
        return reverse("debit-file", args=[self.pk])

    @property
    def status(self) -> str:
        if self.withdrawn_date:
            return "withdrawn"
        if self.is_settled:
            return "settled"
        if self.sent_date:
            return "sent"
        return "downloaded" if self.fetched_at else "waiting"

    @property
    def is_open(self) -> bool:
        return not (self.is_settled or self.withdrawn_date)


@tracked
class Debit(models.Model):
    """One entry for a bank account, from its announcement to its payment or return."""

    class Kind(models.TextChoices):
        BILL = "bill"
        SINGLE = "single", "One payment"
        RETRY = "retry"
        FEE = "fee", "Return fee"
        PRENOTE = "prenote"

    class Status(models.TextChoices):
        SCHEDULED = "scheduled"
        IN_FILE = "in_file", "On its way"
        SETTLED = "settled"
        RETURNED = "returned"
        CANCELLED = "cancelled"

    COMING = (Status.SCHEDULED, Status.IN_FILE)

    account = models.ForeignKey(Account, models.PROTECT, related_name="debits")
    authority = models.ForeignKey(Authority, models.PROTECT, related_name="debits")
    kind = models.CharField(max_length=8, choices=Kind)
    status = models.CharField(max_length=10, choices=Status, default=Status.SCHEDULED)
    invoice = models.ForeignKey(Invoice, models.PROTECT, null=True, blank=True, related_name="+")
    is_on_bill = models.BooleanField(default=False, help_text="The bill itself announced it.")
    follows = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="sequels",
        help_text="For a retry or a return fee, the debit that was first returned.",
    )
    announced_amount = money_field(help_text="What the customer was told. No more is taken.")
    amount = money_field(help_text="As announced, until a file fixes it.")
    date = models.DateField(help_text="It settles on this day or later.")
    file = models.ForeignKey(
        DebitFile, models.PROTECT, null=True, blank=True, related_name="debits"
    )
    trace = models.CharField("trace number", max_length=15, blank=True, db_index=True)
    payment = models.OneToOneField(
        Payment, models.PROTECT, null=True, blank=True, related_name="debit"
    )
    return_code = models.CharField(max_length=3, blank=True)
    returned_date = models.DateField(null=True, blank=True)
    fee = models.OneToOneField(
        Charge,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="What its return cost the customer.",
    )
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["-date", "-pk"]
        indexes = [models.Index(fields=["status", "date"], name="debits_by_status")]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(amount__gte=0, amount__lte=models.F("announced_amount")),
                name="no_more_than_announced",
            ),
            models.UniqueConstraint(
                fields=["invoice"],
                condition=models.Q(kind="bill", status__in=["scheduled", "in_file"]),
                name="one_coming_debit_a_bill",
            ),
        ]

    def __str__(self) -> str:
        if self.kind == self.Kind.PRENOTE:
            return f"Prenote of {self.date}"
        return f"Debit of {dollars(self.amount)} on {self.date}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()
