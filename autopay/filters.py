import django_filters

from accounts.filters import AccountRecordFilter
from autopay.models import Authority, Debit
from billing.filters import DatedFilter


class AuthorityFilter(AccountRecordFilter):
    has_ended = django_filters.BooleanFilter("end_date", "isnull", exclude=True, label="Ended")

    class Meta:
        model = Authority
        fields = ["account", "is_single"]


class DebitFilter(DatedFilter):
    file = django_filters.NumberFilter("file_id", label="File")

    class Meta:
        model = Debit
        fields = ["account", "status", "kind", "trace"]
