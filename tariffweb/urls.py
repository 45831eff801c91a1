from allauth.account.decorators import secure_admin_login
from django.contrib import admin
from django.urls import URLPattern, URLResolver, include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from tariffweb.pages.account import AccountPage
from tariffweb.pages.home import HomePage, Search

# The admin's own form would bypass both throttling and the second factor.
admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]
admin.site.site_header = admin.site.site_title = "tariffweb admin"

api: list[URLPattern | URLResolver] = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("", SpectacularSwaggerSplitView.as_view(url_name="api-schema"), name="api-docs"),
    *(
        path("", include(f"{app}.api"))
        for app in ("tariffs", "accounts", "rating", "billing", "disputes")
    ),
]
urlpatterns = [
    path("", HomePage.as_view(), name="home"),
    path("search/", Search.as_view(), name="search"),
    path("accounts/<key>/", AccountPage.as_view(), name="account"),
    *(
        path("", include(f"{app}.views"))
        for app in ("tariffs", "accounts", "rating", "billing", "disputes")
    ),
    path("api/v1/", include(api)),
    path("auth/", include("allauth.urls")),
    path("admin/", admin.site.urls),
]
