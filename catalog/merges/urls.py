from django.urls import path

from catalog.merges import merge_views, split_views

app_name = "merges"
urlpatterns = [
    path("records/<int:pk>/merge/", merge_views.merge, name="merge"),
    path("records/<int:pk>/split/", split_views.split, name="split"),
]
