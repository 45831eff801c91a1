"""Form fields that take values as people, spreadsheets and JSON spell them."""

import json
import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from common.periods import FIRST_YEAR, LAST_YEAR
from common.phone import split_numbers, ten_digits

CALENDARS = (
    *("%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y", "%m-%d-%Y"),
    *("%d-%b-%Y", "%d %b %Y", "%b %d, %Y", "%B %d, %Y"),
)
TIME_OF_DAY = re.compile(
    r"(?i)(?:,? |T)[012]?\d:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?: ?[ap]\.?m\.?)?"
    r"(?: ?(?:z|utc|gmt|[ecmp][sd]t|[+-]\d\d(?::?\d\d)?))?$"
)
YES = ("yes", "y", "true", "t", "1", "on", "x")
NO = ("no", "n", "false", "f", "0", "off")


class DateField(forms.DateField):
    input_formats = [*CALENDARS, "%m/%d/%y", "%m-%d-%y", "%d-%b-%y", "%d %b %y", "%d %B %Y"]
    default_error_messages = {"invalid": "Enter a date like 2026-04-01 or 4/1/2026."}

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"), **options)

    def to_python(self, value: Any) -> date | None:
        if value is not None and not isinstance(value, date):
            value = TIME_OF_DAY.sub("", str(value).strip())
            value = re.sub(r"^((?:19|20)\d\d)(\d\d)(\d\d)$", r"\1-\2-\3", value)
        day = super().to_python(value)
        if day and not FIRST_YEAR <= day.year <= LAST_YEAR:
            raise ValidationError(f"Enter a date between {FIRST_YEAR} and {LAST_YEAR}.")
        return day


class TodayField(DateField):
    """A date that an action fills with today's when it is left out."""

    def __init__(self, **options: Any) -> None:
        super().__init__(required=False, **options)


class PastDayField(TodayField):
    """The day on which something happened: today or earlier."""


