from django.db import models
from django.urls import reverse

from common.audit.history import append_only, by_user
from disputes.models.collection import Notice


class NoticeBatch(models.Model):
    """The notices that went out in one step."""

    date = models.DateField()
    notices = models.ManyToManyField(Notice, related_name="+")
    printed = models.PositiveIntegerField()
    emailed = models.PositiveIntegerField("e-mailed")
    remarks = models.TextField(blank=True, help_text="What was not sent, or not e-mailed, and why.")
    content = models.BinaryField(help_text="The letters to mail, as one PDF.")
    created_by = by_user()

    class Meta:
        ordering = ["-pk"]
        verbose_name_plural = "notice batches"
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"Notice batch {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("notice-batches")
