from django.urls import path

from catalog.duplicates import views

app_name = "duplicates"
urlpatterns = [
    path("quality/same-heading/", views.index, name="index"),
    path("quality/same-heading/apart/", views.apart, name="apart"),
    path("quality/same-heading/again/", views.propose_again, name="propose_again"),
]
