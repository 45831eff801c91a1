from django.db import models
from django.urls import reverse

from accounts.models import Account
from common.audit.history import append_only, by_user
from portal.models.logins import Code

# What a change is called if it is an authority for bank debits, whose id follows.
AUTHORITY = "bank debit authority "


class SecurityChange(models.Model):
    """A change that the customer must hear of, with the account's addresses just before it."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="security_changes")
    date = models.DateField()
    what = models.CharField(max_length=120)
    email = models.EmailField(blank=True)
    postal = models.TextField()

    class Meta:
        ordering = ["date", "pk"]
        default_permissions = ()
        triggers = [append_only()]

    @property
    def authority_id(self) -> int | None:
        """The notice of a new authority is the customer's copy of it."""
        return int(self.what.removeprefix(AUTHORITY)) if self.what.startswith(AUTHORITY) else None


class CodeRequest(models.Model):
    """Whatever a visitor typed. A worker looks it up, so that the page's speed tells nothing."""

    account_number = models.CharField(max_length=30)
    by_post = models.BooleanField()

    class Meta:
        default_permissions = ()


class LetterBatch(models.Model):
    created_by = by_user()
    created_at = models.DateTimeField("made")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"Batch {self.pk} of the portal's letters"

    def get_absolute_url(self) -> str:
        return reverse("portal-mail")


class Mailing(models.Model):
    """A code, or a notice of a change, on its way to an address of record."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="portal_mail")
    code = models.OneToOneField(Code, models.PROTECT, null=True, related_name="mailing")
    change = models.OneToOneField(SecurityChange, models.PROTECT, null=True, related_name="+")
    method = models.CharField(max_length=5, choices=Account.Delivery)
    email = models.EmailField("e-mail", blank=True)
    postal = models.TextField(blank=True)
    created_at = models.DateTimeField("made")
    sent_at = models.DateTimeField("sent", null=True, blank=True)
    batch = models.ForeignKey(LetterBatch, models.PROTECT, null=True, related_name="mailings")
    error = models.TextField(blank=True)

    class Meta:
        ordering = ["-pk"]
        indexes = [
            models.Index(fields=["method"], condition=models.Q(sent_at=None), name="portal_unsent")
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def title(self) -> str:
        if self.change and self.change.authority_id:
            return "Your bank debit authority"
        return "Your code for online access" if self.code_id else "Notice of a change"

    @property
    def address(self) -> str:
        return self.email if self.method == Account.Delivery.EMAIL else self.postal
