"""A web process that serves customers alone: `gunicorn tariffweb.running.portal_wsgi`.

It is a module and not a setting, so that no missing variable can put the desk on the internet.
"""

from django.conf import settings
from django.core.wsgi import get_wsgi_application

STAFF_MIDDLEWARE = (
    "SessionMiddleware",
    "AuthenticationMiddleware",
    "MessageMiddleware",
    "require_second_factor",
    "let_sign_on_leave",
)

settings.ROOT_URLCONF = "tariffweb.running.portal_urls"
settings.MIDDLEWARE = [name for name in settings.MIDDLEWARE if not name.endswith(STAFF_MIDDLEWARE)]
application = get_wsgi_application()
