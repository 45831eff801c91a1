from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

import django_tables2 as tables
from django.urls import path, reverse
from django.utils import timezone

from accounts.models import TrunkGroup
from common.web.tables import RIGHT, ActionLinksColumn, CountColumn, DayColumn
from common.web.views import ListPage, action_page
from rating.actions.trunk_groups import (
    ImportTrunkGroups,
    RemoveTrunkGroup,
    SaveTrunkGroup,
    TrunkGroupAction,
)
from rating.trunks.filters import MinutesFilter, TrunkGroupFilter
from rating.trunks.minutes import minutes_by_day, trunk_alerts

MAY_CHANGE = TrunkGroupAction.permission
NUMBER = tables.A("account__number")
MAY_SEE = "rating.view_source"


def _changes(entry: TrunkGroup) -> list[tuple[str, str, str]]:
    same = ("trunk_group", "cic", "office", "route", "tandem_owner", "direction", "source")
    values = {name: getattr(entry, name) for name in (*same, "last_date")}
    values |= {"account": entry.account.number} if entry.account else {"no_charge": "true"}
    query = urlencode({k: v for k, v in values.items() if v} | {"start": entry.start_date})
    return [
        ("Correct", f"{reverse('save-trunk-group')}?{query}", MAY_CHANGE),
        ("Remove", reverse("remove-trunk-group", args=[entry.pk]), MAY_CHANGE),
    ]


class TrunkGroupTable(tables.Table):
    trunk_group = tables.Column(attrs={"td": {"class": "text-break"}})
    cic = tables.Column("CIC")
    account = tables.Column("Account", "account__number", linkify=("account", [NUMBER]))
    office = tables.Column()
    route = tables.Column()
    tandem_owner = tables.Column("Tandem")
    limits = tables.Column("Only", empty_values=(), orderable=False)
    start_date = DayColumn("From")
    last_date = DayColumn("Through", order_by="end_date")
    action = ActionLinksColumn(_changes)

    def render_limits(self, record: TrunkGroup) -> str:
        return ", ".join(filter(None, [record.direction, record.source])) or "—"


class MinutesColumn(tables.Column):
    attrs = RIGHT

    def render(self, value: Decimal) -> str:
        return f"{value:,.1f}"

    def value(self, value: Decimal) -> Decimal:
        return value


class MinutesTable(tables.Table):
    day = DayColumn()
    trunk_group = tables.Column(attrs={"td": {"class": "text-break"}})
    carrier = tables.Column("Account", linkify=("account", [tables.A("carrier")]))
    records = CountColumn()
    minutes = MinutesColumn()
    intrastate = MinutesColumn()
    interstate = MinutesColumn()
    local = MinutesColumn()
    unknown = MinutesColumn("By factor")


class TrunkGroupList(ListPage):
    title = "Trunk groups"
    permission_required = MAY_SEE
    queryset = TrunkGroup.objects.select_related("account", "office")
    table_class = TrunkGroupTable
    filterset_class = TrunkGroupFilter
    empty_text = "Say which carrier each trunk group or CIC is, to bill access from a switch."
    buttons = [
        ("Minutes by day", "trunk-minutes", MAY_SEE),
        ("Import", "import-trunk-groups", MAY_CHANGE),
        ("Map a trunk group", "save-trunk-group", MAY_CHANGE),
    ]


class TrunkMinutes(ListPage):
    title = "Minutes by trunk group"
    permission_required = MAY_SEE
    template_name = "rating/trunk_minutes.html"
    queryset = minutes_by_day()
    table_class = MinutesTable
    filterset_class = MinutesFilter
    empty_text = "No record with a trunk group or a CIC has been rated."
    buttons = [("Trunk groups", "trunk-groups", MAY_SEE)]

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(alerts=list(trunk_alerts(timezone.localdate())), **kwargs)


urlpatterns = [
    path("trunk-groups/", TrunkGroupList.as_view(), name="trunk-groups"),
    path("trunk-groups/minutes/", TrunkMinutes.as_view(), name="trunk-minutes"),
    action_page("trunk-groups/new/", SaveTrunkGroup, "save-trunk-group"),
    action_page("trunk-groups/import/", ImportTrunkGroups, "import-trunk-groups"),
    action_page("trunk-groups/<int:key>/remove/", RemoveTrunkGroup, "remove-trunk-group"),
]
