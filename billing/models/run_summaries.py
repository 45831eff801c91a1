from django.db import models

from billing.models.runs import BillRun
from common.money import money_field


class RunSummary(models.Model):
    """What a finished run's items add up to, so that the list of runs need not read them."""

    run = models.OneToOneField(BillRun, models.CASCADE, primary_key=True, related_name="summary")
    accounts = models.PositiveIntegerField()
    set_aside = models.PositiveIntegerField()
    unusual = models.PositiveIntegerField()
    invoice_count = models.PositiveIntegerField()
    amount = money_field()

    class Meta:
        default_permissions = ()
