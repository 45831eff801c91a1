from typing import Any

from django.db.models import Q
from django.utils import timezone

from billing.models import RateCorrection, RateCorrectionItem
from billing.operations.rate_corrections import complete_correction, retry_correction
from common.errors import Refusal
from common.money import dollars
from common.running.commands import PlainCommand
from common.running.work import UNFINISHED

Status = RateCorrectionItem.Status


class Command(PlainCommand):
    help = "Re-rates the accounts that published corrections still await, and lists the changes."

    def handle(self, **options: Any) -> None:
        is_open = Q(status__in=UNFINISHED) | Q(items__status=Status.SET_ASIDE)
        corrections = list(RateCorrection.objects.filter(is_open).distinct().order_by("pk"))
        if not corrections:
            self.stdout.write("No correction waits.")
        failures = []
        for correction in corrections:
            items = correction.items.select_related("account").order_by("account__number")
            if items.filter(status=Status.SET_ASIDE).exists():
                retry_correction(correction=correction)
            complete_correction(correction, today=timezone.localdate(), progress=self._progress)
            corrected = items.filter(status=Status.CORRECTED)
            self.stdout.write(f"{correction}. Accounts corrected: {len(corrected):,}")
            for item in corrected:
                self.stdout.write(f"{item.account.number}: {dollars(item.difference)}")
            failures += [
                f"{item.account.number} was set aside: {item.reason}"
                for item in items.filter(status=Status.SET_ASIDE)
            ]
        if failures:
            raise Refusal("\n".join(failures))

    def _progress(self, correction: RateCorrection) -> None:
        self.note(f"{correction.items.filter(status=Status.WAITING).count():,} accounts to go")
