from django.db import models

from accounts.models.account import Account
from accounts.models.contract import Contract
from common.audit.history import tracked
from tariffs.models import Tariff


@tracked
class ServiceAddress(models.Model):
    """Where an account that has moved to another state or time zone is served, or was.

    It counts from its contract's first day, and not at all if that is withdrawn or set aside.
    """

    account = models.ForeignKey(Account, models.PROTECT, related_name="service_addresses")
    contract = models.OneToOneField(
        Contract,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="The one that began there. Empty for the account's first address.",
    )
    tariff = models.ForeignKey(
        Tariff, models.PROTECT, related_name="+", help_text="It gives the state's rules and zone."
    )
    address = models.CharField(max_length=200)
    city = models.CharField(max_length=60)
    state = models.CharField(max_length=2)
    zip = models.CharField("ZIP code", max_length=10)
    billed_until_date = models.DateField(
        help_text="The account's, when the move was recorded or withdrawn."
    )

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "service addresses"
        constraints = [
            models.UniqueConstraint(
                fields=["account"], condition=models.Q(contract=None), name="one_first_address"
            )
        ]

    def __str__(self) -> str:
        return f"{self.address}, {self.city}, {self.state} {self.zip}"
