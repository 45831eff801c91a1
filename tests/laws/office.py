"""What the office does to every account at once: filings, taxes, and the closing of a month."""

from datetime import date
from decimal import Decimal

from billing.models import MonthClosing, RateCorrection
from billing.operations.rate_corrections import complete_correction
from common.periods import add_months
from reports.queries.posted import latest_ids
from tariffs.models import Fee, Plan, Rate
from tests.histories import scenes

MONTH_CLOSED, FIRST_OPEN_DAY = date(2026, 4, 12), date(2026, 4, 1)
# McLeodUSA's switched rate (§4.2.1) is put right, for calls that have been billed.
CORRECTED_RATE, CORRECTED_SINCE, CORRECTED_ON = (
    Decimal("0.199"),
    date(2026, 2, 10),
    date(2026, 3, 20),
)
PER_LINE, USF = "E-911 fee", "Federal USF"


def is_closed(day, *, on):
    return on >= MONTH_CLOSED and day < FIRST_OPEN_DAY


def close_march():
    """Only the ledger. Freezing the reports is slow, and no law reads them."""
    month = add_months(FIRST_OPEN_DAY, -1)
    MonthClosing.objects.create(month=month, outstanding=[], last_ids=latest_ids())


def correct_mcleod(*, with_plan_fees=False):
    with scenes.correction(_plan(scenes.MCLEOD), str(CORRECTED_SINCE)) as draft:
        rates = Rate.objects.filter(table__revision=draft, table__section="4.2.1")
        assert rates.update(initial_rate=CORRECTED_RATE)
        if with_plan_fees:
            _add_plan_fees(draft, _plan(scenes.MCLEOD))


def file_deltacom_plan_fees():
    with scenes.correction(_plan(scenes.HORIZON), "2025-01-01") as draft:
        _add_plan_fees(draft, _plan(scenes.HORIZON))


def _plan(code):
    return Plan.objects.get(code=code)


def _add_plan_fees(draft, plan):
    """No shipped tariff has either."""
    same = {"revision": draft, "section": "9.9", "timing": Fee.Timing.MONTHLY}
    for basis, amount, its_plan in (("each_account", "7.95", plan), ("each_line", "3.10", None)):
        code = basis.replace("_", "-")
        Fee.objects.create(code=code, name=code, basis=basis, amount=amount, plan=its_plan, **same)


def rerate_corrections(today):
    for correction in RateCorrection.objects.filter(finished_at=None):
        items = complete_correction(correction, today=today).items
        assert [each.reason for each in items.filter(status="set_aside")] == []


def enter_surcharges(zip_code):
    """The factor is the same each quarter, since the twins' bills have different dates."""
    place = {"state": "", "zip_codes": [zip_code]}
    scenes.tax(0, name=PER_LINE, per_line=Decimal("1.50"), **place)
    for first in (add_months(date(2025, 1, 1), months) for months in range(0, 21, 3)):
        quarter = {"since": str(first), "before": str(add_months(first, 3))}
        scenes.tax("37.6", name=USF, is_usf=True, interstate_share=25, **quarter, **place)
