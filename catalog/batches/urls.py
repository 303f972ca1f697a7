from django.urls import path, register_converter
from django.urls.converters import IntConverter

from catalog.batches import views
from catalog.batches.exports import views as export_views
from catalog.batches.imports import upload_views
from catalog.batches.linking import views as linking_views
from catalog.batches.preview import item_views, lines


class _BatchNumber(IntConverter):
    """A batch's key is a relation, which Django does not guard against numbers too large for the database."""

    regex = "[0-9]{1,18}"


register_converter(_BatchNumber, "batch")

app_name = "batches"
urlpatterns = [
    path("batches/", views.index, name="index"),
    path("batches/pieces/", upload_views.piece, name="piece"),
    path("batches/model/", views.model, name="model"),
    path("batches/edit/", views.edit, name="edit"),
    path("batches/link/", linking_views.start, name="link"),
    path("batches/link/file/", linking_views.upload, name="link_file"),
    path("batches/link/file/<int:pk>/", linking_views.linked_file, name="linked_file"),
    path("batches/<batch:pk>/", views.detail, name="detail"),
    path("batches/<batch:pk>/act/", views.act, name="act"),
    path("batches/<batch:pk>/lines/", lines.choose, name="lines"),
    path("batches/<batch:pk>/held/", item_views.decide_all, name="decide_all"),
    path("batches/<batch:pk>/undo/", views.confirm_undo, name="undo"),
    path("batches/<batch:pk>/rejects/", views.rejects, name="rejects"),
    path("batches/<batch:batch_id>/records/<int:pk>/", item_views.detail, name="item"),
    path("export/", export_views.page, name="export"),
    path("export/downloads/", export_views.downloads, name="downloads"),
]
