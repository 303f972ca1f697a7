"""The XML parts of a workbook, read within the limits whatever they are named."""

from collections.abc import Iterator
from typing import TYPE_CHECKING
from zipfile import ZipFile

from fieldspecs.files import containers, limits
from fieldspecs.files.containers import Stream
from fieldspecs.files.messages import say
from fieldspecs.text import Refusal

if TYPE_CHECKING:
    from lxml.etree import _Element as Element


class Parts:
    """Stands in for the archive that openpyxl reads, which would hold any amount and any DTD."""

    def __init__(self, archive: ZipFile, stream: Stream) -> None:
        self._archive = archive
        self._stream = stream
        self._held = self._marks = 0

    def hold(self, name: str) -> None:
        """Counts a part that will stay in memory. `zipfile` never gives more than the size that it lists."""
        self._held += self._archive.getinfo(name).file_size
        if self._held > limits.MAX_SHARED_STRINGS:
            raise Refusal(say("workbookTooLarge", limit=limits.MAX_SHARED_STRINGS // limits.MEGABYTE))

    def read(self, name: str) -> bytes:
        """A whole part, such as the styles, of which openpyxl makes an object for each element."""
        self.hold(name)
        content = b"".join(self._open(name).blocks())
        self._marks += content.count(b"<") + content.count(b"=")
        if self._marks > limits.MAX_WORKBOOK_MARKUP:
            raise Refusal(say("tooManyStyles"))
        return content

    def elements(self, name: str, tag: str) -> Iterator["Element"]:
        """The rows of a sheet or the shared strings, each forgotten once it is used."""
        from lxml.etree import XMLPullParser

        parser = XMLPullParser(tag=f"{{*}}{tag}", resolve_entities=False, remove_comments=True, remove_pis=True)
        parent: Element | None = None
        size = marks = 0
        is_over = False
        for block in self._open(name).blocks():
            # What follows the rows, such as a hyperlink for each, can be long. It is read only for the zip's checksum.
            if is_over:
                continue
            size, marks = size + len(block), marks + block.count(b"<")
            if size > limits.MAX_RECORD or marks > limits.MAX_WORKBOOK_MARKUP:
                raise Refusal(say("rowTooLarge", limit=limits.MAX_RECORD // limits.MEGABYTE))
            parser.feed(block)
            for _, element in parser.read_events():
                own = element.getparent()
                if own is None or (parent is not None and own is not parent):
                    raise ValueError("out of place")
                yield element
                del own[: own.index(element)]
                parent, size, marks = own, 0, 0
            is_over = parent is not None and parent.getnext() is not None
        if not is_over:
            parser.close()

    def _open(self, name: str) -> Stream:
        part = containers.member(self._archive, self._archive.getinfo(name), self._stream)
        head = part.head[:4096].replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
        prolog = (head.partition(b"?>")[2] if head.startswith(b"<?xml") else head).lstrip()
        # No spreadsheet program puts anything before the root element, and a comment could hide a DTD.
        if prolog.startswith((b"<!", b"<?")):
            raise Refusal(say("entities"))
        if not prolog.startswith(b"<"):
            raise ValueError("not XML")
        return part
