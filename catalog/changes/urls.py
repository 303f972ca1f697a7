from django.urls import path

from catalog.changes import delete_views

app_name = "changes"
urlpatterns = [
    path("records/<int:pk>/delete/", delete_views.delete, name="delete"),
]
