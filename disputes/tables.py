import django_tables2 as tables
from django.urls import reverse

from common.web.tables import AccountColumn, ActionColumn, DayColumn, MoneyColumn, StatusColumn
from disputes.models import Notice


class DisputeTable(tables.Table):
    id = tables.Column("Number", linkify=True)
    account = AccountColumn()
    invoice = tables.Column(linkify=True)
    opened_date = DayColumn()
    status = StatusColumn()
    amount = MoneyColumn()


class NoticeTable(tables.Table):
    date = DayColumn(linkify=lambda record: reverse("notice-pdf", args=[record.pk]))
    account = AccountColumn()
    ground = tables.Column()
    status = StatusColumn()
    final_date = DayColumn()
    earliest_date = DayColumn()
    amount = MoneyColumn()
    action = ActionColumn(
        "Record as sent",
        "send-notice",
        "disputes.add_notice",
        lambda notice: notice.status == Notice.Status.DRAFT,
    )

    def render_ground(self, value: str) -> str:
        return value.replace("-", " ").capitalize()


class NoticeBatchTable(tables.Table):
    id = tables.Column("Batch")
    date = DayColumn("Sent")
    printed = tables.Column("By mail")
    emailed = tables.Column("By e-mail")
    remarks = tables.Column(orderable=False, attrs={"td": {"class": "keep-lines"}})
    action = ActionColumn(
        "PDF to print", "notice-batch-pdf", "disputes.view_notice", lambda batch: batch.printed > 0
    )


class ComplaintTable(tables.Table):
    received_date = DayColumn()
    account = AccountColumn()
    name = tables.Column()
    nature = tables.Column(orderable=False)
    status_sent_date = DayColumn()
    disposition = tables.Column(orderable=False)
    action = ActionColumn(
        "Send its status",
        "update-complaint",
        "disputes.add_complaint",
        lambda each: not each.closed_date,
    )


class TaskTable(tables.Table):
    due_date = DayColumn("Due")
    title = tables.Column("Task", linkify=lambda record: record.url)
    account = AccountColumn()
