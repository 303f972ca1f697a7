from django.urls import path

from catalog.welcome import sample_views, views

app_name = "welcome"
urlpatterns = [
    path("accounts/setup/", views.setup, name="setup"),
    path("samples/load/", sample_views.load, name="load_samples"),
    path("samples/remove/", sample_views.remove, name="remove_samples"),
]
