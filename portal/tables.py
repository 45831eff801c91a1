import django_tables2 as tables
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html

from common.templatetags.display import badge
from common.web.tables import AccountColumn, ActionColumn, ActionLinksColumn, InstantColumn
from portal.documents.letters import BATCH_KEPT_FOR
from portal.models import Mailing


class LoginTable(tables.Table):
    account = AccountColumn()
    email = tables.Column(attrs={"td": {"class": "file-cell"}})
    created_at = InstantColumn()
    signed_in_at = InstantColumn()
    ended_at = InstantColumn()
    why_ended = tables.Column("Why")
    action = ActionColumn("End", "end-login", "portal.change_login", lambda row: not row.ended_at)


def _batch_link(mailing: Mailing) -> list[tuple[str, str, str]]:
    batch = mailing.batch
    if batch is None or timezone.now() - batch.created_at > BATCH_KEPT_FOR:
        return []
    url = reverse("portal-letters-pdf", args=[batch.pk])
    return [(f"Batch {batch.pk}", url, "portal.change_mailing")]


class MailingTable(tables.Table):
    created_at = InstantColumn()
    account = AccountColumn()
    title = tables.Column("What", orderable=False)
    address = tables.Column("To", orderable=False, attrs={"td": {"class": "file-cell"}})
    status = tables.Column(empty_values=(), orderable=False)
    action = ActionLinksColumn(_batch_link)

    def render_title(self, record: Mailing) -> str:
        return f"Notice: {record.change.what}" if record.change else "Code"

    def render_status(self, record: Mailing) -> str:
        status = "sent" if record.sent_at else "waiting"
        if code := record.code:
            is_over = code.expires_at <= timezone.now()
            ends = {"used": code.used_at, "withdrawn": code.is_withdrawn, "expired": is_over}
            status = next((word for word, holds in ends.items() if holds), status)
        return format_html('{} <span class="small">{}</span>', badge(status), record.error)
