from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.template.loader import render_to_string
from django.utils.html import format_html

from common.templatetags.display import badge
from common.web.tables import ActionColumn, CountColumn, InstantColumn, MoneyColumn
from conversion.models import ComparedBill, Load


class LoadTable(tables.Table):
    id = tables.Column("Load")
    created_at = InstantColumn()
    kind = tables.Column()
    file_name = tables.Column(attrs={"td": {"class": "file-cell"}})
    summary = tables.Column("Control totals", orderable=False)
    action = ActionColumn(
        "Back out", "back-out-load", "conversion.delete_load", lambda load: not load.backed_out_at
    )

    def render_summary(self, value: str, record: Load) -> str:
        if record.backed_out_at:
            return format_html("{}<div>{} {}</div>", value, badge("backed out"), record.why)
        return value


class ComparisonTable(tables.Table):
    id = tables.Column("Run", linkify=True)
    created_at = InstantColumn()
    file_name = tables.Column(attrs={"td": {"class": "file-cell"}})
    accounts = CountColumn()
    differing = CountColumn("Differ")
    theirs = MoneyColumn()
    ours = MoneyColumn()

    def render_id(self, record: Any) -> str:
        return str(record)


class ComparedBillTable(tables.Table):
    number = tables.Column()
    lines = tables.Column("Our lines", empty_values=(), orderable=False)
    theirs = MoneyColumn()
    ours = MoneyColumn()
    difference = MoneyColumn()

    def render_number(self, value: str, record: ComparedBill) -> str:
        account = record.account
        if account is None or account.is_backed_out:
            return value
        return format_html('<a href="{}">{}</a>', account.get_absolute_url(), account)

    def value_number(self, value: str) -> str:
        return value

    def value_lines(self, record: ComparedBill) -> str:
        lines = (f"{line['description']}: {line['amount']}" for line in record.lines)
        return "; ".join(filter(None, [record.note, *lines]))

    def render_lines(self, record: ComparedBill) -> str:
        lines = [line | {"amount": Decimal(line["amount"])} for line in record.lines]
        return render_to_string("conversion/our_lines.html", {"note": record.note, "lines": lines})
