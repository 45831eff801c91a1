from typing import Any

from django import forms
from django.conf import settings
from django.http import Http404
from django.urls import reverse
from django.utils import timezone

from common.web.actions import Action
from common.web.fields import CodeField, InstantField, MoneyField, YesNoField
from common.web.table_import import TableImport
from rating.intake.formats import FORMATS
from rating.intake.records import LONGEST_CALL_SECONDS
from rating.models import Call, CallImport, CallStatus, Source
from rating.operations.held import rate_held_calls, release_held_calls, write_off_held_calls
from rating.operations.receiving import queue_file
from rating.pipeline.price_check import price_one
from rating.queries import FEW_CALLS, find_call
from tariffs.models import CallType
from tariffs.queries import plan_choices, published_filings

COMMON_ZONES = (
    "UTC",
    "America/New_York",
    "America/Chicago",
    "America/Denver",
    "America/Los_Angeles",
)
GMT_HINT = "Many switches write UTC (GMT), as Asterisk does with its sample configuration."


def zone_choices(*also: str) -> list[tuple[str, str]]:
    return [(zone, zone) for zone in dict.fromkeys([*also, settings.TIME_ZONE, *COMMON_ZONES])]


def _source_field(**options: Any) -> forms.ModelChoiceField:
    return forms.ModelChoiceField(
        Source.objects.all(), to_field_name="code", required=False, empty_label="None", **options
    )


class UploadCalls(TableImport):
    title = "Import calls"
    money_effect = "none"
    explanation = "Calls that are stored already are skipped, so a file can be sent twice safely."
    permission = "rating.add_callimport"
    done_message = "Received {result}."
    # It only queues the file, for an import with a page of its own.
    may_take_long = False

    file = forms.FileField(help_text="Plain text, gzip, zip or xlsx.")
    source = _source_field(help_text="Its time zone, dial plan and column map are used.")
    format = CodeField(
        required=False,
        choices=[("", "Tell from the content"), *((f.code, f.label) for f in FORMATS.values())],
    )
    timezone = forms.CharField(
        label="Time zone of the file",
        required=False,
        help_text=f"For times that have no offset. {GMT_HINT}",
    )

    def prepare(self) -> None:
        usual = ("", f"The source's, else {settings.TIME_ZONE}")
        self.fields["timezone"].widget = forms.Select(choices=[usual, *zone_choices()])

    def remarks(self) -> list[tuple[int, str]]:
        # The import's own page says how it was read.
        return []

    def load(self, file: Any, name: str) -> CallImport:
        values = self.cleaned_data
        return queue_file(
            file=file,
            name=name,
            format=values["format"],
            zone=values["timezone"],
            user=self.user,
            source=values["source"],
            reading=self.reading,
        )


class RateHeldCalls(Action):
    title = "Rate held calls again"
    money_effect = "none"
    explanation = "Mend the cause first: open the account, assign the number or add the rate."
    permission = "rating.change_call"
    done_message = (
        "{result[rated]} rated, {result[not_billable]} not billable, {result[held]} still held."
    )
    may_take_long = True

    reason = forms.CharField(label="Cause", required=False, help_text="Empty: every held call.")
    source = _source_field(help_text="For calls whose import named no source.")

    def is_large(self) -> bool:
        return Call.objects.filter(status=CallStatus.HELD)[FEW_CALLS:].exists()

    def perform(self) -> dict[str, int]:
        return rate_held_calls(
            reason=self.cleaned_data["reason"] or None, source=self.cleaned_data["source"]
        )

    def back_url(self) -> str:
        return reverse("held-calls")


class HeldCallsAction(Action):
    permission = "rating.change_call"
    field_order = ["reason", "why"]

    reason = forms.CharField(label="Cause")
    call = forms.CharField(
        label="Only the call with this id", required=False, help_text="Empty: all of them."
    )

    def clean_call(self) -> Call | None:
        try:
            return find_call(self.cleaned_data["call"]) if self.cleaned_data["call"] else None
        except Http404:
            raise forms.ValidationError("There is no such call.") from None

    def back_url(self) -> str:
        return reverse("held-calls")


class ReleaseHeldCalls(HeldCallsAction):
    title = "Release held calls"
    money_effect = "none"
    explanation = "Calls that are held for this doubt are billed as they were read."
    done_message = RateHeldCalls.done_message

    def perform(self) -> dict[str, int]:
        return release_held_calls(**self.cleaned_data)


class WriteOffHeldCalls(HeldCallsAction):
    title = "Write off held calls"
    money_effect = "none"
    explanation = "Every call held for this cause becomes not billable, for good."
    done_message = "Wrote off {result[not_billable]} calls."

    why = forms.CharField(label="Why they will not be billed", max_length=200)

    def perform(self) -> dict[str, int]:
        return write_off_held_calls(**self.cleaned_data)


class PriceCall(Action):
    title = "Price a call"
    money_effect = "none"
    explanation = "What one call would cost on a plan. Nothing is stored."
    permission = "tariffs.view_plan"
    quote_template = "rating/priced.html"
    only_quotes = True

    plan = CodeField()
    seconds = forms.IntegerField(min_value=0, max_value=LONGEST_CALL_SECONDS)
    answered_at = InstantField(required=False, help_text="Empty: now.")
    type = CodeField(choices=[("", "Tell from the numbers"), *CallType.choices], required=False)
    vars()["from"] = forms.CharField(required=False, max_length=40)
    to = forms.CharField(required=False, max_length=40, help_text="Empty: within the state.")
    term_months = forms.IntegerField(
        label="Term in months", min_value=0, max_value=120, required=False
    )
    commitment = MoneyField(required=False, min_value=0)
    miles = forms.IntegerField(min_value=0, max_value=32_000, required=False)
    requests = forms.IntegerField(
        label="Directory requests", min_value=1, max_value=99, required=False
    )
    operator = forms.CharField(label="Operator service", required=False, max_length=100)
    bundled = YesNoField()
    payphone = YesNoField(label="From a payphone")

    def prepare(self) -> None:
        self.set_choices("plan", plan_choices(published_filings()))

    def quote(self) -> dict[str, Any]:
        values = self.cleaned_data
        at = values["answered_at"] or timezone.now()
        return price_one(values | {"answered_at": at.isoformat(timespec="seconds")})