class InstantField(forms.DateTimeField):
    def __init__(self, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
        super().__init__(widget=widget, **options)

    def to_python(self, value: Any) -> Any:
        instant = super().to_python(value)
        if instant and not FIRST_YEAR <= instant.year <= LAST_YEAR:
            raise ValidationError(f"Enter a time between {FIRST_YEAR} and {LAST_YEAR}.")
        return instant


class MoneyField(forms.DecimalField):
    def __init__(self, **options: Any) -> None:
        options.setdefault("min_value", Decimal("0.01"))
        options.setdefault("decimal_places", 2)
        options.setdefault("max_digits", 11)
        super().__init__(widget=forms.TextInput({"inputmode": "decimal"}), **options)

    def to_python(self, value: Any) -> Any:
        if isinstance(value, str):
            value = self._plain(re.sub(r"(?i)\$|\bUSD\b", "", value).strip())
        return super().to_python(value)

    def _plain(self, text: str) -> str:
        # A field for rates takes no thousands, so there a comma can only be decimal.
        is_rate = (self.max_digits or 0) - (self.decimal_places or 0) <= 3
        if re.fullmatch(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text) and not is_rate:
            text = text.replace(",", "")
        elif re.fullmatch(r"-?\d+,\d+" if is_rate else r"-?\d+,\d\d(00)?|-?\d+,\d", text):
            text = text.replace(",", ".")
        elif re.fullmatch(r"-?[1-9]\d{0,2}([. ]\d{3})+,\d\d", text):
            text = re.sub(r"[. ]", "", text).replace(",", ".")
        # 12.5000 is 12.50, but 1.500 may be a European's 1,500.
        if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
            return text
        return re.sub(rf"^(-?\d*\.\d{{{self.decimal_places}}})0+$", r"\1", text)


class PercentField(forms.DecimalField):
    def __init__(self, **options: Any) -> None:
        defaults: dict[str, Any] = {"required": False, "decimal_places": 0, "max_digits": 5}
        super().__init__(min_value=0, max_value=100, **defaults | options)

    def to_python(self, value: Any) -> Any:
        if isinstance(value, str):
            value = re.sub(r"^(\d+),(\d\d?)$", r"\1.\2", value.rstrip("% "))
        percent = super().to_python(value)
        # A spreadsheet writes 30 as 30.0.
        return percent if percent is None or not percent.is_finite() else percent.normalize() + 0


class _RawCheckbox(forms.CheckboxInput):
    # The stock widget reads any text, "no" included, as ticked.
    def value_from_datadict(self, data: Any, files: Any, name: str) -> Any:
        return data.get(name)


class YesNoField(forms.BooleanField):
    widget = _RawCheckbox

    def __init__(self, **options: Any) -> None:
        super().__init__(required=False, **options)

    def to_python(self, value: Any) -> bool:
        word = str(value or "no").lower()
        if word not in YES + NO:
            raise ValidationError("Enter yes or no.")
        return word in YES


class OptionalYesNoField(YesNoField):
    """Empty is neither."""

    def to_python(self, value: Any) -> Any:
        return super().to_python(value) if value else None


class CodeField(forms.ChoiceField):
    """A choice in any letter case."""

    def to_python(self, value: Any) -> str:
        text = str(super().to_python(value)).strip()
        return next((code for code in self._codes() if _loose(code) == _loose(text)), text)

    def validate(self, value: str) -> None:
        if value and value not in self._codes():
            codes = ", ".join(filter(None, self._codes())) or "none is available"
            raise ValidationError(f"Choose one of: {codes}.")
        super().validate(value)

    def _codes(self) -> list[str]:
        choices: Iterable[tuple[Any, Any]] = self.choices  # type: ignore[assignment]
        return [
            str(code)
            for key, label in choices
            for code, _ in (label if isinstance(label, list | tuple) else [(key, label)])
        ]


def _loose(code: str) -> str:
    return re.sub(r"[\s_\-]+", "_", code.lower())


class NumberField(forms.CharField):
    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        return _number(text) if text else ""


class NumbersField(forms.CharField):
    def to_python(self, value: Any) -> Any:
        if isinstance(value, list):
            value = " ".join(map(str, value))
        items = split_numbers(re.sub(r"(?<=\d{10})\.0+$", "", super().to_python(value) or ""))
        return list(dict.fromkeys(map(_number, items)))


def _number(text: str) -> str:
    if number := ten_digits(text):
        return number
    if re.search(r"[eE]\+\d", text):
        raise ValidationError(f"A spreadsheet shortened {text}. Format the column as text.")
    raise ValidationError(f"“{text}” is not a ten-digit telephone number.")


class WordsField(forms.CharField):
    """A list, typed with spaces or commas. Each item must match `pattern`."""

    def __init__(self, pattern: str, expected: str, **options: Any) -> None:
        super().__init__(required=False, **options)
        self.pattern, self.expected = pattern, expected

    def prepare_value(self, value: Any) -> Any:
        return " ".join(value) if isinstance(value, list) else value

    def to_python(self, value: Any) -> Any:
        words = re.findall(r"[^\s,;]+", self.prepare_value(value) or "")
        for word in words:
            if not re.fullmatch(self.pattern, word):
                raise ValidationError(f"“{word[:60]}” is not {self.expected}.")
        return list(dict.fromkeys(words))


class ColumnsField(forms.CharField):
    """What to read each column of a table as: a JSON object, or lines of HEADER=NAME."""

    widget = forms.HiddenInput

    def __init__(self, **options: Any) -> None:
        help_text = 'By header, what to read a column as: {"Peak": "rate"}. "" ignores it.'
        super().__init__(required=False, help_text=help_text, **options)

    def to_python(self, value: Any) -> Any:
        text = super().to_python(value) or ""
        try:
            if text.startswith("{"):
                pairs = list(json.loads(text).items())
            else:
                pairs = [line.rsplit("=", 1) for line in text.splitlines() if line.strip()]
            columns = {header.strip(): (name or "").strip() for header, name in pairs}
            "".join([*columns, *columns.values()]).encode()
        except (ValueError, AttributeError, RecursionError):
            raise ValidationError("Give a JSON object, or lines like Peak=rate.") from None
        return columns or None


class UnrecordedField(forms.CharField):
    """What is entered here stays out of the activity log."""


class PasswordField(UnrecordedField):
    def __init__(self, **options: Any) -> None:
        super().__init__(
            widget=forms.PasswordInput({"autocomplete": "off"}), max_length=200, **options
        )


def prose(**options: Any) -> forms.CharField:
    return forms.CharField(widget=forms.Textarea({"rows": 3}), max_length=4000, **options)
