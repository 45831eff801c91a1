"""Every rate of a revision, with the way to those that need more than one figure."""

from django.http import HttpRequest, HttpResponse

from tariffs.admin.filing.listings import add_url, listing
from tariffs.admin.filing.steps import load_filing, show_step
from tariffs.drafting import sheet
from tariffs.models import AccessRate, CallCharge, Holiday, PeriodWindow, RateTable, Tariff


def list_rates(request: HttpRequest, key: int) -> HttpResponse:
    filing = load_filing(key)
    year = filing.revision.effective_date.year
    is_retail = filing.revision.tariff.kind == Tariff.Kind.RETAIL
    holidays = [each for each in filing.holidays if each.date.year == year]
    kinds = [
        (AccessRate, filing.access_rates, sheet.access_part(filing.access_rates), not is_retail),
        (CallCharge, filing.call_charges, sheet.call_charges_part(filing.call_charges), is_retail),
        (PeriodWindow, filing.windows, sheet.periods_part(filing.windows), is_retail),
        (Holiday, holidays, sheet.holidays_part(holidays, year), bool(filing.windows)),
    ]
    return show_step(
        request,
        filing,
        "rates",
        tables=[(table, sheet.table_part(table)) for table in filing.tables],
        add_table=add_url(request, filing, RateTable) if is_retail else "",
        listings=[
            listing(request, filing, model, rows, part)
            for model, rows, part, is_usual in kinds
            if rows or is_usual
        ],
    )
