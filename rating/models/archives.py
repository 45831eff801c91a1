from django.db import models


class Archive(models.Model):
    """A month whose calls were moved to a file. Their totals stay."""

    month = models.DateField(unique=True, help_text="Its first day. It runs in UTC.")
    sha256 = models.CharField(max_length=64)
    calls = models.BigIntegerField()
    created_at = models.DateTimeField(auto_now_add=True)


class ArchivedCalls(models.Model):
    """What `check_books` needs of the calls that are gone."""

    archive = models.ForeignKey(Archive, models.CASCADE, related_name="sums")
    account_id = models.IntegerField()
    batch_id = models.IntegerField()
    call_import_id = models.IntegerField()
    status = models.TextField()
    calls = models.IntegerField()
    cents = models.BigIntegerField()
