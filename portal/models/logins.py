"""Customers' logins. They are not Django users, so none can hold a role or a permission."""

import base64
import uuid

import pghistory
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.crypto import salted_hmac

from accounts.models import Account
from common.audit.history import append_only, by_user

# Crockford's: no I, L, O or U, which are misread.
CODE_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
CODE_LENGTH = 12
_FROM_BASE32 = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", CODE_LETTERS)


@pghistory.track(
    pghistory.InsertEvent(), pghistory.UpdateEvent(), exclude=["hashed", "signed_in_at"]
)
class Login(models.Model):
    """One person's way into one account. An ended one stays on record."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="logins")
    email = models.EmailField("e-mail", db_index=True, help_text="Only a name to sign in by.")
    hashed = models.CharField(max_length=200)
    created_at = models.DateTimeField("enrolled")
    signed_in_at = models.DateTimeField("last sign-in", null=True, blank=True)
    ended_at = models.DateTimeField("ended", null=True, blank=True)
    ended_by = by_user()
    why_ended = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["account", "email"], condition=models.Q(ended_at=None), name="login_once"
            )
        ]

    def __str__(self) -> str:
        return self.email

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


class Session(models.Model):
    digest = models.CharField(max_length=64, primary_key=True, help_text="Of the cookie.")
    login = models.ForeignKey(Login, models.CASCADE, related_name="+")
    opened = ArrayField(
        models.BigIntegerField(), help_text="Every login that the password opened, to switch among."
    )
    created_at = models.DateTimeField()
    seen_at = models.DateTimeField()
    message = models.TextField(blank=True, help_text="For the next page to show.")

    class Meta:
        default_permissions = ()


class Code(models.Model):
    """A one-time code. The database alone does not give it: it is derived with the secret key."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="portal_codes")
    seed = models.UUIDField(default=uuid.uuid4)
    digest = models.CharField(max_length=64, unique=True)
    method = models.CharField(max_length=5, choices=Account.Delivery)
    address = models.TextField()
    is_requested = models.BooleanField("asked for on the portal", default=False)
    created_by = by_user()
    created_at = models.DateTimeField("made")
    expires_at = models.DateTimeField("expires")
    used_at = models.DateTimeField("used", null=True, blank=True)
    is_withdrawn = models.BooleanField("withdrawn", default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Code {self.pk}"

    @property
    def text(self) -> str:
        secret = salted_hmac("portal code", self.seed.bytes, algorithm="sha256").digest()
        letters = base64.b32encode(secret).decode().translate(_FROM_BASE32)
        return "-".join(letters[start : start + 4] for start in range(0, CODE_LENGTH, 4))

    @staticmethod
    def digest_of(typed: str) -> str:
        letters = typed.upper().translate(str.maketrans("OIL", "011"))
        plain = "".join(letter for letter in letters if letter.isalnum())
        return salted_hmac("portal code digest", plain, algorithm="sha256").hexdigest()


class Event(models.Model):
    """What a customer did on the portal, or staff did about it, for the account's timeline."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="portal_events")
    login = models.ForeignKey(Login, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField()
    title = models.TextField()
    submission = models.CharField(
        max_length=40, blank=True, help_text="The showing of the form that it came from."
    )

    class Meta:
        ordering = ["pk"]
        default_permissions = ()
        triggers = [append_only()]
