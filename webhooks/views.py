from typing import Any

import django_tables2 as tables
from django.urls import path
from django.utils.html import format_html, format_html_join
from django.utils.timezone import localtime, now

from common.web.tables import ActionColumn, InstantColumn, StatusColumn
from common.web.views import DetailPage, ListPage, action_page, paged
from webhooks import actions
from webhooks.models import Endpoint, Message


class EndpointTable(tables.Table):
    url = tables.Column(linkify=True, attrs={"td": {"class": "text-break"}})
    events = tables.Column(orderable=False, empty_values=())
    is_active = tables.BooleanColumn(yesno="Yes,No")

    def render_events(self, value: list[str]) -> str:
        return ", ".join(value) or "All"


class MessageTable(tables.Table):
    created_at = InstantColumn("Made")
    event = tables.Column()
    status = StatusColumn()
    log = tables.Column("Attempts", orderable=False, empty_values=())
    action = ActionColumn(
        "Replay",
        "replay-message",
        "webhooks.change_endpoint",
        lambda message: message.status != Message.Status.SUPERSEDED,
    )

    def render_event(self, record: Message) -> str:
        return format_html(
            '<details><summary>{}</summary><code class="text-break">{}</code></details>',
            record.event,
            record.body,
        )

    def render_log(self, record: Message) -> str:
        attempts = (
            (f"{localtime(a.made_at):%b %d %H:%M}", a.outcome) for a in record.attempts.all()
        )
        return format_html_join("", '<div class="small">{}: {}</div>', attempts)


class EndpointList(ListPage):
    title = "Webhooks"
    permission_required = "webhooks.view_endpoint"
    model = Endpoint
    table_class = EndpointTable
    empty_text = "Add a webhook to tell another system, or a switch, what happens here."
    buttons = [("Add a webhook", "add-webhook", "webhooks.add_endpoint")]


class EndpointPage(DetailPage):
    permission_required = "webhooks.view_endpoint"
    model = Endpoint
    template_name = "webhooks/endpoint.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        sent = self.object.messages.prefetch_related("attempts")
        table = MessageTable(sent, empty_text="Nothing has happened since it was added.")
        is_paused = self.object.resume_at and self.object.resume_at > now()
        return super().get_context_data(
            table=paged(self.request, table), is_paused=is_paused, **kwargs
        )


urlpatterns = [
    path("webhooks/", EndpointList.as_view(), name="webhooks"),
    path("webhooks/<int:key>/", EndpointPage.as_view(), name="webhook"),
    action_page("webhooks/new/", actions.AddEndpoint, "add-webhook"),
    action_page("webhooks/<int:key>/change/", actions.ChangeEndpoint, "change-webhook"),
    action_page("webhook-messages/<int:key>/replay/", actions.Replay, "replay-message"),
]
