from django.db import models

from accounts.models import Account


class SettledPoint(models.Model):
    """The facts on which an account's bills so far were worked out.

    Billed days are worked out again only from the date of a fact that has changed since. It can
    be deleted: the next bill then works out the account's whole life.
    """

    account = models.ForeignKey(Account, models.PROTECT, related_name="settled_points")
    facts = models.JSONField(help_text="For the digest of each, the first day that it bears on.")
    through_batch = models.IntegerField(help_text="The calls that were known.")

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["account"], name="one_settled_point")]
