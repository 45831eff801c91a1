from typing import Any

import django_filters
from django.db.models import Q, QuerySet

from common.web.filters import DateFilter
from rating.intake.records import tidy_trunk_group


class TrunkGroupFilter(django_filters.FilterSet):
    name = django_filters.CharFilter(label="Trunk group or CIC", method="named")
    account = django_filters.CharFilter("account__number", "iexact", label="Account")

    def named(self, entries: QuerySet[Any], name: str, text: str) -> QuerySet[Any]:
        return entries.filter(Q(trunk_group=tidy_trunk_group(text) or text) | Q(cic=text.zfill(4)))


class MinutesFilter(django_filters.FilterSet):
    trunk_group = django_filters.CharFilter(label="Trunk group", method="of_group")
    account = django_filters.CharFilter("carrier", "iexact", label="Account")
    first_date = DateFilter("day", "gte", label="From")
    last_date = DateFilter("day", "lte", label="Through")

    def of_group(self, totals: QuerySet[Any], name: str, text: str) -> QuerySet[Any]:
        return totals.filter(trunk_group=tidy_trunk_group(text))
