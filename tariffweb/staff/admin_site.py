from collections.abc import Callable
from functools import partial
from typing import Any

from allauth.account.decorators import secure_admin_login
from django.apps import apps
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from tariffs.admin.overview import overviews
from tariffs.models import REVISION_ROWS, Plan, Revision, Tariff

# The index's groups, in order.
GROUPS = {
    "tariffs": "Tariffs",
    "common": "Company",
    "billing": "Billing",
    "autopay": "Bank debits",
    "accounts": "Accounts",
    "rating": "Calls",
    "disputes": "Disputes and collection",
    "reports": "Month end",
    "portal": "Customer portal",
    "auth": "Staff and roles",
    "account": "Staff e-mail",
    "mfa": "Two-factor sign-in",
    "knox": "API tokens",
    "pghistory": "History",
}
# The index reaches these through each tariff.
INSIDE_A_TARIFF = (Tariff, Plan, Revision, *REVISION_ROWS)


def arrange_admin() -> None:
    site: Any = admin.site
    admin.autodiscover()
    # Single sign-on is set in the environment, not here.
    for model in list(site._registry):
        if model._meta.app_label == "socialaccount":
            site.unregister(model)
    # The admin's own form would bypass both throttling and the second factor.
    site.login = secure_admin_login(site.login)
    site.site_header = site.site_title = "tariffweb admin"
    # Rate tables need the width.
    site.enable_nav_sidebar = False
    for label, name in GROUPS.items():
        apps.get_app_config(label).verbose_name = name
    alphabetical, places = site.get_app_list, {label: n for n, label in enumerate(GROUPS)}

    def get_app_list(request: HttpRequest, app_label: str | None = None) -> list[Any]:
        groups = alphabetical(request, app_label)
        return sorted(groups, key=lambda group: places.get(group["app_label"], len(places)))

    site.get_app_list = get_app_list
    site.index = partial(_index, site.index)


def _index(stock_index: Callable[..., HttpResponse], request: HttpRequest) -> HttpResponse:
    if not request.user.has_perms(["tariffs.view_tariff", "tariffs.view_revision"]):
        return stock_index(request)
    groups = admin.site.get_app_list(request)
    for group in groups:
        if group["app_label"] == "tariffs":
            group["name"] = "Beside the tariffs"
            group["models"] = [m for m in group["models"] if m["model"] not in INSIDE_A_TARIFF]
    context = {"title": "Tariffs", "app_list": groups, "tariffs": overviews(timezone.localdate())}
    return stock_index(request, context)
