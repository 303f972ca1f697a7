from django.urls import include, path

from catalog.review.home import home

urlpatterns = [
    path("", home, name="home"),
    path("", include("catalog.welcome.urls")),
    path("accounts/", include("catalog.accounts.urls")),
    path("", include("catalog.search.urls")),
    path("", include("catalog.reading.urls")),
    path("", include("catalog.changes.urls")),
    path("", include("catalog.links.urls")),
    path("", include("catalog.vocabularies.urls")),
    path("", include("catalog.editor.urls")),
    path("guide/", include("catalog.guide.urls")),
    path("settings/", include("catalog.library.urls")),
    path("", include("catalog.jobs.urls")),
    path("", include("catalog.batches.urls")),
    path("", include("catalog.review.urls")),
    path("", include("catalog.history.urls")),
    path("", include("catalog.merges.urls")),
    path("", include("catalog.duplicates.urls")),
    path("", include("catalog.headings.urls")),
    path("", include("catalog.quality.urls")),
    path("", include("catalog.protocols.urls")),
    path("", include("catalog.sources.urls")),
    path("api/", include("catalog.api.urls")),
]

handler400 = "catalog.site.errors.bad_request"
handler403 = "catalog.site.errors.forbidden"
handler404 = "catalog.site.errors.not_found"
handler500 = "catalog.site.errors.server_error"
