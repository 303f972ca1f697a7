from django.urls import path, re_path

from catalog.protocols.oai.views import oai
from catalog.protocols.public import pages
from catalog.protocols.public import views as linked
from catalog.protocols.reconcile import views as reconciling
from catalog.protocols.sru.views import sru

app_name = "protocols"
urlpatterns = [
    # Protocol clients do not all follow a redirect, so the final slash is free.
    re_path(r"^oai/?$", oai, name="oai"),
    re_path(r"^sru/?$", sru, name="sru"),
    re_path(r"^reconcile/?$", reconciling.reconcile, name="reconcile"),
    *(path(f"reconcile/suggest/{what}", reconciling.suggest, {"what": what}) for what in reconciling.SUGGESTED),
    path("reconcile/preview/<int:pk>", reconciling.preview, name="preview"),
    path("id/<int:pk>", linked.record, name="record"),
    path("id/<int:pk>.<slug:suffix>", linked.record, name="record"),
    path("id/vocabularies/", linked.vocabularies, name="vocabularies"),
    path("id/vocabularies/<str:format_name>/<str:name>", linked.vocabulary, name="vocabulary"),
    path("catalogue/", pages.catalogue, name="catalogue"),
]
