from django.conf import settings
from django.http import HttpResponse, QueryDict
from django.utils import translation

from catalog.accounts.models import Labels, User
from fieldspecs.text import LANGUAGES


def apply_preferences(user: User, posted: QueryDict) -> None:
    """Keep the `language` or `labels` that a header button sent, and use it for the rest of this request."""
    if (language := posted.get("language", "")) in LANGUAGES:
        user.language = language
        user.save(update_fields=["language"])
        translation.activate(language)
    if (labels := posted.get("labels", "")) in Labels.values:
        user.labels = labels
        user.save(update_fields=["labels"])


def save_preferences(*, email: str, language: str, labels: str, cataloguing_language: str, user: User) -> None:
    User.objects.filter(pk=user.pk).update(
        email=email, language=language, labels=labels, cataloguing_language=cataloguing_language
    )
    translation.activate(language)


def remember_language(response: HttpResponse, language: str) -> None:
    """For the pages that this browser shows while nobody is signed in."""
    name, age, is_secure = settings.LANGUAGE_COOKIE_NAME, settings.LANGUAGE_COOKIE_AGE, settings.SESSION_COOKIE_SECURE
    response.set_cookie(name, language, max_age=age, secure=is_secure, samesite="Lax")
