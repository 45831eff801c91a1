from django.conf import settings
from django.db import models

from common.audit.history import by_user


class KeptMap(models.Model):
    """What staff said each column of a table is. It serves every later file with that header."""

    kind = models.CharField(max_length=30, help_text="What the table holds.")
    signature = models.CharField(max_length=64, help_text="Of the header's names, in any order.")
    columns = models.JSONField(help_text="By header: what it is read as. Empty: ignored.")
    file_name = models.CharField("made for", max_length=255)
    created_by = by_user()
    saved_at = models.DateTimeField("saved", auto_now=True)

    class Meta:
        ordering = ["kind", "-saved_at"]
        verbose_name = "kept column map"
        constraints = [models.UniqueConstraint(fields=["kind", "signature"], name="map_kept_once")]

    def __str__(self) -> str:
        return f"Columns of {self.file_name}"


class WaitingUpload(models.Model):
    """One part of a file that waits while its sender looks at its columns."""

    token = models.CharField(max_length=40, db_index=True)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="+", db_index=False
    )
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]
