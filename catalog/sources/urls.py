from django.urls import path

from catalog.sources import source_views, views
from catalog.sources.harvests import views as harvest_views
from catalog.sources.lookup import views as lookup_views

app_name = "sources"
urlpatterns = [
    path("copy/", views.copy, name="copy"),
    path("copy/open/", views.open_found, name="open_copy"),
    path("copy/wikidata/", lookup_views.search_people, name="people"),
    path("copy/wikidata/Q<int:number>/", lookup_views.person, name="person"),
    path("editor/<slug:format_name>/terms/", lookup_views.terms, name="terms"),
    path("records/<int:pk>/source/", views.compare, name="compare"),
    path("sources/followed/new/", harvest_views.settings, name="follow"),
    path("sources/followed/<int:pk>/", harvest_views.harvests, name="subscription"),
    path("sources/followed/<int:pk>/settings/", harvest_views.settings, name="subscription_settings"),
    path("sources/", source_views.sources, name="index"),
    path("sources/new/", source_views.source, name="new"),
    path("sources/<int:pk>/", source_views.source, name="source"),
]
