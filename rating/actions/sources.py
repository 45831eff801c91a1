import io
from typing import Any, ClassVar

from django import forms
from django.conf import settings

from accounts.models import Account
from accounts.queries import find_account
from common.errors import Refusal
from common.files.tabular.reader import HEAD_LINES, Table
from common.files.tabular.report import FileReading
from common.files.tabular.text import open_text
from common.web.actions import Action
from common.web.fields import CodeField, UnrecordedField, WordsField, YesNoField
from common.web.table_import import date_order_field, encoding_field
from rating.actions.calls import GMT_HINT, zone_choices
from rating.intake.formats.mapped import FIXED, ColumnMap
from rating.intake.previewing import Preview, preview
from rating.models import Source
from rating.operations.sources import save_column_map, save_source

PATTERN = r"[0-9Xx*]{1,30}", "digits, with X for any digit and * for any run"
SEPARATORS = {
    "comma": ",",
    "semicolon": ";",
    "tab": "\t",
    "bar": "|",
    "tilde": "~",
    "caret": "^",
    "colon": ":",
    "space": " ",
}
COLUMNS = {
    "from": "Calling number",
    "to": "Called number",
    "answered_at": "Answer time, or its date",
    "clock": "Time of day, if apart",
    "seconds": "Length",
    "ended_at": "End time, if no length",
    "call_id": "Call id",
    "disposition": "Disposition",
    "record_kind": "Kind of record",
    "in_or_out": "Incoming or outgoing",
    "account": "Account",
    "account_code": "Account code",
    "type": "Call type",
    "trunk_group": "Access: trunk group",
    "trunk_in": "Access: trunk group in, if apart",
    "trunk_out": "Access: trunk group out, if apart",
    "cic": "Access: CIC",
    "direction": "Access: direction",
    "office": "Access: office",
    "route": "Access: route",
    "tandem_owner": "Access: whose tandem",
    "from_lrn": "Access: calling LRN",
    "to_lrn": "Access: called LRN",
    "jip": "Access: JIP",
    "seized_at": "Access: time of seizure",
}
NEEDED = ("from", "to", "answered_at", "seconds")


class SourceAction(Action):
    permission = "rating.change_source"


class ChangeSource(SourceAction):
    title = "Change the source"
    money_effect = "none"
    button = "Save"
    subject_model: ClassVar[Any] = Source
    subject_field = "code"
    done_message = "Saved. If any of its calls are held, rate them again."

    name = forms.CharField(max_length=80)
    timezone = forms.CharField(
        label="Time zone", help_text=f"Of times that have no offset. {GMT_HINT}"
    )
    account = forms.CharField(
        label="Account number",
        required=False,
        help_text="If all its calls are one customer's, as from that customer's own PBX.",
    )
    dial_out_prefixes = WordsField(r"[0-9*#]{1,8}", "a prefix like 9", label="Dial-out prefixes")
    home_area_code = forms.RegexField(
        r"^[2-9][0-9]{2}$", required=False, strip=True, help_text="Completes seven-digit numbers."
    )
    local_prefixes = WordsField(
        r"[2-9][0-9]{2}(?:[0-9]{3})?",
        "an area code or an NPA-NXX of six digits",
        label="Local calling area",
        help_text="Area codes or exchanges, like 304555. Calls to them are not billed.",
    )
    free_numbers = WordsField(
        *PATTERN,
        label="Numbers never billed",
        help_text="X is any digit, and * any run: 30455501XX.",
    )
    free_callers = WordsField(*PATTERN, label="Callers never billed")
    quiet_after_hours = forms.IntegerField(
        label="Hours before it counts as quiet",
        min_value=1,
        max_value=9999,
        required=False,
        help_text="A task is raised then. Empty: never.",
    )

    omits_plus = YesNoField(
        label="It writes E.164 numbers with no +",
        help_text="442079460123 is then London, and a number at home begins with 1.",
    )
    encoding = encoding_field()
    date_order = date_order_field()

    def clean_account(self) -> Account | None:
        number = self.cleaned_data["account"]
        account = find_account(number) if number else None
        if number and not account:
            raise forms.ValidationError("There is no such account.")
        return account

    def prepare(self) -> None:
        zone = self.subject.time_zone if self.subject else settings.TIME_ZONE
        self.fields["timezone"].widget = forms.Select(choices=zone_choices(zone))
        values = vars(self.subject) if self.subject else {"quiet_after_hours": 48}
        account = self.subject.account.number if values.get("account_id") else ""
        others = {"timezone": zone, "account": account}
        self.start_from({k: v for k, v in values.items() if k in self.fields} | others)

    def perform(self) -> Source:
        return save_source(source=self.subject, **self.cleaned_data)


