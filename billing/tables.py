from typing import Any

import django_tables2 as tables
from django.urls import reverse
from django.utils.html import format_html, format_html_join

from billing.models import Adjustment, BankItem, BillRunItem, Invoice, Payment
from common.money import dollars
from common.templatetags.display import badge
from common.web.tables import (
    AccountColumn,
    ActionColumn,
    ActionLinksColumn,
    CountColumn,
    DayColumn,
    InstantColumn,
    MoneyColumn,
    StatusColumn,
)


class InvoiceTable(tables.Table):
    label = tables.Column("Number", linkify=True, order_by="number")
    kind = tables.Column()
    account = AccountColumn()
    date = DayColumn()
    period = tables.Column(order_by="start_date", attrs={"td": {"class": "text-nowrap"}})
    due_date = DayColumn("Due")
    new_charges = MoneyColumn()
    balance = MoneyColumn()

    def render_kind(self, value: str, record: Invoice) -> str:
        return (
            format_html("{} {}", value, badge("void" if record.undoing_id else "cancelled"))
            if hasattr(record, "cancellation")
            else value
        )

    def render_period(self, value: Any) -> str:
        return str(value or "—")


class RunTable(tables.Table):
    run = tables.Column("Run", accessor="date", linkify=True)
    status = StatusColumn(accessor="stage", order_by="status", verbose_name="Status")
    created_at = InstantColumn()
    accounts = CountColumn()
    invoice_count = CountColumn("Invoices")
    unusual = CountColumn()
    set_aside = CountColumn()
    amount = MoneyColumn()

    def render_run(self, record: Any) -> str:
        return str(record)


class RunItemTable(tables.Table):
    account = AccountColumn()
    status = tables.Column()
    invoice_count = CountColumn("Invoices")
    usual_amount = MoneyColumn("Usually")
    amount = MoneyColumn()

    def render_status(self, value: str, record: BillRunItem) -> str:
        lines = format_html_join(
            "",
            "<li>{}: ${}</li>",
            ((line["description"], line["amount"]) for line in record.lines or []),
        )
        return format_html(
            '{} {} <span class="text-secondary">{}</span>{}',
            badge("previewed" if record.lines is not None else value),
            badge("unusual") if record.is_unusual else "",
            record.reason,
            lines
            and format_html(
                '<details><summary>Lines</summary><ul class="mb-0">{}</ul></details>', lines
            ),
        )


def _payment_links(payment: Payment) -> list[tuple[str, str, str]]:
    links: dict[str, list[tuple[str, str, str]]] = {
        Payment.Kind.PAYMENT: [
            ("Correct", "correct-payment", "billing.change_payment"),
            ("Record a return", "return-payment", "billing.change_payment"),
        ],
        Payment.Kind.WRITE_OFF: [("Undo", "undo-write-off", "billing.change_adjustment")],
    }
    stands = not (payment.undoing_id or hasattr(payment, "reversal"))
    return [
        (label, reverse(name, args=[payment.pk]), permission)
        for label, name, permission in links.get(payment.kind, [])
        if stands
    ]


class PaymentTable(tables.Table):
    date = DayColumn()
    account = AccountColumn()
    kind = tables.Column()
    method = tables.Column()
    reference = tables.Column()
    amount = MoneyColumn()
    action = ActionLinksColumn(_payment_links)

    def render_kind(self, value: str, record: Payment) -> str:
        if record.undoing_id:
            return format_html("{} {}", value, badge("undone"))
        return (
            format_html("{} {}", value, badge("returned")) if hasattr(record, "reversal") else value
        )

    def render_method(self, value: str, record: Payment) -> str:
        return f"{value}, with a {dollars(record.card_fee)} fee" if record.card_fee else value


class AdjustmentTable(tables.Table):
    date = DayColumn()
    account = AccountColumn()
    reason = tables.Column()
    requested_by = tables.Column()
    status = StatusColumn()
    amount = MoneyColumn()
    action = ActionColumn(
        "Decide",
        "decide-adjustment",
        "billing.change_adjustment",
        lambda each: each.status == Adjustment.Status.PENDING,
    )


class DraftTable(tables.Table):
    latest_date = DayColumn()
    account = AccountColumn("invoice__account")
    invoice = tables.Column(linkify=True)
    authority = tables.Column("From")
    status = StatusColumn(order_by="payment")
    amount = MoneyColumn()
    action = ActionColumn(
        "Record as collected",
        "collect-draft",
        "billing.add_payment",
        lambda draft: draft.status == "due",
    )


class PrintBatchTable(tables.Table):
    id = tables.Column("Batch", linkify=True)
    created_at = InstantColumn()
    invoices = CountColumn()

    def render_id(self, record: Any) -> str:
        return f"{record} (PDF)"


def _matching_links(item: BankItem) -> list[tuple[str, str, str]]:
    links = {"Match": "match-bank-item", "Dismiss": "dismiss-bank-item"}
    return [
        (label, reverse(name, args=[item.pk]), "billing.change_payment")
        for label, name in links.items()
        if item.status == BankItem.Status.UNMATCHED
    ]


class BankItemTable(tables.Table):
    date = DayColumn()
    kind = tables.Column()
    reference = tables.Column()
    payer = tables.Column()
    memo = tables.Column(orderable=False)
    account = AccountColumn("payment__account")
    status = tables.Column()
    amount = MoneyColumn()
    action = ActionLinksColumn(_matching_links)

    def render_kind(self, value: str, record: BankItem) -> str:
        return f"{value} {record.return_code}".strip()

    def render_status(self, value: str, record: BankItem) -> str:
        return format_html(
            '{} <div class="text-secondary small">{}</div>', badge(value), record.note
        )
