import django_filters
from django.db.models import Q, QuerySet

from accounts.filters import AccountRecordFilter, account_filter
from billing.models import Adjustment, BankItem, BillRun, BillRunItem, Draft, Invoice, Payment
from common.web.filters import DateFilter


class DatedFilter(AccountRecordFilter):
    first_date = DateFilter("date", "gte", label="From")
    last_date = DateFilter("date", "lte", label="Through")


class InvoiceFilter(DatedFilter):
    class Meta:
        model = Invoice
        fields = ["account", "number", "kind"]


class PaymentFilter(DatedFilter):
    reference = django_filters.CharFilter(lookup_expr="icontains", label="Reference")

    class Meta:
        model = Payment
        fields = ["account", "reference", "kind"]


class AdjustmentFilter(DatedFilter):
    class Meta:
        model = Adjustment
        fields = ["account", "status"]


class DraftFilter(django_filters.FilterSet):
    account = account_filter("invoice__account__number")
    is_due = django_filters.BooleanFilter(method="_still_to_collect", label="Still to collect")

    class Meta:
        model = Draft
        fields = ["account"]

    def _still_to_collect(self, drafts: QuerySet[Draft], name: str, value: bool) -> QuerySet[Draft]:
        is_due = Q(payment=None, invoice__cancellation=None, authority__stopped_by="")
        return drafts.filter(is_due if value else ~is_due)


class RunItemFilter(django_filters.FilterSet):
    run = django_filters.NumberFilter("run_id")

    class Meta:
        model = BillRunItem
        fields = ["run", "status", "is_unusual"]


class RunFilter(django_filters.FilterSet):
    class Meta:
        model = BillRun
        fields = ["status", "is_preview"]


class BankItemFilter(django_filters.FilterSet):
    payer = django_filters.CharFilter(lookup_expr="icontains", label="Payer")

    class Meta:
        model = BankItem
        fields = ["payer", "kind", "status"]
