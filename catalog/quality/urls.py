from django.urls import path

from catalog.quality import correcting_views, views

app_name = "quality"
urlpatterns = [
    path("quality/", views.quality, name="index"),
    path("quality/to-correct/", correcting_views.to_correct, name="to_correct"),
    path("quality/to-correct/next/", correcting_views.following, name="next_to_correct"),
    path("quality/<slug:figure>/", views.findings, name="findings"),
]
