from django.urls import path

from catalog.links import views

app_name = "links"
urlpatterns = [
    path("records/<int:pk>/links/", views.record_links, name="record"),
]
