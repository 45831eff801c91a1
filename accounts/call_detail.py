"""The gate before call detail. Every view of calls passes through here, and is logged."""

from datetime import timedelta
from typing import Any
from urllib.parse import urlencode

from django.db.models import Q
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone

from accounts.models import Account, CallDetailLook, CallerCheck
from accounts.queries import find_account

OPEN_FOR = timedelta(minutes=20)


def standing_check(request: Any, account: Account | None) -> CallerCheck | None:
    return CallerCheck.objects.filter(
        Q(account=account) | Q(account=None),
        created_by=request.user,
        passed=True,
        created_at__gt=timezone.now() - OPEN_FOR,
    ).last()


def log_look(request: Any, account: Account | None, check: CallerCheck | None = None) -> None:
    CallDetailLook.objects.create(
        account=account, path=request.path[:200], opened_by=check, created_by=request.user
    )


def log_look_at_all(request: Any, key: object) -> None:
    log_look(request, None)


def look_at_calls(request: HttpRequest, account: Account | None) -> bool:
    """Whether a page may show these calls now. If so, the look is logged."""
    check = request.user.has_perm("rating.view_call") and standing_check(request, account)
    if check:
        log_look(request, account, check)
    return bool(check)


def prompt_url(request: HttpRequest, account: Account | None) -> str:
    url = reverse("check-caller", args=[account.number]) if account else reverse("open-calls")
    return f"{url}?{urlencode({'next': request.get_full_path()})}"


class GuardsCalls:
    """For a page that is all call detail: it asks about the caller first."""

    def whose_calls(self) -> Account | None:
        raise NotImplementedError

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        account = self.whose_calls()
        if not look_at_calls(request, account):
            return redirect(prompt_url(request, account))
        return super().get(request, *args, **kwargs)  # type: ignore[misc]


class LogsLooks:
    """For a list of calls in the API, where no caller is on the line."""

    request: Any

    def paginate_queryset(self, queryset: Any) -> Any:
        log_look(self.request, find_account(self.request.GET.get("account", "").strip()))
        return super().paginate_queryset(queryset)  # type: ignore[misc]
