from datetime import date

import django_filters
from django import forms
from django.conf import settings
from django.db.models import Q

from accounts.queries import find_account
from common.periods import ONE_DAY, midnight
from common.phone import ten_digits
from common.web.filters import DateFilter
from rating.models import CallImport, CallStatus
from rating.models.indexes import CallQuerySet
from tariffs.models import CallType


class CallFilter(django_filters.FilterSet):
    account = django_filters.CharFilter(label="Account", method="of_account")
    number = django_filters.CharFilter(label="Telephone number", method="with_number")
    first_date = DateFilter(label="From", method="on_or_after")
    last_date = DateFilter(label="Through", method="on_or_before")
    call_type = django_filters.ChoiceFilter(label="Type", choices=CallType.choices)
    status = django_filters.ChoiceFilter(label="Status", choices=CallStatus.choices)
    reason = django_filters.CharFilter(label="Reason", widget=forms.HiddenInput)
    call_import = django_filters.NumberFilter("call_import_id", widget=forms.HiddenInput)

    zone = settings.TIME_ZONE

    def of_account(self, calls: CallQuerySet, name: str, number: str) -> CallQuerySet:
        account = find_account(number)
        if account is None:
            return calls.none()
        # The account's filter runs first, so that the dates are its own local days.
        self.zone = account.time_zone
        return calls.of_accounts([account.pk])

    def with_number(self, calls: CallQuerySet, name: str, text: str) -> CallQuerySet:
        number = ten_digits(text) or text
        return calls.filter(Q(from_number=number) | Q(to_number=number))

    def on_or_after(self, calls: CallQuerySet, name: str, day: date) -> CallQuerySet:
        return calls.between(midnight(day, self.zone), None)

    def on_or_before(self, calls: CallQuerySet, name: str, day: date) -> CallQuerySet:
        return calls.between(None, midnight(day + ONE_DAY, self.zone))


class ImportFilter(django_filters.FilterSet):
    name = django_filters.CharFilter(label="File", lookup_expr="icontains")

    class Meta:
        model = CallImport
        fields = ["name", "status"]
