import django_filters

from tariffs.models import PriceList


class PrefixRateFilter(django_filters.FilterSet):
    price_list = django_filters.ModelChoiceFilter(
        queryset=PriceList.objects.all(), label="Price list"
    )
    prefix = django_filters.CharFilter(lookup_expr="startswith", label="Prefix begins with")
    destination = django_filters.CharFilter(lookup_expr="icontains", label="Destination")
