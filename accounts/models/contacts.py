from django.db import models

from accounts.models.account import Account
from common.audit.history import tracked
from common.phone import display_number


@tracked
class Contact(models.Model):
    """A person at the customer. One who is removed stays on record, and may no longer act."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="contacts")
    name = models.CharField(max_length=120)
    phone = models.CharField("telephone", max_length=10, blank=True)
    email = models.EmailField("e-mail", blank=True)
    may_act = models.BooleanField("may act for the account", default=False)
    is_removed = models.BooleanField(default=False)

    class Meta:
        ordering = ["name", "pk"]
        constraints = [
            models.CheckConstraint(
                condition=~models.Q(is_removed=True, may_act=True), name="removed_may_not_act"
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def shown_phone(self) -> str:
        return self.phone and display_number(self.phone)


@tracked
class BillAddress(models.Model):
    """A further place to which every bill goes, without its call detail."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="bill_addresses")
    method = models.CharField(max_length=5, choices=Account.Delivery)
    address = models.TextField(help_text="An e-mail address, or a postal one.")

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "bill addresses"

    def __str__(self) -> str:
        return ", ".join(self.address.splitlines())

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()
