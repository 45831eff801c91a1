"""The kinds of page that every app is made of."""

import json
import re
import secrets
from collections.abc import Callable
from contextlib import closing
from http import HTTPStatus
from typing import Any, ClassVar, cast

from django.contrib import messages
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.text import slugify
from django.views import View
from django.views.generic import DetailView
from django_filters import FilterSet
from django_filters.views import FilterView
from django_tables2 import RequestConfig, SingleTableMixin, Table

from common.errors import Refusal
from common.files.spreadsheets import FORMATS
from common.jobs.handing_over import can_hand_over, hand_over, job_of
from common.web.actions import Action
from common.web.idempotency import KEY, Answer, answer_once, fingerprint
from common.web.paging import paging
from common.web.table_export import LARGE_EXPORT, export_table, rows_to_export
from common.web.table_import import TableImport
from common.web.table_review import SentTable


class Exports:
    """With ?export=csv or xlsx, a page gives all the rows of its table as a file."""

    request: HttpRequest
    title: ClassVar[str]

    def render_to_response(self, context: dict[str, Any], **kwargs: Any) -> Any:
        if (format := self.request.GET.get("export", "")) in FORMATS:
            try:
                if can_hand_over(self.request) and rows_to_export(context["table"]) > LARGE_EXPORT:
                    return redirect(hand_over(self.request, f"{self.title}, as {format}"))
                return export_table(context["table"], name=slugify(self.title), format=format)
            except Refusal as refusal:
                if job_of(self.request):
                    raise
                messages.error(self.request, str(refusal))
        return super().render_to_response(context, **kwargs)  # type: ignore[misc]


class ListPage(PermissionRequiredMixin, Exports, SingleTableMixin, FilterView):
    template_name = "common/list.html"
    table_pagination: dict[str, Any] = paging()
    # What to do when there are no rows.
    empty_text: ClassVar[str]
    # Buttons: label, URL name and the permission that each needs.
    buttons: ClassVar[list[tuple[str, str, str]]] = []

    def get_filterset_class(self) -> type:
        return self.filterset_class or FilterSet

    def get_table_kwargs(self) -> dict[str, Any]:
        is_filtered = any(self.request.GET.get(name) for name in self.filterset.filters)
        return {"empty_text": "Nothing matches these filters." if is_filtered else self.empty_text}

    def allowed_buttons(self) -> list[tuple[str, str, str]]:
        return [button for button in self.buttons if self.request.user.has_perm(button[2])]


class DetailPage(PermissionRequiredMixin, DetailView):
    slug_url_kwarg = "key"
    slug_field = "pk"


class ProgressPage(DetailPage):
    """A page that htmx polls while a worker is busy, and reloads whole once it has finished."""

    def render_to_response(self, context: dict[str, Any], **kwargs: Any) -> HttpResponse:
        if getattr(self.request, "htmx", False) and self.object.is_finished:
            return HttpResponse(headers={"HX-Refresh": "true"})
        return super().render_to_response(context, **kwargs)


