from django.db import models

from common.audit.history import append_only, by_user


class HasOwnActivity:
    """What is done to it, or to its records, is logged under its number."""

    number: str


class Activity(models.Model):
    """One action, by a page or the API, with what was entered."""

    created_at = models.DateTimeField("when", auto_now_add=True)
    user = by_user()
    action = models.CharField(max_length=120)
    account = models.CharField(max_length=30, blank=True, db_index=True)
    subject = models.TextField(blank=True)
    values = models.JSONField(default=dict)

    class Meta:
        ordering = ["-pk"]
        verbose_name_plural = "activity"
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.action} {self.subject}".strip()
