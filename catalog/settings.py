"""Django's settings.

What a site may change is read from the environment; docs/administrators/administration.md lists it.
"""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from django.utils.functional import lazy
from platformdirs import user_data_path

from catalog.db.settings import database
from catalog.site import environment
from catalog.site.data_folder import secret_key

PACKAGE_DIR = Path(__file__).resolve().parent
# The wheel carries templates/ and static/ inside the package; a checkout has them beside it.
ASSETS_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
DATA_DIR = Path(os.environ.get("VEDETTE_DATA") or user_data_path("vedette", appauthor=False)).expanduser().resolve()

# Lazy, so that commands that only read a file write nothing to the data folder.
SECRET_KEY = lazy(secret_key, str)(DATA_DIR)
DEBUG = False
OFFER_SAMPLES = True
PUBLIC = os.environ.get("VEDETTE_PUBLIC") == "1"
# For links that leave the site, as in an e-mail. Empty: the address that the request came to.
SITE_URL = environment.site_url()
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *os.environ.get("VEDETTE_HOSTS", "").replace(",", " ").split()]
if SITE_URL:
    ALLOWED_HOSTS.append(re.sub(r":\d+$", "", urlsplit(SITE_URL).netloc))
    CSRF_TRUSTED_ORIGINS = [SITE_URL]

# Vedette speaks plain HTTP, so an https address means that a proxy stands in front of it.
BEHIND_PROXY = SITE_URL.startswith("https://")
if BEHIND_PROXY:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = urlsplit(SITE_URL).netloc
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# No host: no mail is sent.
EMAIL_HOST = os.environ.get("VEDETTE_SMTP_HOST", "")
EMAIL_PORT = environment.port("VEDETTE_SMTP_PORT", 25)
EMAIL_HOST_USER = os.environ.get("VEDETTE_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("VEDETTE_SMTP_PASSWORD", "")
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = bool(EMAIL_HOST_USER) and not EMAIL_USE_SSL
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = os.environ.get("VEDETTE_MAIL_FROM") or "vedette@localhost"

INSTALLED_APPS = [
    "catalog",
    "catalog.accounts",
    "catalog.accounts.oidc",
    "catalog.records",
    "catalog.editor",
    "catalog.guide",
    "catalog.library",
    "catalog.batches",
    "catalog.review",
    "catalog.quality",
    "catalog.duplicates",
    "catalog.headings",
    "catalog.sources",
    "catalog.welcome",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
]
MIDDLEWARE = [
    "catalog.site.middleware.guard_answers",
    "catalog.site.middleware.health_check",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "catalog.accounts.middleware.preferred_language",
    "catalog.site.form_limits.FormLimits",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
ROOT_URLCONF = "catalog.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "catalog.site.template_tags",
                "catalog.site.headings",
            ],
        },
    }
]

DATABASES = {"default": database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Jobs and batches store the name on the left, so a function can move but its name must stay.
JOB_FUNCTIONS = {
    "remove_batch": "catalog.batches.actions.remove_batch",
    "stage_import": "catalog.batches.imports.reading.stage_import",
    "decide_held": "catalog.batches.imports.held.decide_held",
    "retry_rejects": "catalog.batches.imports.retrying.retry_rejects",
    "check_marks": "catalog.library.marks.check_marks",
    "publish_batch": "catalog.batches.publish.publish_batch",
    "stage_rewrites": "catalog.batches.edits.rewriting.stage_rewrites",
    "stage_linking": "catalog.batches.linking.jobs.stage_linking",
    "link_file": "catalog.batches.linking.jobs.link_file",
    "index_all_again": "catalog.library.marks.index_all_again",
    "preview_links": "catalog.batches.links.preview.preview_links",
    "follow_links": "catalog.batches.links.updating.follow_links",
    "stage_undo": "catalog.batches.undo.stage_undo",
    "stage_merges": "catalog.duplicates.merging.stage_merges",
    "overtaken_merges": "catalog.duplicates.merging.overtaken",
    "stage_provisional": "catalog.headings.establishing.stage_provisional",
    "overtaken_provisional": "catalog.headings.establishing.overtaken",
    "relink_heading": "catalog.headings.relinking.rewriter",
    "download_harvest": "catalog.sources.harvests.download.download_harvest",
    "send_notice": "catalog.changes.submitting.notices.send_notice",
    "audit": "catalog.quality.auditing.audit",
    "batch_edit": "catalog.batches.edits.rules.rewriter",
    "quality_repair": "catalog.quality.repairs.rewriter",
    "error_repair": "catalog.quality.repairs.error_rewriter",
}

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
OIDC = environment.openid_connect()
LOGIN_URL = "accounts:login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "accounts:login"
CSRF_FAILURE_VIEW = "catalog.site.errors.csrf_failure"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("fr", "Français")]
FORMAT_MODULE_PATH = "catalog.locale"
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
TIME_ZONE = environment.time_zone()

# A record's form has an input for each subfield, and Django's default is 1,000.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 100_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 1024 * 1024

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"inert": {"class": "catalog.site.terminal.LogFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "level": "ERROR", "formatter": "inert"}},
    "root": {"handlers": ["stderr"]},
}
