from django.urls import include, path

from catalog.review.home import home
from catalog.welcome import setup

urlpatterns = [
    path("", home, name="home"),
    path("accounts/setup/", setup, name="setup"),
    path("accounts/", include("catalog.accounts.urls")),
    path("records/", include("catalog.records.urls")),
    path("", include("catalog.editor.urls")),
    path("samples/", include("catalog.samples.urls")),
    path("guide/", include("catalog.guide.urls")),
    path("", include("catalog.batches.urls")),
    path("", include("catalog.review.urls")),
    path("", include("catalog.history.urls")),
    path("", include("catalog.control.urls")),
    path("", include("catalog.feeds.urls")),
    path("api/", include("catalog.feeds.api.urls")),
]

handler400 = "catalog.errors.bad_request"
handler403 = "catalog.errors.forbidden"
handler404 = "catalog.errors.not_found"
handler500 = "catalog.errors.server_error"
