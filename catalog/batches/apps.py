from django.apps import AppConfig


class BatchesConfig(AppConfig):
    name = "catalog.batches"

    def ready(self) -> None:
        from catalog.batches.edits.link_updates import start_updates
        from catalog.records.index.writing import after_revising

        after_revising.append(start_updates)
