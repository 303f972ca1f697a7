from catalog.reading.display import readable_sections
from fieldspecs.spec.formats import standard_format
from tests.records import authority


def test_a_cancelled_number_is_named_as_such_and_a_note_reads_on():
    record = authority(
        "035 ## $a(X)1$z(X)2", "150 ## $aChats$xMœurs", "670 ## $aLe chat, 1990$bp. 4", "680 ## $iVoir$aFélidés"
    )
    sections = readable_sections(record, standard_format("marc21-authority"))
    texts = {section.tag: section.lines[0].texts for section in sections}
    live, (cancelled, label) = texts["035"]
    assert (live, cancelled, label.en[:6]) == (("(X)1", None), "(X)2", "Cancel")
    assert texts["150"] == [("Chats-Mœurs", None)]
    assert texts["670"] == [("Le chat, 1990", None), ("p. 4", None)]
    assert texts["680"] == [("Voir", None), ("Félidés", None)]
