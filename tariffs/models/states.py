"""Law that lies over every tariff in a state."""

from typing import Any

from django.db import models

from common.audit.history import tracked
from tariffs.filed.rules import STATE_RULES
from tariffs.models.terms import check_rule_text, rule_choices


def state_rule_choices() -> list[tuple[str, str]]:
    return rule_choices(STATE_RULES)


@tracked
class StateRule(models.Model):
    state = models.CharField(max_length=2)
    key = models.CharField(max_length=50, choices=state_rule_choices)
    text = models.CharField("value", max_length=200, blank=True, help_text="Blank: not set.")
    effective_date = models.DateField()
    citation = models.CharField(max_length=120)
    confirmed = models.BooleanField(default=False, help_text="Checked against the law's text.")

    class Meta:
        ordering = ["state", "key", "effective_date"]
        constraints = [
            models.UniqueConstraint(
                fields=["state", "key", "effective_date"], name="state_rule_once_a_date"
            )
        ]

    def __str__(self) -> str:
        return f"{self.state} {self.key}"

    def clean(self) -> None:
        if self.text:
            check_rule_text(STATE_RULES.get(self.key), self.text)

    @property
    def value(self) -> Any:
        return STATE_RULES[self.key].read(self.text)


@tracked
class StateHoliday(models.Model):
    state = models.CharField(max_length=2)
    date = models.DateField()
    name = models.CharField(max_length=120)

    class Meta:
        ordering = ["state", "date"]
        constraints = [models.UniqueConstraint(fields=["state", "date"], name="state_holiday_once")]

    def __str__(self) -> str:
        return f"{self.name}, {self.date}"
