from decimal import Decimal
from typing import Any

from django import forms

from common.money import RATE_PLACES, as_filed
from common.web.fields import MoneyField


class FilingForm(forms.Form):
    # A part left wholly blank is skipped, which the browser's own check would not allow.
    use_required_attribute = False

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.label_suffix = ""


class PriceField(MoneyField):
    def __init__(self, *, max_digits: int = 16, **options: Any) -> None:
        limits = {"min_value": 0, "decimal_places": RATE_PLACES, "max_digits": max_digits}
        super().__init__(required=False, **limits, **options)

    def prepare_value(self, value: Any) -> Any:
        return f"{as_filed(value):f}" if isinstance(value, Decimal) else value


class SectionField(forms.CharField):
    def __init__(self, *, label: str = "Section", required: bool = False, **options: Any) -> None:
        super().__init__(label=label, max_length=30, required=required, **options)

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").lstrip("§ ")


NEEDS_SECTION = "Enter the section of the tariff that says so."
