from django.urls import path

from catalog.accounts import me_views, people_views, views
from catalog.accounts.oidc import identity_views
from catalog.accounts.oidc import views as oidc_views

app_name = "accounts"
urlpatterns = [
    path("login/", views.login, name="login"),
    path("login/oidc/", oidc_views.start, name="oidc"),
    path("login/oidc/callback/", oidc_views.callback, name="oidc_callback"),
    path("logout/", views.logout, name="logout"),
    path("preferences/", views.preferences, name="preferences"),
    path("me/", me_views.me, name="me"),
    path("me/tokens/", me_views.add_token, name="add_token"),
    path("me/tokens/<int:pk>/revoke/", me_views.remove_token, name="remove_token"),
    path("people/", people_views.people, name="people"),
    path("people/add/", people_views.add, name="add"),
    path("people/<int:pk>/", people_views.person, name="person"),
    path("people/identities/<int:pk>/", identity_views.identity, name="identity"),
]
