from django.urls import path

from catalog.reading import views

app_name = "reading"
urlpatterns = [
    path("records/<int:pk>/", views.detail, name="record"),
]
