from importlib import import_module

from django.apps import apps

from catalog.batches.models import Item
from catalog.records.models import Remark
from tests.support.batches import load, term
from tests.support.records import authority, submit


def test_what_an_earlier_release_stored_as_mended_reads_as_corrected(cataloguer):
    submit(cataloguer, authority("150 ## $aChats"))
    load(term("1", "Chiens"))
    Remark.objects.update(kind="mended")
    Item.objects.update(reason="mended")
    import_module("catalog.records.migrations.0013_plain_names").rename_kind(apps, None)
    import_module("catalog.batches.migrations.0008_plain_names").rename_reason(apps, None)
    assert (Remark.objects.get().kind, Item.objects.get().reason) == (Remark.Kind.CORRECTED, Item.Reason.CORRECTED)
