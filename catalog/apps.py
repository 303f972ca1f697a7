from django.apps import AppConfig

from catalog.site.translations import compile_if_stale


class CatalogConfig(AppConfig):
    name = "catalog"

    def ready(self) -> None:
        compile_if_stale()
