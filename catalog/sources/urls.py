from django.urls import path

from catalog.sources import source_views, views

app_name = "sources"
urlpatterns = [
    path("copy/", views.copy, name="copy"),
    path("copy/open/", views.open_found, name="open_copy"),
    path("sources/", source_views.sources, name="index"),
    path("sources/new/", source_views.source, name="new"),
    path("sources/<int:pk>/", source_views.source, name="source"),
]
