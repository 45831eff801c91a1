"""Calls, why each cost what it did, and the records behind a carrier's charges."""

import re
from typing import Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse

from billing.documents.places import Places
from billing.queries.invoices import calls_on, records_behind
from common.money import from_cents
from disputes.models import Dispute
from portal.documents.calls import calls_file
from portal.queries.records import calls_of, lines_of, own_call
from portal.site.bills import OfABill
from portal.site.pages import Page
from rating.models import Call
from rating.queries import archived_months
from rating.store.pricing_again import explain_call
from tariffs.models import CallType


def other_end(call: Call, places: Places) -> dict[str, Any]:
    """A toll-free call comes in, so its other end is the caller."""
    comes_in = call.call_type == CallType.TOLL_FREE
    number = call.from_number if comes_in else call.to_number
    return {"call": call, "comes_in": comes_in, "number": number, "place": places.of(number)}


class Calls(Page):
    title = tab = "Calls"
    template_name = "portal/site/calls.html"

    def calls(self) -> Any:
        return calls_of(self.account)

    def context(self) -> dict[str, Any]:
        return {"lead": "Newest first, billed or not. Choose one to see why it cost what it did."}

    def get(self, request: HttpRequest) -> HttpResponseBase:
        calls, places = self.calls(), Places()
        if digits := re.sub(r"[^0-9]", "", request.GET.get("number", ""))[-10:]:
            calls = calls.filter(Q(from_number__contains=digits) | Q(to_number__contains=digits))
        page = self.page_of(calls)
        open_disputes = self.account.disputes.filter(status=Dispute.Status.OPEN)
        page["rows"] = [other_end(call, places) for call in page["rows"]]
        return self.show(
            digits=digits,
            disputed={
                each for some in open_disputes.values_list("calls", flat=True) for each in some
            },
            has_archive=not page["rows"] and archived_months(),
            **page,
            **self.context(),
        )


class BillCalls(OfABill, Calls):
    def calls(self) -> Any:
        return calls_on(self.invoice)

    def context(self) -> dict[str, Any]:
        return {
            "title": f"Calls on {str(self.invoice).lower()}",
            "lead": "Choose one to see why it cost what it did, or to dispute it.",
            "back_url": reverse("my:bill", args=[self.invoice.number]),
            "file_url": reverse("my:bill-calls-csv", args=[self.invoice.number]),
        }


class BillCallsFile(BillCalls):
    def get(self, request: HttpRequest) -> HttpResponseBase:
        name = f"calls-{self.invoice.number:06}"
        return calls_file(self.calls(), zone=self.account.time_zone, name=name)


class LineRecords(Calls):
    tab = "Bills"

    def find(self, **key: Any) -> None:
        self.line = get_object_or_404(lines_of(self.account, self.today), pk=key["key"])

    def calls(self) -> Any:
        return records_behind(self.line)

    def context(self) -> dict[str, Any]:
        return {
            "title": "The records behind a charge",
            "lead": self.line.description,
            "back_url": reverse("my:bill", args=[self.line.invoice.number]),
            "file_url": reverse("my:line-records-csv", args=[self.line.pk]),
        }


class LineRecordsFile(LineRecords):
    def get(self, request: HttpRequest) -> HttpResponseBase:
        name = f"records-{self.line.invoice.number:06}-{self.line.position}"
        return calls_file(self.calls(), zone=self.account.time_zone, name=name)


class OfACall(Page):
    tab = "Calls"

    def find(self, **key: Any) -> None:
        self.call, self.invoice = own_call(self.account, key["key"], self.today)


class CallPage(OfACall):
    title = "Call"
    template_name = "portal/site/call.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        call = self.call
        return self.show(
            invoice=self.invoice,
            why=explain_call(call),
            first_amount=from_cents(call.cents or 0),
            # The latest: a call whose dispute was denied may be disputed again.
            dispute=self.account.disputes.filter(calls__contains=[call.reference]).first(),
            **other_end(call, Places()),
        )
