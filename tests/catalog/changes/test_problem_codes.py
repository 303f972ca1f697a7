from pathlib import Path

from fieldspecs.headings.conventions import Conventions


def test_the_manual_explains_every_key_of_control_yaml():
    manual = (Path(__file__).parents[3] / "docs/developers/definitions.md").read_text(encoding="utf-8")
    assert [key for key in Conventions.__struct_fields__ if f"`{key}`" not in manual] == []
