"""A tariff as of a date, and all that waits for review."""

from django import forms
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone

from common.errors import Refusal
from common.files.pdf import pdf_response
from common.web.fields import DateField
from tariffs.admin.pages import admin_page, show
from tariffs.drafting.sheet import filing_on, rate_sheet, sheet_pdf
from tariffs.models import Revision, StateRule, Tariff
from tariffs.queries import published_filings


class AsOf(forms.Form):
    date = DateField(label="As of", required=False)


def read_tariff(request: HttpRequest, key: int) -> HttpResponseBase:
    tariff, today = get_object_or_404(Tariff, pk=key), timezone.localdate()
    form, context = AsOf({"date": request.GET.get("date") or today}), {}
    if form.is_valid():
        day = form.cleaned_data["date"]
        try:
            filing = filing_on(tariff, day)
        except Refusal as refusal:
            form.add_error("date", str(refusal))
        else:
            if "pdf" in request.GET:
                return pdf_response(sheet_pdf(filing, day), f"{tariff.code}-{day}")
            context = {"revision": filing.revision, "parts": rate_sheet(filing, day)}
    return show(request, "sheet", str(tariff), form=form, **context)


def list_for_review(request: HttpRequest) -> HttpResponse:
    filings, today = published_filings(), timezone.localdate()
    rows = [
        row
        for tariff in Tariff.objects.all()
        if (filing := filings.in_force(tariff.pk, today))
        for row in filing.rows()
    ]
    return show(
        request,
        "for_review",
        "For review",
        drafts=Revision.objects.filter(published_at=None).select_related("tariff"),
        flagged=[row for row in rows if getattr(row, "review_note", "")],
        unconfirmed=StateRule.objects.filter(confirmed=False),
        readings=[row for row in rows if getattr(row, "reading", "")],
    )


PAGES = [
    admin_page("<int:key>/sheet/", read_tariff, "tariffs.view_tariff", "rate-sheet"),
    admin_page("for-review/", list_for_review, "tariffs.view_tariff", "for-review"),
]
