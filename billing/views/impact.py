from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone

from billing.queries.impact import by_plan, effects
from common.errors import Refusal
from common.files import spreadsheets
from common.periods import add_months, cycle_containing
from common.web.fields import DateField
from tariffs.admin.pages import show
from tariffs.models import Revision
from tariffs.queries import filing_and_predecessor

CUSTOMERS_SHOWN = 100
COLUMNS = ("plan", "customer", "calls", "unpriced", "before", "after", "change")


class WhichMonth(forms.Form):
    month = DateField(label="The month of")


def show_impact(request: HttpRequest, key: int) -> HttpResponseBase:
    revision = get_object_or_404(Revision, pk=key)
    last_month = add_months(timezone.localdate(), -1, day_of_month=1)
    form, context = WhichMonth({"month": request.GET.get("month") or last_month}), {}
    filing, before = filing_and_predecessor(revision)
    if form.is_valid() and before:
        month = cycle_containing(form.cleaned_data["month"], 1)
        try:
            found = effects(before, filing, month)
        except Refusal as refusal:
            form.add_error("month", str(refusal))
        else:
            if (format := request.GET.get("export", "")) in spreadsheets.FORMATS:
                rows = [COLUMNS, *([getattr(each, name) for name in COLUMNS] for each in found)]
                return spreadsheets.download(rows, name=f"impact-{month.start}", format=format)
            context = {
                "month": month,
                "plans": by_plan(found),
                "customers": found[:CUSTOMERS_SHOWN],
            }
    title = f"Impact of {revision}"
    return show(request, "impact", title, revision=revision, before=before, form=form, **context)
