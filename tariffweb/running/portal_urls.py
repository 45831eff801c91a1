"""All that a portal-only web process answers."""

from django.urls import include, path
from django.views.generic import RedirectView

from portal.models import PREFIX
from portal.site import errors
from tariffweb.running.monitoring import health, readiness

handler400, handler404, handler500 = errors.bad_request, errors.not_found, errors.server_error

urlpatterns = [
    path("", RedirectView.as_view(url=PREFIX)),
    path("healthz", health),
    path("readyz", readiness),
    path("", include("portal.site.urls")),
]
