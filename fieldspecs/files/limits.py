"""How large and how deep a file may be. docs/administrators/limits.md states these figures."""

MEGABYTE = 1 << 20

MAX_FILE = 16_384 * MEGABYTE
"""Before unpacking."""
MAX_UNPACKED = 65_536 * MEGABYTE
MAX_RATIO = 500
"""Of unpacked to packed size, once `RATIO_GRACE` bytes are out. Records shrink 5 to 50 times, and bombs 1,000."""
RATIO_GRACE = 32 * MEGABYTE
MAX_RECORD = 4 * MEGABYTE
MAX_PARTS = 50_000
"""Fields and subfields in a record. ISO 2709 cannot hold as many."""
MAX_SKOS = 64 * MEGABYTE
"""A SKOS file is held in memory whole, since any statement may concern any concept."""
MAX_STATEMENTS = 2_000_000
MAX_LITERAL = 100_000
"""Characters in a label, a note or an address of a SKOS file."""
MAX_ARCHIVE_DEPTH = 3
MAX_ZIP_LISTING = 8 * MEGABYTE
"""A zip's table of contents, which is held in memory."""
MAX_SHARED_STRINGS = 32 * MEGABYTE
"""With the other parts of a workbook that have to be held in memory."""
MAX_WORKBOOK_MARKUP = 250_000
"""Tags and attributes in a workbook's styles and lists; also tags in one row."""
