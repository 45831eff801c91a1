from django.core.validators import RegexValidator
from django.db import models

from common.audit.history import tracked


@tracked
class AreaCode(models.Model):
    code = models.CharField(
        primary_key=True, max_length=3, validators=[RegexValidator(r"^[2-9]\d\d$")]
    )
    state = models.CharField(max_length=2, blank=True, help_text="Blank: outside the US.")

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.code


@tracked
class RateCenter(models.Model):
    """Where an exchange lies on the V&H grid."""

    npa_nxx = models.CharField(
        "NPA-NXX",
        primary_key=True,
        max_length=6,
        validators=[RegexValidator(r"^[2-9]\d{5}$", "Enter six digits.")],
    )
    name = models.CharField(max_length=60, blank=True)
    v = models.PositiveSmallIntegerField()
    h = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["npa_nxx"]

    def __str__(self) -> str:
        return self.npa_nxx
