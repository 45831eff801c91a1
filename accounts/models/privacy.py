"""Who may be told an account's call detail, and who has seen it (47 CFR 64.2010)."""

from django.db import models

from accounts.models.account import Account
from common.audit.history import append_only, by_user


class Proof(models.TextChoices):
    PASSWORD = "password", "The caller gave the account's password"
    CALL_BACK = "call_back", "I called back on the telephone number of record"
    PHOTO_ID = "photo_id", "The customer is here with a photo ID"
    INTERNAL = "internal", "Our own work: no caller will be told"


class CallerPassword(models.Model):
    """The latest row stands."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="passwords")
    hashed = models.CharField(max_length=200)
    created_by = by_user()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]
        default_permissions = ()
        triggers = [append_only()]


class CallerCheck(models.Model):
    """Once passed, it opens the call detail to one user for a short time."""

    account = models.ForeignKey(
        Account, models.PROTECT, null=True, related_name="caller_checks", help_text="Empty: all."
    )
    proof = models.CharField(max_length=10, choices=Proof)
    reason = models.CharField(max_length=200, blank=True)
    passed = models.BooleanField()
    created_by = by_user()
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        ordering = ["pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"The calls of {self.account or 'every account'}"


class CallDetailLook(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="looks")
    path = models.CharField("at", max_length=200)
    opened_by = models.ForeignKey(CallerCheck, models.PROTECT, null=True, related_name="+")
    created_by = by_user()
    created_at = models.DateTimeField("when", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"A look at {self.path}"
