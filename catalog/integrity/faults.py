from typing import NamedTuple

from fieldspecs.text import Text


class Fault(NamedTuple):
    message: Text
    is_of_index: bool = False
    """`reindex` corrects it."""
    is_for_cataloguer: bool = False
    """The message says how to correct it."""
