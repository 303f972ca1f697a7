from django.urls import path

from catalog.welcome import views

app_name = "welcome"
urlpatterns = [
    path("accounts/setup/", views.setup, name="setup"),
    path("samples/load/", views.load_sample_records, name="load_samples"),
    path("samples/remove/", views.remove_sample_records, name="remove_samples"),
]
