import base64
import secrets

import pghistory
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse

from common.audit.history import append_only

SECRET_PREFIX = "whsec_"


class Event(models.TextChoices):
    INVOICE_ISSUED = "invoice.issued"
    PAYMENT_POSTED = "payment.posted"
    PAYMENT_UNDONE = "payment.undone"
    DISPUTE_CHANGED = "dispute.changed"
    SERVICE_SUSPENDED = "service.suspended"
    SERVICE_DISCONNECTED = "service.disconnected"
    SERVICE_RESTORED = "service.restored"


def new_secret() -> str:
    return SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()


@pghistory.track(
    pghistory.InsertEvent(),
    pghistory.UpdateEvent(),
    exclude=["secret", "resume_at"],
    obj_field=pghistory.ObjForeignKey(related_name="history", related_query_name="history"),
)
class Endpoint(models.Model):
    url = models.CharField("address", max_length=500)
    events = ArrayField(models.CharField(max_length=30, choices=Event), help_text="Empty: all.")
    secret = models.CharField(max_length=60, default=new_secret)
    is_active = models.BooleanField("active", default=True)
    resume_at = models.DateTimeField(
        null=True, blank=True, help_text="The receiver asked, by Retry-After, for nothing sooner."
    )

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Webhook {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("webhook", args=[self.pk])


class Message(models.Model):
    """The outbox. A row commits with the change that it tells of."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        DELIVERED = "delivered"
        FAILED = "failed"
        SUPERSEDED = "superseded"

    endpoint = models.ForeignKey(Endpoint, models.PROTECT, related_name="messages")
    webhook_id = models.CharField(max_length=40, help_text="The same at every attempt.")
    event = models.CharField(max_length=30, choices=Event)
    body = models.TextField()
    switch = models.CharField(
        max_length=40, blank=True, help_text="Of messages that share this, only the newest is sent."
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    failures = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField("next try")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        indexes = [
            models.Index(
                fields=["due_at"], condition=models.Q(status="waiting"), name="to_deliver"
            ),
            models.Index(fields=["switch"], condition=~models.Q(switch=""), name="by_switch"),
        ]

    def __str__(self) -> str:
        return f"Message {self.webhook_id}"

    def get_absolute_url(self) -> str:
        return self.endpoint.get_absolute_url()


class Attempt(models.Model):
    message = models.ForeignKey(Message, models.PROTECT, related_name="attempts")
    made_at = models.DateTimeField()
    outcome = models.CharField(max_length=200)

    class Meta:
        ordering = ["pk"]
        triggers = [append_only()]
