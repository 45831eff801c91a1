import re
from zoneinfo import available_timezones

import pgtrigger
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from common.audit.history import by_user, tracked


def validate_zone(zone: str) -> None:
    if zone not in available_timezones():
        raise ValidationError("Enter a time zone like America/New_York.")


@tracked
class Tariff(models.Model):
    class Kind(models.TextChoices):
        RETAIL = "retail"
        ACCESS = "access"

    # Accounts, calls and state rules depend on these.
    FIXED_FIELDS = ("code", "kind", "state", "time_zone")

    code = models.SlugField(unique=True)
    carrier = models.CharField(max_length=40, help_text="The short name, for citations.")
    legal_name = models.CharField(max_length=120)
    number = models.CharField(max_length=80, help_text="As filed: W.V. P.S.C. Tariff No. 1.")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.RETAIL)
    state = models.CharField(max_length=2)
    time_zone = models.CharField(max_length=60, validators=[validate_zone])
    address = models.TextField(blank=True)
    phone = models.CharField("toll-free number", max_length=30, blank=True)
    commission = models.TextField(blank=True, help_text="Where a customer may complain.")
    ocn = models.CharField(
        "our OCN",
        max_length=4,
        blank=True,
        default="",
        db_default="",
        validators=[RegexValidator(r"^[0-9A-Z]{4}\Z", "Enter four digits or capital letters.")],
        help_text="Our operating company number in this state, for carriers' invoices.",
    )
    is_hidden = models.BooleanField(
        "hidden",
        default=False,
        db_default=False,
        help_text="We do not use it: forms leave its plans out. Accounts on it go on as they are.",
    )

    class Meta:
        ordering = ["carrier", "state"]

    def __str__(self) -> str:
        return f"{self.carrier} {self.number}"

    def serves_the_same(self, other: "Tariff") -> bool:
        """Whether a customer can change between the two, and stay where it is."""
        return (self.kind, self.state, self.time_zone) == (other.kind, other.state, other.time_zone)

    def takes_over_from(self, other: "Tariff") -> bool:
        """A carrier's factors, offices and circuits are one state's, so it cannot move out."""
        return self.serves_the_same(other) or self.kind == other.kind == self.Kind.RETAIL

    def clean(self) -> None:
        # State rules and taxes are found by it. A stored tariff's cannot be edited.
        if self._state.adding and self.state and not re.fullmatch("[A-Z]{2}", self.state):
            raise ValidationError({"state": "Enter the state's two capital letters, like WV."})

    def cite(self, *sections: str) -> str:
        return f"{self} " + ", ".join(f"§{section}" for section in dict.fromkeys(sections))


@tracked
class Plan(models.Model):
    """A plan's lasting name. All that may change about it is in the tariff's revisions."""

    tariff = models.ForeignKey(Tariff, models.PROTECT, related_name="plans")
    code = models.SlugField(unique=True)
    name = models.CharField(max_length=80)
    section = models.CharField(max_length=30)
    first_revision = models.ForeignKey(
        "Revision",
        models.PROTECT,
        null=True,
        editable=False,
        related_name="+",
        help_text="The one that it was first published in. Empty until then.",
    )

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.name


@tracked
class Revision(models.Model):
    """The whole tariff as it stands from one date. Published, it can never change."""

    tariff = models.ForeignKey(Tariff, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    effective_date = models.DateField()
    note = models.CharField(max_length=200, blank=True, help_text="What changes, and why.")
    is_correction = models.BooleanField(
        default=False,
        help_text="Mends a wrongly entered revision, so it may take effect in the past.",
    )
    drafted_by = by_user()
    published_by = by_user()
    published_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["tariff", "effective_date", "number"]
        constraints = [models.UniqueConstraint("tariff", "number", name="revision_number_once")]
        triggers = [
            pgtrigger.Protect(
                name="frozen",
                operation=pgtrigger.Update | pgtrigger.Delete,
                condition=pgtrigger.Q(old__published_at__isnull=False),
            )
        ]

    def __str__(self) -> str:
        stage = "draft for" if self.is_draft else "from"
        return f"{self.tariff}, revision {self.number} ({stage} {self.effective_date})"

    @property
    def is_draft(self) -> bool:
        return self.published_at is None


def frozen_when_published(revision_of_row: str = "{row}.revision_id") -> pgtrigger.Trigger:
    revisions = ", ".join(revision_of_row.format(row=row) for row in ("OLD", "NEW"))
    return pgtrigger.Trigger(
        name="frozen",
        when=pgtrigger.Before,
        operation=pgtrigger.Insert | pgtrigger.Update | pgtrigger.Delete,
        # The share lock makes an edit wait for a publication in progress, and then see it.
        func=f"""
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN ({revisions}) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        """,
    )


class RevisionRow(models.Model):
    revision = models.ForeignKey(Revision, models.CASCADE)
    section = models.CharField(max_length=30, help_text="Of the tariff, without the § sign.")

    class Meta:
        abstract = True
        triggers = [frozen_when_published()]

    @property
    def citation(self) -> str:
        return self.revision.tariff.cite(self.section)


class PlanRow(RevisionRow):
    plan = models.ForeignKey(
        Plan, models.PROTECT, null=True, blank=True, help_text="Blank: every plan of the tariff."
    )

    class Meta(RevisionRow.Meta):
        abstract = True

    def clean(self) -> None:
        revision = getattr(self, "revision", None)
        if self.plan and revision and self.plan.tariff_id != revision.tariff_id:
            raise ValidationError({"plan": "This plan belongs to another tariff."})
