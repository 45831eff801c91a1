import django_filters

from common.web.fields import DateField


class DateFilter(django_filters.DateFilter):
    field_class = DateField
