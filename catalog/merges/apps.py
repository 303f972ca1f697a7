from django.apps import AppConfig


class MergesConfig(AppConfig):
    name = "catalog.merges"

    def ready(self) -> None:
        from catalog.merges.link_moves import follow_retirements
        from catalog.records.index.writing import after_revising

        after_revising.append(follow_retirements)
