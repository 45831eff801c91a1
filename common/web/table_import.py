"""The action that imports a table: it takes a map of the columns, and says how it read them."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from rest_framework import serializers

from common.files.tabular.encodings import ENCODINGS
from common.files.tabular.kept_maps import keep_map
from common.files.tabular.report import DATE_ORDERS, FileReading, report_lines
from common.web.actions import Action
from common.web.fields import CodeField, ColumnsField, YesNoField


def encoding_field() -> forms.CharField:
    choices = [(code, f"{words} ({code})") for code, words in ENCODINGS.items()]
    return forms.CharField(
        required=False,
        max_length=30,
        widget=forms.Select(choices=[("", "UTF-8, UTF-16 or Western"), *choices]),
    )


def date_order_field() -> CodeField:
    return CodeField(
        label="Dates in figures",
        required=False,
        choices=[("", "Not known: taken as month first"), *DATE_ORDERS.items()],
    )


class TableImport(Action):
    may_take_long = True

    file = forms.FileField()
    columns = ColumnsField()
    keep_map = YesNoField(
        widget=forms.HiddenInput, help_text="Use these columns for every file with this header."
    )
    encoding = encoding_field()
    date_order = date_order_field()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # They are seldom needed, so they stand last.
        self.order_fields([name for name in self.fields if name not in ("encoding", "date_order")])
        self.reading = FileReading()
        # On a page, a doubtful column stops the import.
        self.asks_first = False
        self.was_tried = False

    def load(self, file: Any, name: str) -> Any:
        """Makes the one call into `operations`, with `self.reading`."""
        raise NotImplementedError

    def perform(self) -> Any:
        values, self.was_tried = self.cleaned_data, True
        self.reading = FileReading(
            values["columns"] or {},
            asks_first=self.asks_first,
            encoding=values["encoding"],
            date_order=values["date_order"],
        )
        result = self.load(values["file"].file, values["file"].name)
        if values["keep_map"]:
            keep_map(self.reading, file_name=values["file"].name, user=self.user)
        return result

    def with_reading(self, counts: dict[str, Any]) -> dict[str, Any]:
        return counts | {"reading": self.reading.as_json()}

    def rehearse(self) -> str:
        """What the import would report. Nothing is stored."""
        with transaction.atomic():
            result = self.attempt()
            transaction.set_rollback(True)
        return "" if self.errors else self.report(result)

    def remarks(self) -> list[tuple[int, str]]:
        return remarks_on(self.reading)


def remarks_on(reading: FileReading) -> list[tuple[int, str]]:
    report = reading.as_json()
    told = [(messages.INFO, report_lines(report)), (messages.WARNING, report["warnings"])]
    return [(level, "\n".join(lines)) for level, lines in told if lines]


class TakenColumnSerializer(serializers.Serializer):
    column = serializers.CharField(help_text="Its header in the file.")
    read_as = serializers.CharField()
    by = serializers.CharField(help_text="name, words, place, map or kept map.")


class FileReadingSerializer(serializers.Serializer):
    """How the file was read."""

    taken = TakenColumnSerializer(many=True)
    ignored = serializers.ListField(child=serializers.CharField())
    defaults = serializers.ListField(child=serializers.CharField())
    notes = serializers.ListField(child=serializers.CharField())
    warnings = serializers.ListField(child=serializers.CharField())
