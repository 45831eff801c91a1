"""Settings. docs/operating.md lists the environment variables."""

import os
import re
from pathlib import Path
from typing import Any

import dj_database_url
from celery.schedules import crontab

from tariffweb.running.secret_key import stored_secret_key

# An import goes at the database's pace, so Polars leaves it a core.
os.environ.setdefault("POLARS_MAX_THREADS", str(min(4, max(1, (os.cpu_count() or 1) - 1))))
# Its allocator would give back after half a second the memory that the next window needs.
os.environ.setdefault("_RJEM_MALLOC_CONF", "dirty_decay_ms:3000,muzzy_decay_ms:0")

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates and static files inside the package; a checkout, beside it.
INSTALLED = (PACKAGE_DIR / "templates").is_dir()
ASSETS_DIR = PACKAGE_DIR if INSTALLED else PACKAGE_DIR.parent
DATA_DIR = Path(
    os.environ.get("TARIFFWEB_DATA_DIR")
    or (Path.home() / ".local/share/tariffweb" if INSTALLED else ASSETS_DIR / "data")
).resolve()


def _is_on(name: str) -> bool:
    value = os.environ.get(name) or "no"
    if value not in ("yes", "no"):
        raise SystemExit(f"{name} must be yes or no, not “{value}”.")
    return value == "yes"


def _count(name: str, default: int) -> int:
    value = os.environ.get(name) or str(default)
    if not (value.isdecimal() and int(value)):
        raise SystemExit(f"{name} must be a whole number above 0, not “{value}”.")
    return int(value)


DROP_DIR = Path(os.environ.get("TARIFFWEB_DROP_DIR") or DATA_DIR / "drop").resolve()

DEBUG = False
SECRET_KEY = os.environ.get("TARIFFWEB_SECRET_KEY") or stored_secret_key(DATA_DIR)
# Bank account numbers are encrypted under the first of these, or else of those in the file.
BANK_KEYS = os.environ.get("TARIFFWEB_BANK_KEY", "").replace(",", " ").split()
BANK_KEY_FILE = Path(os.environ.get("TARIFFWEB_BANK_KEY_FILE") or DATA_DIR / "bank_key").resolve()
# With both of these given, the data directory may be a container's, and a key made there be lost.
MAKES_BANK_KEY = bool(os.environ.get("TARIFFWEB_BANK_KEY_FILE")) or not (
    os.environ.get("DATABASE_URL") and os.environ.get("TARIFFWEB_SECRET_KEY")
)
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *os.environ.get("TARIFFWEB_HOSTS", "").replace(",", " ").split(),
]

INSTALLED_APPS = [
    "tariffweb",
    "conversion",
    "portal",
    "reports",
    "disputes",
    "autopay",
    "billing",
    "rating",
    "accounts",
    "tariffs",
    "webhooks",
    "common",
    "pghistory.admin",
    # Found from the URLs, not at start-up: a worker must not load Polars before it forks.
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "csp",
    "django_filters",
    "django_htmx",
    "django_tables2",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "pghistory",
    "pgtrigger",
    "rest_framework",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "tariffweb.staff.middleware.refuse_unfit_requests",
    "portal.site.middleware.keep_customers_apart",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "tariffweb.staff.middleware.require_second_factor",
    "tariffweb.staff.single_sign_on.let_sign_on_leave",
    "django_htmx.middleware.HtmxMiddleware",
    "pghistory.middleware.HistoryMiddleware",
]
ROOT_URLCONF = "tariffweb.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["common.templatetags.display"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "tariffweb.pages.navigation.menu",
            ],
        },
    }
]
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True
FILTERS_EMPTY_CHOICE_LABEL = "Any"
DJANGO_TABLES2_TEMPLATE = "common/table.html"

DATABASES: dict[str, Any] = {
    "default": (
        dj_database_url.parse(os.environ["DATABASE_URL"])
        if os.environ.get("DATABASE_URL")
        else {
            "ENGINE": "tariffweb.running.embedded.postgres",
            "NAME": "postgres",
            "USER": "postgres",
        }
    )
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
PGHISTORY_APPEND_ONLY = True
# The admin's history asks for a kind of record first: all kinds at once is every row there is.
PGHISTORY_ADMIN_ALL_EVENTS = False
# Sign-in throttling counts here, so every web process must see the same cache.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "cache",
        "OPTIONS": {"MAX_ENTRIES": 1_000_000},
    }
}

TIME_ZONE = os.environ.get("TARIFFWEB_TIME_ZONE") or "America/New_York"
USE_I18N = False

AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
ACCOUNT_ADAPTER = "tariffweb.staff.sign_in.StaffOnlyAdapter"
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
# The portal's throttles, by the visitor's address and by what was typed, real or not.
ACCOUNT_RATE_LIMITS = {
    "portal_password": "30/15m/ip,10/15m/key",
    "portal_code": "10/15m/ip",
    "portal_code_request": "10/h/ip,5/h/key",
}
MFA_ALLOW_UNVERIFIED_EMAIL = True
MFA_TOTP_ISSUER = "tariffweb"
REQUIRE_TOTP = _is_on("TARIFFWEB_REQUIRE_TOTP")
SOCIALACCOUNT_ADAPTER = "tariffweb.staff.sign_in.KnownUsersAdapter"
# The path of the provider's configuration is put after it, and must not follow a slash.
_OIDC_URL = os.environ.get("TARIFFWEB_OIDC_URL", "").strip().rstrip("/")
OIDC_TRUST_EMAIL = _is_on("TARIFFWEB_OIDC_TRUST_EMAIL")
if OIDC_TRUST_EMAIL and re.search(r"/(common|organizations|consumers)(/|$)", _OIDC_URL, re.I):
    raise SystemExit(
        "TARIFFWEB_OIDC_TRUST_EMAIL needs your own tenant in TARIFFWEB_OIDC_URL. With a shared "
        "issuer, anyone could claim a user's address."
    )
_OIDC_APP = {
    "provider_id": "sso",
    "name": "single sign-on",
    "client_id": os.environ.get("TARIFFWEB_OIDC_CLIENT_ID", ""),
    "secret": os.environ.get("TARIFFWEB_OIDC_SECRET", ""),
    "settings": {"server_url": _OIDC_URL, "oauth_pkce_enabled": True},
}
SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [_OIDC_APP] if _OIDC_URL else []}}
SESSION_COOKIE_AGE = 60 * _count("TARIFFWEB_IDLE_MINUTES", 30)
SESSION_SAVE_EVERY_REQUEST = True
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "home"

if _is_on("TARIFFWEB_BEHIND_TLS"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^(healthz|readyz)$"]
    SECURE_HSTS_SECONDS = 365 * 86_400
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    ALLAUTH_TRUSTED_PROXY_COUNT = 1
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        # Tabler's ticks and the two-factor QR code are data: images.
        "img-src": ["'self'", "data:"],
        **{name: ["'none'"] for name in ("object-src", "base-uri", "frame-ancestors")},
        "form-action": ["'self'"],
    }
}
PRIVATE_WEBHOOKS = _is_on("TARIFFWEB_PRIVATE_WEBHOOKS")
KNOX_TOKEN_MODEL = "knox.AuthToken"
API_REQUESTS_A_MINUTE = _count("TARIFFWEB_API_REQUESTS_A_MINUTE", 3000)

REST_FRAMEWORK = {
    "DEFAULT_THROTTLE_CLASSES": ["tariffweb.staff.throttling.PerToken"],
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "knox.auth.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["common.web.api_defaults.HasPermission"],
    "DEFAULT_PARSER_CLASSES": [
        "common.web.json_parser.JsonParser",
        "rest_framework.parsers.FormParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "common.web.api_defaults.Pages",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "common.web.problems.problem_response",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "tariffweb",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_PERMISSIONS": ["rest_framework.permissions.IsAuthenticated"],
    # Deep links put a link inside each button, which a keyboard cannot use.
    "SWAGGER_UI_SETTINGS": {"deepLinking": False, "filter": True},
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "COMPONENT_SPLIT_REQUEST": True,
    # Choices stay inline: many fields are called "kind" or "status", and names would collide.
    "POSTPROCESSING_HOOKS": [
        "common.web.api_defaults.describe_problems",
        "common.web.api_defaults.describe_ignored_fields",
    ],
}

EMAIL_HOST = os.environ.get("TARIFFWEB_SMTP_HOST", "")
EMAIL_PORT = _count("TARIFFWEB_SMTP_PORT", 587)
EMAIL_HOST_USER = os.environ.get("TARIFFWEB_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("TARIFFWEB_SMTP_PASSWORD", "")
_SMTP_TLS = os.environ.get("TARIFFWEB_SMTP_TLS")
# Port 465 speaks TLS from the first byte (RFC 8314); the others begin plain and STARTTLS.
EMAIL_USE_SSL = _SMTP_TLS == "implicit" or (EMAIL_PORT == 465 and _SMTP_TLS != "no")
EMAIL_USE_TLS = _SMTP_TLS != "no" and not EMAIL_USE_SSL
EMAIL_TIMEOUT = 30

# `serve` starts the embedded broker and hands its address to the processes that it starts.
CELERY_BROKER_URL = os.environ.get("REDIS_URL", "")
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TIMEZONE = TIME_ZONE
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
_SWEPT = ("rating.sweep", "rating.watch_folders", "billing.sweep", "webhooks.deliver")
_SWEEP_SECONDS = _count("TARIFFWEB_SWEEP_SECONDS", 60)
CELERY_BEAT_SCHEDULE = {
    **{task: {"task": task, "schedule": _SWEEP_SECONDS} for task in _SWEPT},
    "open debts and tasks": {"task": "tariffweb.refresh", "schedule": _SWEEP_SECONDS},
    "jobs": {"task": "common.sweep", "schedule": _SWEEP_SECONDS},
    "report totals": {"task": "reports.sweep", "schedule": _SWEEP_SECONDS},
    "portal.sweep": {"task": "portal.sweep", "schedule": _SWEEP_SECONDS},
    "the day's work": {"task": "tariffweb.daily", "schedule": crontab(minute=5)},
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "tariffweb.running.logs.JsonFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"level": "ERROR"}},
}
