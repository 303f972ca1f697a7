from django.urls import path

from catalog.vocabularies import action_views, export_views, list_views, views

_ONE = "vocabularies/<str:format_name>/<str:name>/"

app_name = "vocabularies"
urlpatterns = [
    path("vocabularies/", views.index, name="index"),
    path(_ONE, views.tree, name="tree"),
    path(f"{_ONE}translate/", list_views.translate, name="translate"),
    path(f"{_ONE}checks/", list_views.checks, name="checks"),
    path(f"{_ONE}export/", export_views.export, name="export"),
    path(f"catalogue/{_ONE}", views.public_tree, name="public_tree"),
    path("records/<int:pk>/tree/", views.in_tree, name="in_tree"),
    path("records/<int:pk>/tree/<slug:name>/", action_views.act, name="act"),
]
