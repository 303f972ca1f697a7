from django.urls import path

from catalog.quality import views

app_name = "quality"
urlpatterns = [
    path("quality/", views.quality, name="index"),
    path("quality/<slug:figure>/", views.findings, name="findings"),
]
