from django.db import models
from django.urls import reverse

from accounts.models import Account
from common.audit.history import append_only


class Letter(models.Model):
    """Kept exactly as it was sent."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="letters")
    date = models.DateField()
    title = models.CharField(max_length=120)
    content = models.BinaryField()

    class Meta:
        ordering = ["-date", "-pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("letter", args=[self.pk])
