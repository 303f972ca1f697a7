from django.urls import path

from catalog.vocabularies import views

app_name = "vocabularies"
urlpatterns = [
    path("browse/vocabularies/", views.vocabularies, name="index"),
    path("browse/tree/", views.tree, name="tree"),
    path("records/<int:pk>/narrower/", views.branch, name="branch"),
]
