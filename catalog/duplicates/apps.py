from django.apps import AppConfig


class DuplicatesConfig(AppConfig):
    name = "catalog.duplicates"

    def ready(self) -> None:
        from catalog.changes.reversal import batch_unmergers
        from catalog.duplicates.unmerging import out_of_group

        batch_unmergers.append(out_of_group)
