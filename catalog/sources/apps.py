from django.apps import AppConfig


class SourcesConfig(AppConfig):
    name = "catalog.sources"
    # The name under which its table and its migrations are stored.
    label = "feeds"
