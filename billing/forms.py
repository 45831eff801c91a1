from datetime import date

from django import forms

from common.errors import Refusal
from common.periods import Period
from common.web.fields import DateField


class ReportDates(forms.Form):
    first_date = DateField(label="From", required=False)
    last_date = DateField(label="Through", required=False)

    def period(self, today: date) -> Period:
        """This month so far, unless dates are given."""
        if not self.is_valid():
            field = next(iter(self.errors))
            raise Refusal(str(self.errors[field][0]), field=field)
        last = self.cleaned_data["last_date"] or today
        return Period.through(self.cleaned_data["first_date"] or last.replace(day=1), last)
