from django.urls import path

from catalog.library import views

app_name = "library"
urlpatterns = [
    path("", views.general, name="general"),
    path("impact/", views.impact, name="impact"),
    path("versions/", views.versions, name="versions"),
    path("versions/<int:pk>/", views.version, name="version"),
    path("<slug:format_name>/fields/", views.fields, name="fields"),
    path("<slug:format_name>/fields/<slug:tag>/", views.field, name="field"),
    path("<slug:format_name>/fields/<slug:tag>/remove/", views.remove_field, name="remove_field"),
    path("<slug:format_name>/severities/", views.severities, name="severities"),
    path("<slug:format_name>/templates/", views.templates, name="templates"),
    path("<slug:format_name>/templates/<slug:name>/", views.template, name="template"),
    path("<slug:format_name>/templates/<slug:name>/copy/", views.template, {"is_copy": True}, name="copy_template"),
    path("<slug:format_name>/templates/<slug:name>/remove/", views.remove_template, name="remove_template"),
]
