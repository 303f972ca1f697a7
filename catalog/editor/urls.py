from django.urls import path

from catalog.editor import copies, rejected_record, starting, views
from catalog.editor.aids import fragments

app_name = "editor"
urlpatterns = [
    path("records/new/", starting.choose, name="choose"),
    path("records/new/<slug:format_name>/", starting.copy, name="copy"),
    path("records/new/<slug:format_name>/<str:template>/", starting.create, name="create"),
    path("records/establish/<slug:format_name>/", starting.establish, name="establish"),
    path("records/<int:pk>/edit/", views.edit, name="edit"),
    path("records/<int:pk>/derive/", starting.derive, name="derive"),
    path("records/<int:pk>/convert/", copies.convert_stored, name="convert"),
    path("templates/<int:pk>/", starting.from_saved, name="from_saved"),
    path("templates/<int:pk>/delete/", starting.delete_saved, name="delete_saved"),
    path("revisions/<int:pk>/edit/", views.revise, name="revise"),
    path("rejects/<int:pk>/correct/", rejected_record.correct, name="rejected_record"),
    path("drafts/<uuid:token>/discard/", views.discard_draft, name="discard_draft"),
    path("editor/<slug:format_name>/subfield/", fragments.subfield, name="subfield"),
    path("editor/<slug:format_name>/field/", fragments.field, name="field"),
    path("editor/<slug:format_name>/redraw/", fragments.redraw, name="redraw"),
    path("editor/<slug:format_name>/split/", fragments.split, name="split"),
    path("editor/<slug:format_name>/text/", fragments.text, name="text"),
    path("editor/<slug:format_name>/fields/", fragments.field_choices, name="field_choices"),
    path("editor/<slug:format_name>/subfields/", fragments.subfield_choices, name="subfield_choices"),
    path("editor/<slug:format_name>/help/", fragments.field_help, name="help"),
    path("editor/codes/<slug:name>/", fragments.code_choices, name="code_choices"),
]
