from django.apps import AppConfig


class HeadingsConfig(AppConfig):
    name = "catalog.headings"

    def ready(self) -> None:
        from catalog.changes.actions import after_publishing
        from catalog.headings.relinking import relink_the_rest

        after_publishing.append(relink_the_rest)
