"""The tariffs, as the admin's index leads with them."""

from dataclasses import dataclass
from datetime import date

from django.db.models import Count

from tariffs.models import Revision, Tariff


@dataclass(frozen=True)
class Overview:
    tariff: Tariff
    plans: int
    in_force: Revision | None
    # Published, and in force from a later date.
    coming: list[Revision]
    draft: Revision | None

    @property
    def shown(self) -> Revision | None:
        """The one whose plans, rates, fees and rules the tariff opens to."""
        return self.in_force or next(iter(self.coming), self.draft)


def overviews(today: date) -> list[Overview]:
    tariffs = Tariff.objects.annotate(plan_count=Count("plans")).prefetch_related("revisions")
    found = []
    for tariff in tariffs.order_by("carrier", "state"):
        revisions = tariff.revisions.all()
        published = [each for each in revisions if not each.is_draft]
        begun = [each for each in published if each.effective_date <= today]
        draft = next((each for each in revisions if each.is_draft), None)
        in_force, coming = begun[-1] if begun else None, published[len(begun) :]
        found.append(Overview(tariff, tariff.plan_count, in_force, coming, draft))
    return found
