import re
from datetime import datetime
from typing import Any
from urllib.parse import urlencode
from zoneinfo import ZoneInfo

import django_tables2 as tables
from django.conf import settings
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html

from accounts.models import Account
from accounts.places import zones_of
from common.files.tabular.reader import column_name
from common.phone import display_number
from common.templatetags.display import badge, duration
from common.web.tables import (
    RIGHT,
    ActionLinksColumn,
    CountColumn,
    DayColumn,
    InstantColumn,
    MoneyColumn,
    StatusColumn,
)
from rating.models import Call
from rating.pipeline.trunk_table import NO_CARRIER, NO_PAYER

NOWRAP = {"td": {"class": "text-nowrap"}}


# By words of a held call's cause: the page on which it is mended.
MENDS = {
    "No account had": ("Find its account", "accounts", "accounts.view_account"),
    "There is no account": ("Open it", "open-account", "accounts.add_account"),
    "whose tandem": ("Trunk groups", "trunk-groups", "rating.view_source"),
    "several carriers": ("Trunk groups", "trunk-groups", "rating.view_source"),
    "There is no office": ("Add it", "save-office", "tariffs.add_office"),
    "dial-out prefix": ("Sources", "sources", "rating.view_source"),
    "area code": ("Area codes", "import-area-codes", "tariffs.change_areacode"),
    "V&H": ("Rate centers", "import-rate-centers", "tariffs.change_ratecenter"),
    "no price for an": ("Price lists", "price-lists", "tariffs.view_pricelist"),
}


class CallTable(tables.Table):
    answered_at = tables.Column("Answered", linkify=True, attrs=NOWRAP)
    account_id = tables.Column("Account", orderable=False)
    from_number = tables.Column("From", attrs=NOWRAP)
    to_number = tables.Column("To", attrs=NOWRAP)
    call_type = tables.Column("Type")
    seconds = tables.Column("Length", attrs=RIGHT)
    status = tables.Column()
    amount = MoneyColumn(order_by="current_cents", linkify=True)

    def before_render(self, request: Any) -> None:
        self.accounts = Account.objects.in_bulk(
            {row.record.account_id for row in self.paginated_rows}
        )

    def render_answered_at(self, value: datetime, record: Call) -> str:
        if not value.timestamp():
            return "No time given"
        account = self.accounts.get(record.account_id)
        zone = zones_of(account)(value) if account else settings.TIME_ZONE
        local = value.astimezone(ZoneInfo(zone))
        return f"{local:%b} {local.day}, {local:%Y %H:%M:%S}"

    def render_account_id(self, value: int) -> str:
        if account := self.accounts.get(value):
            return format_html('<a href="{}">{}</a>', account.get_absolute_url(), account.number)
        return "—"

    def render_from_number(self, value: str) -> str:
        return display_number(value)

    render_to_number = render_from_number

    def render_seconds(self, value: int) -> str:
        return duration(value)

    def render_status(self, record: Call) -> str:
        reason = record.reason or ""
        return format_html(
            '{} <span class="text-secondary small">{}</span>', badge(record.status), reason
        )


class ImportTable(tables.Table):
    name = tables.Column(linkify=True)
    created_at = InstantColumn()
    status = StatusColumn()
    rows = CountColumn()
    rated = CountColumn()
    not_billable = CountColumn()
    held = CountColumn()
    duplicates = CountColumn()
    rejected = CountColumn()
    amount = MoneyColumn()


class RejectedTable(tables.Table):
    line = CountColumn()
    problem = tables.Column("Cause")
    raw = tables.Column(attrs={"td": {"class": "font-monospace small text-break"}})


def _held_calls_url(record: dict[str, Any]) -> str:
    return f"{reverse('calls')}?{urlencode({'status': 'held', 'reason': record['reason']})}"


def _mappings(reason: str) -> list[tuple[str, str, str]]:
    """A link for each trunk group or CIC that the cause says no carrier has."""
    found = re.fullmatch(f"(?:{NO_CARRIER}|{NO_PAYER}) (.+)", reason)
    names = re.findall("(trunk group|CIC) (.+?)(?: or |$)", found[1]) if found else []
    return [
        (
            f"Map {name[:10]}",
            f"{reverse('save-trunk-group')}?{urlencode({column_name(kind): name})}",
            "rating.change_source",
        )
        for kind, name in names
    ]


def _remedies(record: dict[str, Any]) -> list[tuple[str, str, str]]:
    cause = f"?{urlencode({'reason': record['reason']})}"
    mends = [
        (label, reverse(name), needs)
        for words, (label, name, needs) in MENDS.items()
        if words in record["reason"]
    ]
    if record.get("in_doubt"):
        mends = [("Release", reverse("release-held") + cause, "rating.change_call")]
    return [
        *(_mappings(record["reason"]) or mends[:1]),
        ("Rate again", reverse("rate-held") + cause, "rating.change_call"),
        ("Write off", reverse("write-off-held") + cause, "rating.change_call"),
    ]


class HeldTable(tables.Table):
    reason = tables.Column("Cause", linkify=_held_calls_url)
    calls = CountColumn()
    oldest = DayColumn()
    age = tables.Column("Days old", accessor="oldest", attrs=RIGHT)
    action = ActionLinksColumn(_remedies)

    def render_age(self, value: datetime) -> int:
        return (timezone.now() - value).days


class SourceTable(tables.Table):
    name = tables.Column(linkify=True)
    code = tables.Column()
    time_zone = tables.Column()
    heard_at = InstantColumn("Last new call")
