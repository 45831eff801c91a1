import django_tables2 as tables
from django.urls import reverse
from django.utils.html import format_html

from autopay.models import Authority, Debit, DebitFile
from billing.bank.return_codes import LACK_OF_FUNDS, described
from common.templatetags.display import badge
from common.web.tables import (
    AccountColumn,
    ActionLinksColumn,
    CountColumn,
    DayColumn,
    MoneyColumn,
    StatusColumn,
)


def _with_note(status: str, note: str) -> str:
    return format_html('{}<div class="small text-secondary">{}</div>', badge(status), note)


class AuthorityTable(tables.Table):
    account = AccountColumn()
    last_digits = tables.Column("Bank account")
    routing = tables.Column()
    authorized_date = DayColumn()
    end_date = DayColumn()
    status = tables.Column(order_by="end_date")

    def render_last_digits(self, record: Authority) -> str:
        return str(record)

    def render_status(self, record: Authority) -> str:
        return _with_note(record.status, record.end_reason)

    def value_status(self, record: Authority) -> str:
        return ": ".join(filter(None, [record.status, record.end_reason]))


def _debit_links(debit: Debit) -> list[tuple[str, str, str]]:
    may_retry = debit.return_code in LACK_OF_FUNDS and debit.kind != Debit.Kind.FEE
    links = {
        ("Cancel", "cancel-debit"): debit.status == Debit.Status.SCHEDULED,
        ("Retry", "retry-debit"): may_retry and not debit.authority.end_date,
    }
    return [
        (label, reverse(name, args=[debit.pk]), "autopay.change_debit")
        for (label, name), fits in links.items()
        if fits
    ]


class DebitTable(tables.Table):
    date = DayColumn()
    account = AccountColumn()
    kind = tables.Column()
    authority = tables.Column("From", orderable=False)
    trace = tables.Column(linkify=lambda record: record.file_id and record.file.get_absolute_url())
    status = tables.Column()
    amount = MoneyColumn()
    action = ActionLinksColumn(_debit_links)

    def render_authority(self, value: Authority) -> str:
        return f"{value.get_kind_display()} ending {value.last_digits}"

    def render_status(self, record: Debit) -> str:
        return _with_note(record.get_status_display().lower(), _why(record))

    def value_status(self, record: Debit) -> str:
        return ": ".join(filter(None, [record.get_status_display(), _why(record)]))


def _why(debit: Debit) -> str:
    return ". ".join(filter(None, [described(debit.return_code), debit.note]))


class DebitFileTable(tables.Table):
    id = tables.Column("File", linkify=True)
    settlement_date = DayColumn()
    status = StatusColumn(orderable=False)
    count = CountColumn()
    prenotes = CountColumn()
    amount = MoneyColumn()

    def render_id(self, record: DebitFile) -> str:
        return str(record)
