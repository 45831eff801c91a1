import django_tables2 as tables
from django.urls import path

from common.web.tables import CountColumn, DayColumn, InstantColumn, MoneyColumn
from common.web.views import ListPage, action_page
from tariffs import actions
from tariffs.filters import PrefixRateFilter
from tariffs.models import Office, PrefixRate, PriceList


class OfficeTable(tables.Table):
    code = tables.Column()
    v = tables.Column()
    h = tables.Column()
    area = tables.Column()


class OfficeList(ListPage):
    title = "End offices"
    permission_required = "tariffs.view_office"
    model = Office
    table_class = OfficeTable
    empty_text = "Access records are held until their office is here. Add or import offices."
    buttons = [
        ("Import offices", "import-offices", "tariffs.add_office"),
        ("Add an office", "save-office", "tariffs.add_office"),
    ]


class PriceListTable(tables.Table):
    name = tables.Column(linkify=True)
    tariff = tables.Column("For customers of", default="Every tariff")
    effective_date = DayColumn()
    prefixes = CountColumn()
    created_at = InstantColumn()
    created_by = tables.Column("By")


class PriceLists(ListPage):
    title = "Price lists"
    permission_required = "tariffs.view_pricelist"
    queryset = PriceList.objects.select_related("tariff", "created_by")
    table_class = PriceListTable
    empty_text = "Interstate and international calls are held until a price list is loaded."
    buttons = [
        ("Price a call", "price-call", "tariffs.view_plan"),
        ("End offices", "offices", "tariffs.view_office"),
        ("Import area codes", "import-area-codes", "tariffs.change_areacode"),
        ("Import rate centers", "import-rate-centers", "tariffs.change_ratecenter"),
        ("Load a price list", "load-price-list", "tariffs.add_pricelist"),
    ]


class PrefixRateTable(tables.Table):
    prefix = tables.Column()
    destination = tables.Column()
    rate = MoneyColumn(default="Held")
    connection_fee = MoneyColumn()
    initial_seconds = CountColumn()
    increment_seconds = CountColumn()
    start_date = DayColumn()
    end_date = DayColumn("Gone from")


class PrefixRates(ListPage):
    title = "Rates by prefix"
    permission_required = "tariffs.view_pricelist"
    model = PrefixRate
    table_class = PrefixRateTable
    filterset_class = PrefixRateFilter
    empty_text = "Load a price list first."


urlpatterns = [
    path("price-lists/", PriceLists.as_view(), name="price-lists"),
    path("prefix-rates/", PrefixRates.as_view(), name="prefix-rates"),
    action_page("price-lists/new/", actions.LoadPriceList, "load-price-list"),
    action_page("area-codes/import/", actions.ImportAreaCodes, "import-area-codes"),
    action_page("rate-centers/import/", actions.ImportRateCenters, "import-rate-centers"),
    path("offices/", OfficeList.as_view(), name="offices"),
    action_page("offices/new/", actions.SaveOffice, "save-office"),
    action_page("offices/import/", actions.ImportOffices, "import-offices"),
]
