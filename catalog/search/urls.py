from django.urls import path

from catalog.search import browse_views, views

app_name = "search"
urlpatterns = [
    path("records/", views.record_list, name="results"),
    path("browse/", browse_views.browse, name="browse"),
]
