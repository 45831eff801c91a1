import datetime
from decimal import Decimal

from django.db import models

from accounts.models import Account
from billing.models import Letter
from billing.models.undoings import NotUndone, WithUndone, only_undone, undone_by
from billing.rules.instalments import instalments
from common.audit.history import by_user, tracked
from common.money import dollars, money_field


@tracked
class Notice(models.Model):
    """A warning of disconnection. A draft's dates assume that it is mailed on its date."""

    class Status(models.TextChoices):
        DRAFT = "draft"
        SENT = "sent"
        WITHDRAWN = "withdrawn"
        USED = "used", "Acted on"

    class Method(models.TextChoices):
        MAIL = "mail", "U.S. Mail"
        HAND = "hand", "Delivered to the last known address"
        EMAIL = "email", "E-mail or fax"

    OPEN = (Status.DRAFT, Status.SENT)

    account = models.ForeignKey(Account, models.PROTECT, related_name="notices")
    ground = models.SlugField()
    citation = models.CharField(max_length=200)
    detail = models.TextField(blank=True)
    date = models.DateField(help_text="Drafted on; once it is sent, rendered on.")
    amount = money_field(default=0)
    final_date = models.DateField()
    earliest_date = models.DateField("earliest cut")
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    method = models.CharField(max_length=5, choices=Method, blank=True)
    letter = models.ForeignKey(Letter, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["-date", "-pk"]
        indexes = [models.Index(fields=["date", "id"], name="notices_by_date")]
        constraints = [
            models.UniqueConstraint(
                fields=["account", "ground"],
                condition=models.Q(status__in=["draft", "sent"]),
                name="one_open_notice",
            )
        ]

    def __str__(self) -> str:
        return f"Notice to {self.account}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


@tracked
class Arrangement(models.Model):
    """A promise to pay arrears in monthly parts. While it is kept, nothing is cut for them."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="arrangements")
    date = models.DateField()
    amount = money_field()
    first_date = models.DateField()
    parts = models.PositiveSmallIntegerField()
    created_by = by_user()

    class Meta:
        ordering = ["date", "pk"]

    def __str__(self) -> str:
        return f"Arrangement to pay {dollars(self.amount)} in {self.parts} from {self.first_date}"

    @property
    def schedule(self) -> list[tuple[datetime.date, Decimal]]:
        return instalments(self.amount, self.first_date, self.parts)


class ServiceAction(models.Model):
    class Kind(models.TextChoices):
        SUSPEND = "suspend", "Suspended"
        DISCONNECT = "disconnect", "Disconnected"
        RESTORE = "restore", "Restored"

    account = models.ForeignKey(Account, models.PROTECT, related_name="service_actions")
    kind = models.CharField(max_length=10, choices=Kind)
    date = models.DateField()
    ground = models.SlugField(blank=True)
    evidence = models.TextField(blank=True)
    commission_order = models.CharField(max_length=120, blank=True)
    verdict = models.JSONField(
        default=dict, help_text="Every rule checked at the moment of the cut."
    )
    created_by = by_user()
    undoing = undone_by()

    objects = NotUndone()
    recorded = WithUndone()

    class Meta:
        ordering = ["date", "pk"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(kind="restore") | models.Q(verdict__contains={"allowed": True}),
                name="cut_was_allowed",
            )
        ]
        triggers = [only_undone()]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} on {self.date}"
