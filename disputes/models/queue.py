"""The work queue as it was last worked out. All of it follows from the other tables."""

from django.db import models

from accounts.models import Account


class QueuedTask(models.Model):
    due_date = models.DateField()
    account = models.ForeignKey(
        Account, models.DO_NOTHING, db_constraint=False, null=True, related_name="+"
    )
    title = models.TextField()
    url = models.TextField()
    follows_account = models.BooleanField(help_text="Only a change to its account can change it.")

    class Meta:
        default_permissions = ()
        ordering = ["due_date", "account_id", "pk"]
        indexes = [models.Index(fields=["due_date", "account", "id"], name="soonest_tasks")]


class QueueState(models.Model):
    """One row: the day, and the tariffs and rules, for which the tasks were worked out."""

    day = models.DateField()
    digest = models.CharField(max_length=32)

    class Meta:
        default_permissions = ()
