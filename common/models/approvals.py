from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from common.audit.history import by_user
from common.money import dollars, money_field


class Approval(models.Model):
    """A request to lower a debt, defer it or pay out, and who let it through."""

    class Status(models.TextChoices):
        WITHIN_LIMIT = "within_limit"
        PENDING = "pending"
        APPROVED = "approved"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"

    title = models.CharField(max_length=120)
    action = models.CharField(max_length=200, help_text="The import path of its form.")
    account = models.CharField(max_length=30, blank=True, db_index=True)
    subject = models.TextField(blank=True)
    subject_key = models.TextField(blank=True)
    values = models.JSONField(default=dict, encoder=DjangoJSONEncoder, help_text="As entered.")
    file_name = models.TextField(blank=True)
    file_content = models.BinaryField(default=bytes, help_text="Kept until it is decided.")
    amount = money_field(help_text="What is at stake.")
    cause = models.TextField(blank=True, help_text="Why it needs a second person.")
    status = models.CharField(max_length=12, choices=Status, default=Status.PENDING)
    date = models.DateField("asked on")
    requested_by = by_user()
    decided_by = by_user()
    decided_at = models.DateTimeField(null=True, blank=True)
    note = models.CharField(max_length=200, blank=True, help_text="By whoever decided.")
    outcome = models.TextField(blank=True, help_text="What the action reported, once approved.")

    class Meta:
        ordering = ["-pk"]
        indexes = [models.Index(fields=["status"], name="approval_status")]

    def __str__(self) -> str:
        return f"Request {self.pk}: {self.title}, {dollars(self.amount)}"

    def get_absolute_url(self) -> str:
        return reverse("approvals")

    @property
    def entered(self) -> dict[str, str]:
        values = self.values | {"file": self.file_name}
        return {name: str(value) for name, value in values.items() if value not in (None, "", [])}
