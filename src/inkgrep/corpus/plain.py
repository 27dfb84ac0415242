"""Tells plain text from what needs a closer look. Most searches meet nothing else, and load no reader."""

from inkgrep.corpus import formats
from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.encoding.decoding import unify_line_ends
from inkgrep.corpus.formats.registry import PLAIN_TEXT
from inkgrep.corpus.streams import HEAD_SIZE
from inkgrep.native import kernel

# A NUL within this many bytes of the start makes a file binary.
BINARY_WINDOW = 96 << 10
# A file this short may be the stump of something else.
_STUMP = 9


def is_binary(text: bytes, options: ReadOptions) -> bool:
    """Whether a document that starts with this decoded text is to be treated as binary."""
    return not options.binary_as_text and text.find(0, 0, BINARY_WINDOW) >= 0


def plain_text(data: bytes, name: str, options: ReadOptions) -> bytes | None:
    """The text of a whole file that has no signature, if it is plain UTF-8 and so needs no further look."""
    return (
        unify_line_ends(data)
        if opens_plainly(data, name, options) and 0 not in data and kernel.is_utf8(data)
        else None
    )


def opens_plainly(data: bytes, name: str, options: ReadOptions) -> bool:
    """The part of that which a file's name and first bytes tell."""
    return (
        len(data) > _STUMP
        and not options.encoding
        and data[0] != 0xEF  # Perhaps a byte-order mark.
        and formats.identify(data[:HEAD_SIZE], name, options, lambda size: data[:size]) == PLAIN_TEXT
    )
