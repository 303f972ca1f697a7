from django.urls import path

from catalog.headings import decision_views, views

app_name = "headings"
urlpatterns = [
    path("headings/", views.index, name="index"),
    path("headings/list/", views.listing, name="list"),
    path("headings/download/", views.download, name="download"),
    path("headings/<int:pk>/", decision_views.decide, name="heading"),
]
