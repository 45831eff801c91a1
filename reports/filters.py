from datetime import date
from typing import Any

from django import forms

from common.errors import Refusal
from common.periods import Period
from common.web.fields import DateField

ROWS_A_PAGE = 200


class ReportDates(forms.Form):
    first_date = DateField(label="From", required=False)
    last_date = DateField(label="Through", required=False)

    def clean(self) -> None:
        first, last = map(self.cleaned_data.get, ("first_date", "last_date"))
        if first and last and last < first:
            self.add_error("last_date", "The last day is before the first.")

    def period(self, today: date, *, by_year: bool = False) -> Period:
        """This month so far, or this year, unless dates are given."""
        last = cleaned(self)["last_date"] or today
        usual = last.replace(month=1 if by_year else last.month, day=1)
        return Period.through(self.cleaned_data["first_date"] or usual, last)


class ReportPaging(forms.Form):
    page = forms.IntegerField(min_value=1, max_value=10**6, required=False)
    page_size = forms.IntegerField(min_value=1, max_value=10_000, required=False)

    def part(self) -> slice:
        """Everything, unless a page or its size is given."""
        page, size = map(cleaned(self).get, ("page", "page_size"))
        if not (page or size):
            return slice(None)
        page, size = page or 1, size or ROWS_A_PAGE
        return slice((page - 1) * size, page * size)


class ReportFigure(forms.Form):
    row = forms.CharField(strip=False, help_text="One of the report's `row_keys`.")
    column = forms.CharField(help_text="One of its `columns`.")


def cleaned(form: forms.Form) -> dict[str, Any]:
    if not form.is_valid():
        field = next(iter(form.errors))
        raise Refusal(str(form.errors[field][0]), field=field)
    return form.cleaned_data
