from django.apps.registry import Apps
from django.db import migrations

NAMES = {
    "catalog.batches.actions.remove_batch": "remove_batch",
    "catalog.batches.importing.stage_import": "stage_import",
    "catalog.batches.publish.publish_batch": "publish_batch",
    "catalog.batches.rewriting.stage_rewrites": "stage_rewrites",
    "catalog.batches.undo.stage_undo": "stage_undo",
    "catalog.control.quality.auditing.audit": "audit",
    "catalog.batches.rules.rewriter": "batch_edit",
    "catalog.control.relinking.rewriter": "link_update",
    "catalog.control.merging.moving.rewriter": "link_move",
    "catalog.control.quality.repairs.rewriter": "quality_repair",
}


def use_registered_names(apps: Apps, schema_editor: object) -> None:
    for path, name in NAMES.items():
        apps.get_model("batches", "Job").objects.filter(function=path).update(function=name)
    for batch in apps.get_model("batches", "Batch").objects.only("options").iterator(100):
        if name := NAMES.get(batch.options.get("function")):
            batch.options["function"] = name
            batch.save(update_fields=["options"])


class Migration(migrations.Migration):
    dependencies = [("batches", "0001_initial")]
    operations = [migrations.RunPython(use_registered_names)]
