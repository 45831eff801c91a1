"""The kinds of page that every app is made of."""

from collections.abc import Callable
from typing import Any, ClassVar, cast

from django.contrib import messages
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import URLPattern, path
from django.utils import timezone
from django.views import View
from django.views.generic import DetailView
from django_filters import FilterSet
from django_filters.views import FilterView
from django_tables2 import RequestConfig, SingleTableMixin, Table

from common.actions import Action


class ListPage(PermissionRequiredMixin, SingleTableMixin, FilterView):
    template_name = "common/list.html"
    table_pagination: dict[str, Any] = {"per_page": 50}
    title: ClassVar[str]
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

    def get_permission_required(self) -> list[str]:
        return [self.action.permission]

    def get(self, request: HttpRequest, key: object = None) -> HttpResponse:
        return self._show(self._form(key, initial=request.GET.dict()))

    def post(self, request: HttpRequest, key: object = None) -> HttpResponse:
        form = self._form(key, data=request.POST, files=request.FILES)
        # A confirmation counts only for the very values that were quoted.
        quoted = repr([request.POST.get(name) for name in form.fields])
        quote_only = bool(form.quote_template) and (
            form.only_quotes or request.POST.get("confirmed") != quoted
        )
        result = form.attempt(quote_only=quote_only)
        if form.errors:
            return self._show(form)
        if quote_only:
            return self._show(form, quote=result, quoted=quoted)
        messages.success(request, form.done_message.format(result=result))
        return redirect(form.next_url(result))

    def _form(self, key: object, **arguments: Any) -> Action:
        return self.action(
            subject=self.action.find_subject(key),
            user=cast(User, self.request.user),
            today=timezone.localdate(),
            **arguments,
        )

    def _show(self, form: Action, **context: Any) -> HttpResponse:
        return render(self.request, "common/action.html", {"form": form, **context})


def paged(request: HttpRequest, table: Table, per_page: int = 50) -> Table:
    return RequestConfig(request, paginate={"per_page": per_page}).configure(table)


def action_page(route: str, action: type[Action], name: str) -> URLPattern:
    return path(route, ActionPage.as_view(action=action), name=name)


def file_page(
    route: str, permission: str, respond: Callable[[Any], HttpResponseBase], name: str
) -> URLPattern:
    """A download. `respond` is given the key in the route."""

    class FilePage(PermissionRequiredMixin, View):
        permission_required = permission

        def get(self, request: HttpRequest, key: object) -> HttpResponseBase:
            return respond(key)

    return path(route, FilePage.as_view(), name=name)
