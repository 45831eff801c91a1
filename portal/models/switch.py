from django.db import models
from django.urls import reverse

from common.audit.history import tracked

# Every page of the portal is under this, and no page of the desk is.
PREFIX = "/my/"


@tracked
class Portal(models.Model):
    """Whether customers can reach the portal, and where. There is at most one row."""

    is_on = models.BooleanField("on", default=False)
    address = models.URLField(
        blank=True, help_text="Where customers reach it, like https://billing.example.com."
    )

    class Meta:
        verbose_name = verbose_name_plural = "portal"

    def __str__(self) -> str:
        return "The customer portal"

    def get_absolute_url(self) -> str:
        return reverse("portal-logins")

    @classmethod
    def current(cls) -> "Portal":
        return cls.objects.first() or cls(pk=1)

    @property
    def url(self) -> str:
        return f"{self.address}{PREFIX}"
