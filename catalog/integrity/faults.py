from typing import NamedTuple

from fieldspecs.text import Text


class Fault(NamedTuple):
    message: Text
    is_of_index: bool = False
    """`reindex` mends it."""
