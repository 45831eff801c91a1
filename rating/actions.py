from django import forms
from django.conf import settings
from django.urls import reverse

from common.actions import Action
from common.fields import CodeField
from rating.formats import FORMATS
from rating.models import CallImport
from rating.operations.held import rate_held_calls
from rating.operations.receiving import queue_file

COMMON_ZONES = (
    "UTC",
    "America/New_York",
    "America/Chicago",
    "America/Denver",
    "America/Los_Angeles",
)


class UploadCalls(Action):
    title = "Import calls"
    explanation = "Calls that are stored already are skipped, so a file can be sent twice safely."
    permission = "rating.add_callimport"
    done_message = "Received {result}."

    file = forms.FileField(help_text="Plain text, gzip, zip or xlsx.")
    format = CodeField(
        required=False,
        choices=[("", "Tell from the content"), *((f.code, f.label) for f in FORMATS.values())],
    )
    timezone = forms.CharField(
        label="Time zone of the file",
        required=False,
        help_text="For times that have no offset. Many switches write UTC.",
    )

    def prepare(self) -> None:
        zones = dict.fromkeys([settings.TIME_ZONE, *COMMON_ZONES])
        self.fields["timezone"].widget = forms.Select(choices=[(zone, zone) for zone in zones])

    def perform(self) -> CallImport:
        values = self.cleaned_data
        return queue_file(
            file=values["file"].file,
            name=values["file"].name,
            format=values["format"],
            zone=values["timezone"],
            user=self.user,
        )


class RateHeldCalls(Action):
    title = "Rate held calls again"
    explanation = "Mend the cause first: open the account, assign the number or add the rate."
    permission = "rating.change_call"
    done_message = (
        "{result[rated]} rated, {result[not_billable]} not billable, {result[held]} still held."
    )

    reason = forms.CharField(required=False, help_text="Empty: every held call.")

    def perform(self) -> dict[str, int]:
        return rate_held_calls(reason=self.cleaned_data["reason"] or None)

    def back_url(self) -> str:
        return reverse("held-calls")
