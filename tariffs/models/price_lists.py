"""Prices for the interstate and international calls that no state tariff covers."""

from django.db import models
from django.urls import reverse

from common.audit.history import append_only, by_user
from common.money import rate_field
from tariffs.models.tariff import Tariff


class PriceList(models.Model):
    """It stands until a later one of the same name and tariff."""

    name = models.CharField(max_length=80)
    citation = models.CharField(max_length=160, help_text="What bills cite.")
    tariff = models.ForeignKey(
        Tariff, models.PROTECT, null=True, blank=True, related_name="+", help_text="Blank: all."
    )
    effective_date = models.DateField("in force from")
    prefixes = models.PositiveIntegerField()
    reading = models.JSONField(null=True, blank=True, help_text="How its file was read.")
    created_by = by_user()
    created_at = models.DateTimeField("loaded", auto_now_add=True)

    class Meta:
        ordering = ["name", "-effective_date", "-pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.name}, from {self.effective_date}"

    def get_absolute_url(self) -> str:
        return f"{reverse('prefix-rates')}?price_list={self.pk}"


class PrefixRate(models.Model):
    price_list = models.ForeignKey(PriceList, models.PROTECT, related_name="rates", db_index=False)
    prefix = models.CharField(max_length=15, help_text="With its country code.")
    destination = models.CharField(max_length=80, blank=True)
    rate = rate_field(
        verbose_name="a minute", null=True, blank=True, help_text="Empty: its calls are held."
    )
    connection_fee = rate_field(default=0, db_default=0)
    initial_seconds = models.PositiveSmallIntegerField()
    increment_seconds = models.PositiveSmallIntegerField()
    start_date = models.DateField("from", null=True, blank=True, help_text="Empty: the list's.")
    end_date = models.DateField(
        "until before", null=True, blank=True, help_text="The first day without this rate."
    )

    class Meta:
        ordering = ["price_list_id", "prefix", models.F("start_date").asc(nulls_first=True)]
        constraints = [
            models.UniqueConstraint(
                fields=["price_list", "prefix", "start_date"],
                name="prefix_once_a_date",
                nulls_distinct=False,
            )
        ]
        triggers = [append_only()]
