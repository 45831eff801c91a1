from django.contrib import admin
from django.urls import URLPattern, URLResolver, include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from billing.views.impact import show_impact
from billing.views.sample_bills import show_sample_bills
from common.audit import activity
from common.audit.changes import ChangeList, Changes
from common.jobs import views as jobs
from tariffs.admin.pages import admin_page
from tariffweb.pages.account import AccountPage
from tariffweb.pages.home import HomePage, Search
from tariffweb.running import monitoring
from tariffweb.staff.admin_site import arrange_admin
from tariffweb.staff.middleware import refuse_unread
from tariffweb.staff.tokens import TokenPage

APPS = (
    "webhooks",
    "tariffs",
    "accounts",
    "rating",
    "billing",
    "autopay",
    "disputes",
    "reports",
    "conversion",
)

arrange_admin()
handler400 = refuse_unread

api_docs = SpectacularSwaggerSplitView.as_view(url_name="api-schema", template_name="api_docs.html")
api: list[URLPattern | URLResolver] = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("", api_docs, name="api-docs"),
    *activity.api,
    *jobs.api,
    path("changes/", Changes.as_view({"get": "list"})),
    path("", include("portal.api")),
    *(path("", include(f"{app}.api")) for app in (*APPS, "tariffweb")),
]

urlpatterns = [
    path("", HomePage.as_view(), name="home"),
    path("search/", Search.as_view(), name="search"),
    path("accounts/<key>/", AccountPage.as_view(), name="account"),
    path("tokens/", TokenPage.as_view(), name="tokens"),
    path("changes/", ChangeList.as_view(), name="changes"),
    *activity.pages,
    *jobs.pages,
    *monitoring.urlpatterns,
    *(path("", include(f"{app}.views")) for app in APPS),
    path("api/v1/", include(api)),
    path("", include("portal.views")),
    path("", include("portal.site.urls")),
    path("auth/", include("allauth.urls")),
    admin_page(
        "admin/tariffs/revision/<int:key>/impact/",
        show_impact,
        "tariffs.view_revision",
        "revision-impact",
    ),
    admin_page(
        "admin/tariffs/revision/<int:key>/sample/",
        show_sample_bills,
        "tariffs.view_revision",
        "revision-sample",
    ),
    path("admin/", admin.site.urls),
]
