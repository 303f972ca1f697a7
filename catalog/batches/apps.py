from django.apps import AppConfig


class BatchesConfig(AppConfig):
    name = "catalog.batches"

    def ready(self) -> None:
        from catalog.batches.edits.link_updates import follow_change_set
        from catalog.changes.actions import after_publishing

        after_publishing.append(follow_change_set)
