from django.urls import path

from catalog.review import policy_views, queue_views, views

app_name = "review"
urlpatterns = [
    path("review/", queue_views.queue, name="queue"),
    path("review/policy/", policy_views.policy, name="policy"),
    path("review/policy/<int:pk>/", policy_views.share, name="share"),
    path("change-sets/<int:pk>/", views.change_set_page, name="change_set"),
]
