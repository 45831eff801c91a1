from django.db import models
from django.urls import reverse

from common.audit.history import by_user
from common.money import money_field
from common.running.work import UNFINISHED, WorkStatus
from rating.models.sources import Source

BACKED_OUT = "backed_out"
OUTCOMES = ("rated", "not_billable", "held", "duplicates", "rejected")


class CallImport(models.Model):
    """One file. When it is done, its rows equal the sum of the five outcomes."""

    id = models.AutoField(primary_key=True)
    name = models.CharField("file", max_length=255)
    format = models.CharField(max_length=30, blank=True)
    time_zone = models.CharField(max_length=60)
    # What its sender or its source said of it. Empty: nothing.
    encoding = models.CharField(max_length=30, blank=True, default="", db_default="")
    date_order = models.CharField(max_length=12, blank=True, default="", db_default="")
    sha256 = models.CharField(max_length=64, db_index=True)
    source = models.ForeignKey(
        Source, models.PROTECT, null=True, blank=True, related_name="imports"
    )
    # Where a command found the file, so that a worker can go on if the command is killed.
    path = models.TextField(blank=True)
    # The lines above the data, to head the file of rejected rows.
    header = models.TextField(blank=True)
    # By header: what each column is read as, where the format leaves that open.
    columns = models.JSONField(null=True, blank=True)
    reading = models.JSONField(null=True, blank=True, help_text="How the file was read.")
    # Of a file that has grown, the lines up to `after_line` were imported before.
    after_line = models.PositiveIntegerField(default=0)
    last_line = models.PositiveIntegerField(default=0)
    status = models.CharField(
        max_length=10,
        choices=[*WorkStatus.choices, (BACKED_OUT, "Backed out")],
        default=WorkStatus.WAITING,
    )
    error = models.TextField(blank=True)
    warning = models.TextField(blank=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    # Calls are stored in order of time; a resumed import goes on from this epoch second.
    stored_until = models.BigIntegerField(null=True, blank=True)
    rows = models.PositiveIntegerField(default=0)
    rated = models.PositiveIntegerField(default=0)
    not_billable = models.PositiveIntegerField(default=0)
    held = models.PositiveIntegerField(default=0)
    duplicates = models.PositiveIntegerField(default=0)
    rejected = models.PositiveIntegerField(default=0)
    amount = money_field(default=0)
    created_by = by_user()
    created_at = models.DateTimeField("received", auto_now_add=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED

    @property
    def accounted_for(self) -> int:
        return sum(getattr(self, outcome) for outcome in OUTCOMES)

    @property
    def percent_done(self) -> int:
        if self.status == WorkStatus.DONE:
            return 100
        return 100 * self.accounted_for // self.rows if self.rows else 0


class UploadPart(models.Model):
    """An uploaded file waits here, so that web servers and workers need share no disk."""

    call_import = models.ForeignKey(CallImport, models.CASCADE, related_name="parts")
    content = models.BinaryField()

    class Meta:
        ordering = ["pk"]


class RejectedRow(models.Model):
    call_import = models.ForeignKey(CallImport, models.PROTECT, related_name="rejected_rows")
    line = models.PositiveIntegerField()
    problem = models.TextField()
    raw = models.TextField("row")

    class Meta:
        ordering = ["line"]
