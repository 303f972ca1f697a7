from django.apps.registry import Apps
from django.db import migrations


def make_followers(apps: Apps, schema_editor: object) -> None:
    """The link jobs of 0.1.0 come to belong to their change sets. One that has published nothing yet starts again."""
    batches, revisions = apps.get_model("batches", "Batch"), apps.get_model("records", "Revision")
    for batch in batches.objects.filter(options__function__in=["link_update", "link_move"]).iterator(20):
        arguments = batch.options["arguments"]
        batch.follows_id = revisions.objects.get(pk=arguments["revision_id"]).change_set_id
        batch.options = {"revisions": [arguments["revision_id"]], "heir": arguments.get("heir_id")}
        if batch.phase == "staging":
            batch.items.all().delete()
            revisions.objects.filter(change_set=batch.pk).delete()
            batch.phase, batch.read = "publishing", 0
            job = apps.get_model("batches", "Job").objects.filter(pk=batch.job_id)
            job.update(function="follow_links", arguments={"batch_id": batch.pk}, cursor=None)
        batch.save()


class Migration(migrations.Migration):
    dependencies = [("batches", "0005_link_updates")]
    operations = [migrations.RunPython(make_followers)]
