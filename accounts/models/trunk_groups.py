from django.db import models

from accounts.models.account import Account
from accounts.models.dated import Dated
from common.audit.history import tracked
from tariffs.models import Office
from tariffs.models.access import Direction, Route, TandemOwner


@tracked
class TrunkGroup(Dated):
    """Whose traffic a trunk group or a CIC is. A later entry for the same ones replaces it."""

    trunk_group = models.CharField(max_length=60, blank=True)
    cic = models.CharField("CIC", max_length=4, blank=True)
    source = models.SlugField(
        blank=True, db_index=False, help_text="The code of the one source that it is for."
    )
    account = models.ForeignKey(
        Account,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="trunk_groups",
        help_text="Empty: it bears no access charge.",
    )
    office = models.ForeignKey(Office, models.PROTECT, null=True, blank=True, related_name="+")
    route = models.CharField(max_length=8, choices=Route, blank=True)
    tandem_owner = models.CharField(max_length=12, choices=TandemOwner, blank=True)
    direction = models.CharField(max_length=12, choices=Direction, blank=True)

    class Meta:
        ordering = ["trunk_group", "cic", "start_date"]
        constraints = [
            models.UniqueConstraint(
                fields=["trunk_group", "cic", "source", "start_date"], name="trunk_group_once_a_day"
            )
        ]

    def __str__(self) -> str:
        names = [
            self.trunk_group and f"trunk group {self.trunk_group}",
            self.cic and f"CIC {self.cic}",
        ]
        return ", ".join(filter(None, names))
