from importlib import import_module

from django.apps import AppConfig


class RecordsConfig(AppConfig):
    name = "catalog.records"

    def ready(self) -> None:
        import_module("catalog.records.index.models")
