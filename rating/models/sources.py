from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse

from accounts.models import Account
from common.audit.history import tracked


def _words() -> Any:
    return ArrayField(models.CharField(max_length=30), default=list, blank=True)


@tracked
class Source(models.Model):
    """A switch that sends call files, and how its users dial."""

    code = models.SlugField(unique=True)
    name = models.CharField(max_length=80)
    time_zone = models.CharField(max_length=60)
    account = models.ForeignKey(
        Account,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="If all its calls are one customer's.",
    )
    omits_plus = models.BooleanField(
        default=False, db_default=False, help_text="It writes E.164 numbers with no +."
    )
    encoding = models.CharField(max_length=30, blank=True, default="", db_default="")
    date_order = models.CharField(max_length=12, blank=True, default="", db_default="")
    dial_out_prefixes = _words()
    home_area_code = models.CharField(max_length=3, blank=True)
    local_prefixes = _words()
    free_numbers = _words()
    free_callers = _words()
    quiet_after_hours = models.PositiveSmallIntegerField(null=True, blank=True)
    column_map = models.JSONField(null=True, blank=True, help_text="Empty: a known format.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("source", args=[self.code])

    @property
    def folder(self) -> Path:
        return Path(settings.DROP_DIR) / self.code


class DroppedFile(models.Model):
    """A file in a source's folder, as it was when last looked at."""

    source = models.ForeignKey(Source, models.PROTECT, related_name="files")
    name = models.TextField()
    size = models.BigIntegerField()
    modified_ns = models.BigIntegerField()
    unchanged_since = models.DateTimeField()
    # Since when it has held something not yet taken.
    waiting_since = models.DateTimeField(null=True)
    is_taken = models.BooleanField(default=False)
    error = models.TextField(blank=True)
    call_import = models.ForeignKey("CallImport", models.PROTECT, null=True, related_name="+")
    taken_size = models.BigIntegerField(default=0)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["source", "name"], name="dropped_once")]
