"""What is particular to a carrier that buys access."""

from django.db import models

from accounts.models.account import Account
from common.audit.history import tracked
from common.money import rate_field
from tariffs.models import Office


@tracked
class Interconnection(models.Model):
    """How the carrier reaches our offices, from a date until a later row replaces it."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="interconnections")
    office = models.ForeignKey(
        Office, models.PROTECT, null=True, blank=True, related_name="+", help_text="Blank: all."
    )
    start_date = models.DateField()
    wire_center_v = models.PositiveSmallIntegerField(null=True, blank=True)
    wire_center_h = models.PositiveSmallIntegerField(null=True, blank=True)
    billing_percent = models.DecimalField(max_digits=5, decimal_places=2, default=100)
    local_rate = rate_field(
        null=True,
        blank=True,
        help_text="What it charges us for local termination, if that is more.",
    )

    class Meta:
        ordering = ["start_date", "pk"]


@tracked
class FactorReport(models.Model):
    class Kind(models.TextChoices):
        PIU = "piu", "PIU"
        TERMINATING_PIU = "terminating_piu", "Terminating PIU"
        TOLL_FREE_PIU = "toll_free_piu", "Toll-free PIU"
        FACILITY_PIU = "facility_piu", "Facility PIU"
        OPVU = "opvu", "OPVU"
        TPVU = "tpvu", "TPVU"

    class Status(models.TextChoices):
        PENDING = "pending"
        QUESTIONED = "questioned"
        VERIFIED = "verified"
        REJECTED = "rejected"

    account = models.ForeignKey(Account, models.PROTECT, related_name="factors")
    kind = models.CharField(max_length=15, choices=Kind)
    percent = models.PositiveSmallIntegerField(
        help_text="A PIU is always kept as percent interstate."
    )
    is_measured = models.BooleanField(default=False, help_text="We developed it from call detail.")
    received_date = models.DateField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    support_due_date = models.DateField(null=True, blank=True)
    effective_date = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["received_date", "pk"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.percent}%{' interstate' * self.is_piu}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def is_piu(self) -> bool:
        return self.kind not in (self.Kind.OPVU, self.Kind.TPVU)

    @property
    def is_open(self) -> bool:
        return self.status in (self.Status.PENDING, self.Status.QUESTIONED)


@tracked
class FactorAudit(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="audits")
    requested_date = models.DateField()
    due_date = models.DateField()
    supplied_date = models.DateField(null=True, blank=True)
    found_deviation = models.BooleanField(default=False)

    class Meta:
        ordering = ["requested_date"]

    def __str__(self) -> str:
        return f"PIU audit of {self.requested_date}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


@tracked
class JointUser(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="joint_users")
    name = models.CharField(max_length=120)
    percent = models.DecimalField(max_digits=5, decimal_places=2)
    address = models.TextField(
        blank=True, default="", db_default="", help_text="Empty: care of the customer."
    )
    email = models.EmailField(
        "e-mail", blank=True, default="", db_default="", help_text="Empty: its bills are printed."
    )

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["account", "name"], name="joint_user_once")]
