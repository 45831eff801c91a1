import django_filters
from django.db.models import QuerySet

from accounts.models import Account
from accounts.queries import list_matches
from tariffs.models import Tariff


class AccountFilter(django_filters.FilterSet):
    q = django_filters.CharFilter(label="Name, account or telephone number", method="search")
    tariff = django_filters.ModelChoiceFilter(
        queryset=Tariff.objects.all(), to_field_name="code", method="by_tariff", label="Tariff"
    )

    class Meta:
        model = Account
        fields = ["q", "tariff", "customer_class"]

    def search(self, accounts: QuerySet[Account], name: str, text: str) -> QuerySet[Account]:
        return list_matches(accounts, text)

    def by_tariff(
        self, accounts: QuerySet[Account], name: str, tariff: Tariff
    ) -> QuerySet[Account]:
        return accounts.filter(tariff=tariff)


def account_filter(field_name: str = "account__number") -> django_filters.CharFilter:
    return django_filters.CharFilter(field_name, lookup_expr="iexact", label="Account")


class AccountRecordFilter(django_filters.FilterSet):
    account = account_filter()
