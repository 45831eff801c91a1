import pghistory
from django.db import models

from accounts.models import Account
from billing.models import BankItem
from common.audit.history import Model, by_user


def tracked_without_number(model: Model) -> Model:
    """Not even an encrypted one: a change of key could not reach it in the history."""
    events = pghistory.InsertEvent(), pghistory.UpdateEvent(), pghistory.DeleteEvent()
    return pghistory.track(*events, exclude=["sealed"])(model)


class BankAccount(models.Model):
    class Kind(models.TextChoices):
        CHECKING = "checking"
        SAVINGS = "savings"

    routing = models.CharField("routing number", max_length=9)
    kind = models.CharField("type", max_length=8, choices=Kind)
    last_digits = models.CharField(max_length=4)
    sealed = models.TextField(
        editable=False, help_text="The number, encrypted, while it is needed."
    )

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.get_kind_display()} account ending {self.last_digits}"


@tracked_without_number
class Authority(BankAccount):
    """A customer's permission to debit a bank account: for every bill, or once."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="debit_authorities")
    authorized_date = models.DateField("authorized")
    is_online = models.BooleanField("given online", default=False)
    is_single = models.BooleanField("for one payment", default=False)
    end_date = models.DateField("ended", null=True, blank=True)
    end_reason = models.CharField(max_length=200, blank=True)
    created_by = by_user()

    class Meta:
        ordering = ["-pk"]
        verbose_name_plural = "authorities"
        constraints = [
            models.UniqueConstraint(
                fields=["account"],
                condition=models.Q(end_date=None, is_single=False),
                name="one_standing_authority",
            )
        ]

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def status(self) -> str:
        if self.end_date:
            return "ended"
        return "single" if self.is_single else "active"


@tracked_without_number
class OffsetAccount(BankAccount):
    """Our own account, for a bank that wants each batch balanced. There is one row at most."""


class Correction(BankAccount):
    """What a notification of change says. A part that it does not correct is blank."""

    item = models.OneToOneField(BankItem, models.PROTECT, related_name="+")