class ActionPage(PermissionRequiredMixin, View):
    action: type[Action] = Action
    template_name = "common/action.html"

    def get_permission_required(self) -> list[str]:
        return [self.action.permission]

    def get(self, request: HttpRequest, key: object = None) -> HttpResponse:
        return self._show(self._form(key, initial=request.GET.dict()))

    def post(self, request: HttpRequest, key: object = None) -> HttpResponse:
        form = self._form(key, data=request.POST, files=request.FILES)
        return self._hand_over(request, form) or self._submit(request, form)

    def _hand_over(self, request: HttpRequest, form: Action) -> HttpResponse | None:
        if not (
            form.may_take_long and can_hand_over(request) and form.is_valid() and form.is_large()
        ):
            return None
        values = request.POST.copy()
        values.pop("csrfmiddlewaretoken", None)

        def work() -> Answer:
            job = hand_over(request, form.title, form=values)
            return Answer(HTTPStatus.FOUND, job.get_absolute_url())

        if not values.get("submission"):
            return redirect(work().body)
        sent = fingerprint(request.path, {"values": values.urlencode(), **request.FILES.dict()})
        return redirect(answer_once(user=form.user, key=sent, request=sent, work=work).body)

    def _submit(self, request: HttpRequest, form: Action) -> HttpResponse:
        # A confirmation counts only for the very values that were quoted.
        entered = {name: form.data.get(name, "").replace("\r", "") for name in form.fields}
        quoted = fingerprint(request.path, entered)
        if form.quote_template and (form.only_quotes or request.POST.get("confirmed") != quoted):
            quote = form.attempt(quote_only=True)
            return self._show(form) if form.errors else self._show(form, quote=quote, quoted=quoted)
        # Each showing of a form has its own key, so a double click or a resent page acts once.
        submission = request.POST.get("submission", "")
        if re.fullmatch(KEY, submission):
            sent = fingerprint(quoted, request.FILES)
            answer = answer_once(
                user=form.user,
                key=f"{sent} {submission[:40]}",
                request=sent,
                work=lambda: self._perform(form),
            )
        else:
            answer = self._perform(form)
        if answer.status == HTTPStatus.FOUND:
            url, message, *remarks = json.loads(answer.body)
            if message:
                messages.success(request, message)
            for level, remark in remarks:
                messages.add_message(request, level, remark)
            return redirect(url)
        if answer.is_replay:
            form.full_clean()
            for field, texts in json.loads(answer.body).items():
                form.errors[field] = form.error_class(texts)
        return self._show(form)

    def _perform(self, form: Action) -> Answer:
        result = form.attempt()
        if form.errors:
            return Answer(HTTPStatus.OK, json.dumps(form.error_texts()))
        if held := form.held:
            waits = (
                f"Nothing is done yet: request {held.pk} waits for a second person. {held.cause}"
            )
            url = form.back_url() or held.get_absolute_url()
            return Answer(HTTPStatus.FOUND, json.dumps([url, "", (messages.WARNING, waits)]))
        done = form.next_url(result), form.report(result), *form.remarks()
        return Answer(HTTPStatus.FOUND, json.dumps(done))

    def _form(self, key: object, **arguments: Any) -> Action:
        return self.action(
            subject=self.action.find_subject(key),
            user=cast(User, self.request.user),
            today=timezone.localdate(),
            **arguments,
        )

    def _show(self, form: Action, **context: Any) -> HttpResponse:
        # The keyboard starts at the first field, or at the first that was refused.
        refused = [field for field in form.visible_fields() if form.is_bound and field.errors]
        for field in (refused if form.is_bound else form.visible_fields())[:1]:
            field.field.widget.attrs["autofocus"] = True
        if (job := job_of(self.request)) and form.errors:
            job.error = "It was refused, and nothing was done."
        context |= {"form": form, "submission": secrets.token_urlsafe(16)}
        return render(self.request, self.template_name, context)


class TableImportPage(ActionPage):
    """Shows the file's columns, to be mapped, when asked to or when the import stops."""

    template_name = "common/table_import.html"
    sent_table: ClassVar[type[SentTable]] = SentTable

    def post(self, request: HttpRequest, key: object = None) -> HttpResponse:
        with closing(self.sent_table(request)) as self.sent:
            form = self._form(key, data=self.sent.data, files=self.sent.files)
            assert isinstance(form, TableImport)
            if later := self._hand_over(request, form):
                return later
            form.asks_first = "preview" not in request.POST
            if form.asks_first:
                return self._submit(request, form)
            return self._show(form, outcome=form.rehearse())

    def _perform(self, form: Action) -> Answer:
        answer = super()._perform(form)
        if answer.status == HTTPStatus.FOUND:
            self.sent.forget()
        return answer

    def _show(self, form: Action, **context: Any) -> HttpResponse:
        assert isinstance(form, TableImport)
        if form.is_bound and form.files:
            if not form.was_tried:
                # After a double click, the answer shown is a replay, which has read nothing.
                form.full_clean()
                form.rehearse()
            context |= self.sent.review(form.reading)
            if context.get("upload"):
                form.fields["file"].required, form["file"].label = False, "Another file"
        return super()._show(form, **context)


def paged(request: HttpRequest, table: Table, per_page: int = 50) -> Table:
    return RequestConfig(request, paginate=paging(per_page)).configure(table)


def action_page(route: str, action: type[Action], name: str) -> URLPattern:
    page = TableImportPage if issubclass(action, TableImport) else ActionPage
    return path(route, page.as_view(action=action), name=name)


def file_page(
    route: str,
    permission: str,
    respond: Callable[[Any], HttpResponseBase],
    name: str,
    *,
    log: Callable[[Any, Any], None] | None = None,
    job_title: Callable[[Any], str] | None = None,
) -> URLPattern:
    """A download. `respond` is given the key in the route; `log`, the request too.

    `job_title` is given the key. It names the file if that is so large that a worker must make it.
    """

    class FilePage(PermissionRequiredMixin, View):
        permission_required = permission

        def get(self, request: HttpRequest, key: object) -> HttpResponseBase:
            if job_title and can_hand_over(request) and (title := job_title(key)):
                return redirect(hand_over(request, title))
            response = respond(key)
            if log:
                log(request, key)
            return response

    return path(route, FilePage.as_view(), name=name)
