from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse

from common.running.work import UNFINISHED, WorkStatus

KEPT_FOR = timedelta(days=1)


class Job(models.Model):
    """A request that takes too long for the web server. A worker answers it in its user's name."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    title = models.CharField(max_length=120)
    method = models.CharField(max_length=4)
    origin = models.TextField(help_text="The scheme and host that it was sent to.")
    path = models.TextField()
    query = models.TextField(blank=True)
    form = models.TextField(blank=True, help_text="URL-encoded. Kept until it is finished.")
    status = models.CharField(max_length=10, choices=WorkStatus, default=WorkStatus.WAITING)
    tries = models.PositiveSmallIntegerField(default=0)
    step = models.CharField(max_length=120, blank=True, help_text="What is being counted.")
    done = models.PositiveBigIntegerField(default=0)
    total = models.PositiveBigIntegerField(null=True, blank=True)
    error = models.TextField(blank=True)
    answer_status = models.PositiveSmallIntegerField(null=True, blank=True)
    answer_headers = models.JSONField(default=dict)
    remarks = models.JSONField(default=list, help_text="Each with its level in Django's messages.")
    created_at = models.DateTimeField("asked", auto_now_add=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-pk"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED

    @property
    def percent(self) -> int | None:
        return 100 * self.done // self.total if self.total else None

    @property
    def kept_until(self) -> datetime | None:
        return self.finished_at and self.finished_at + KEPT_FOR

    @property
    def next_url(self) -> str:
        """Where the answer sends a browser on to, if it does."""
        return str(self.answer_headers.get("Location", ""))

    @property
    def has_result(self) -> bool:
        return bool(self.answer_status and not self.next_url)

    @property
    def is_page(self) -> bool:
        return self.has_result and self.answer_headers["Content-Type"].startswith("text/html")


class JobPart(models.Model):
    """A piece of a file that came with the request, or of the answer."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="parts")
    field = models.TextField(blank=True, help_text="Of the form. Empty for the answer.")
    file_name = models.TextField(blank=True)
    content = models.BinaryField()

    class Meta:
        ordering = ["pk"]
        default_permissions = ()