class AddSource(ChangeSource):
    title = button = "Add a source"
    money_effect = "none"
    subject_model = None
    done_message = "Added."
    field_order = ["name", "code"]

    code = forms.SlugField(max_length=50, help_text="Names its drop folder.")

    def clean_code(self) -> str:
        if self.cleaned_data["code"] == "new":
            raise forms.ValidationError("Choose another code.")
        return str(self.cleaned_data["code"])


class MapColumns(SourceAction):
    title = "Map the columns"
    money_effect = "none"
    explanation = (
        "For a layout that is not known. Give a sample file, then say where each value stands: "
        "a column's number, or in a fixed-width file its characters, like 12-21. The sample is "
        "not imported."
    )
    subject_model = Source
    subject_field = "code"
    quote_template = "rating/preview.html"
    quote_label = "Preview"
    is_live = True
    done_message = "Saved. Its files are now read this way."

    file = forms.FileField(label="Sample file", required=False)
    sample = UnrecordedField(required=False, strip=False, widget=forms.HiddenInput)
    separator = CodeField(
        required=False,
        choices=[
            ("", "Tell from the sample"),
            *((k, k.title()) for k in SEPARATORS),
            (FIXED, "Fixed width"),
        ],
    )
    header_lines = forms.IntegerField(
        label="Lines above the calls", min_value=0, max_value=HEAD_LINES - 1, required=False
    )
    vars().update(
        {
            name: forms.RegexField(
                r"^[1-9][0-9]{0,3}(-[1-9][0-9]{0,3})?$", label=label, required=False, strip=True
            )
            for name, label in COLUMNS.items()
        }
    )
    answered_value = forms.CharField(
        label="Disposition when answered",
        required=False,
        max_length=40,
        help_text="Put commas between several; * is any run.",
    )
    call_value = forms.CharField(
        label="Kind of record that is a call", required=False, max_length=40, help_text="Like STOP."
    )
    originating_value = forms.CharField(
        label="Direction when originating", required=False, max_length=40, help_text="If not O."
    )
    terminating_value = forms.CharField(
        label="Direction when terminating", required=False, max_length=40, help_text="If not T."
    )
    unit = CodeField(
        label="The length is in",
        required=False,
        choices=[
            ("seconds", "Seconds, or h:mm:ss"),
            ("tenths", "Tenths of a second"),
            ("hundredths", "Hundredths of a second"),
            ("milliseconds", "Milliseconds"),
            ("minutes", "Minutes"),
        ],
    )
    time_pattern = forms.RegexField(
        r"^(%[YymdebBaAjHIMSpfzZ]|%\.f|[^%\0])*$",
        required=False,
        max_length=40,
        help_text="Only for an odd or day-first time, like %d/%m/%Y %H:%M:%S.",
    )

    def prepare(self) -> None:
        if saved := self.subject.column_map:
            words = {sign: word for word, sign in SEPARATORS.items()}
            self.initial |= (
                saved | saved["columns"] | {"separator": words.get(saved["separator"], FIXED)}
            )
        self.problem = ""
        file: Any = self.files.get("file")
        if file:
            try:
                reading = FileReading(encoding=self.subject.encoding)
                with open_text(file.file, name=file.name, reading=reading) as text:
                    self.data = {
                        **dict(self.data.items()),
                        "sample": Table(text, name=file.name).first_lines(),
                    }
            except Refusal as refusal:
                self.problem = str(refusal)

    def quote(self) -> Preview:
        values = self.cleaned_data
        if self.problem or not values["sample"].strip():
            raise Refusal(self.problem or "Choose a sample file.", field="file")
        separator = SEPARATORS.get(values["separator"], "")
        table = Table(io.StringIO(values["sample"], None), name="The sample", separator=separator)
        columns = {name: values[name] for name in COLUMNS if values[name]}
        column_map = ColumnMap(
            separator=FIXED if values["separator"] == FIXED else table.separator,
            columns=columns,
            width=max(map(len, table.first_rows)),
            header_lines=values["header_lines"] or 0,
            time_pattern=values["time_pattern"],
            unit=values["unit"] or "seconds",
            answered_value=values["answered_value"],
            call_value=values["call_value"],
            originating_value=values["originating_value"],
            terminating_value=values["terminating_value"],
        )
        given = {*columns, *(["seconds"] if "ended_at" in columns else [])}
        missing = [COLUMNS[name].lower() for name in NEEDED if name not in given]
        zone, order = self.subject.time_zone, self.subject.date_order
        return preview(table, column_map, zone=zone, missing=missing, date_order=order)

    def perform(self) -> Source:
        shown = self.quote()
        if not shown.allowed:
            raise Refusal(shown.advice)
        return save_column_map(source=self.subject, column_map=shown.column_map)
