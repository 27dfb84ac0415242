"""Bytes in any encoding become UTF-8 with LF line ends.

The usual reading is *lenient UTF-8*: every valid sequence is UTF-8 and every other byte is Windows-1252.
That covers ASCII, both of those encodings and files that mix them, and it needs no state, so a file can be
decoded from the middle. Anything else is recognised near the start of the file.
"""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from inkgrep.corpus.document import DamagedError
from inkgrep.corpus.streams import CHUNK_SIZE
from inkgrep.errors import InkgrepError
from inkgrep.native import kernel

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_WIDE_MARKS = (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_WIDE_SAMPLE = 4096
_SHORTEST_SAMPLE = 64
_PRINTABLE = bytes(range(32, 127)) + b"\t\n\f\r"

# The five bytes that Windows-1252 leaves undefined keep their Latin-1 meaning, as in a web browser.
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_DECLARED = rb"""(?i)<(?:\?xml[^>]{0,80}encoding|meta[^>]{0,80}charset)\s*=\s*["']?([\w.:-]{1,40})"""
_DECLARED_WITHIN = 8192
# Where the standard's decoder takes more than Python's of that name, or than older webencodings chooses.
_DECODERS = {"gbk": "gb18030", "shift_jis": "cp932", "euc-kr": "cp949", "big5": "big5hkscs"}


def check_encoding(name: str) -> None:
    """Refuse a name that is not that of a text encoding."""
    try:
        b"text".decode(name, "replace")
    except (LookupError, ValueError):
        raise InkgrepError(
            f"unknown encoding {name!r}; try utf-8, utf-16, cp1252, cp1250, cp1251 or mac-roman"
        ) from None


def decode(chunks: Iterable[bytes], encoding: str | None, warn: Callable[[str], None]) -> Iterator[bytes]:
    """Clean text for raw chunks. Each ends on a whole character; an empty one, a pause, is passed on."""
    after_return = False
    first = True
    for text in _to_utf8(_with_whole_start(chunks), encoding, warn):
        if text is None:
            yield b""
            continue
        if not text:
            continue
        if first:
            text, first = text.removeprefix(codecs.BOM_UTF8), False
        if after_return:
            text = text.removeprefix(b"\n")
        after_return = text.endswith(b"\r")
        if text:
            yield unify_line_ends(text)


def unify_line_ends(text: bytes) -> bytes:
    """CRLF and CR become LF."""
    return text.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if 13 in text else text


def lenient_utf8(data: bytes) -> bytes:
    """Valid UTF-8 for bytes in which whatever is not UTF-8 is Windows-1252."""
    if kernel.is_utf8(data):
        return data
    text = data.decode("utf-8", "surrogateescape")
    if len(text) == len(data):
        return _windows_1252(data).encode()
    # Splitting leaves the runs of stray bytes at the odd places, to be decoded in one call.
    parts = re.split("([\udc80-\udcff]+)", text)
    strays = "\0".join(parts[1::2]).encode("utf-8", "surrogateescape")
    parts[1::2] = _windows_1252(strays).split("\0")
    return "".join(parts).encode()


def _windows_1252(data: bytes) -> str:
    return codecs.charmap_decode(data, "strict", _WINDOWS_1252)[0]


def recognise(start: bytes, warn: Callable[[str], None]) -> str | None:
    """The encoding of a file that starts with these bytes. None stands for lenient UTF-8."""
    return _wide_encoding(start) or _code_page(start, warn)


def declared_encoding(start: bytes) -> str | None:
    """What markup declares, unless its bytes belie it: files are often recoded with the declaration kept."""
    declared = re.search(_DECLARED, start[:_DECLARED_WITHIN])
    try:
        name = _codec_name(declared[1].decode()) if declared else "ascii"
        if name.startswith(("utf", "ascii")) or b"<?xml".decode(name) != "<?xml":
            return None
    except (LookupError, UnicodeError):
        return None
    try:
        text, size = codecs.utf_8_decode(start, "strict", False)
    except UnicodeDecodeError:
        pass
    else:
        if len(text) < size:
            return None
    return name


def _codec_name(label: str) -> str:
    """A label means what the WHATWG's Encoding Standard says, which is often a superset of its namesake."""
    if label.lower() in ("utf-8", "us-ascii", "ascii"):
        return "ascii"
    import webencodings  # type: ignore[import-untyped]

    known = webencodings.lookup(label)
    if known is None or known.name in ("replacement", "x-user-defined"):
        return codecs.lookup(label).name
    return _DECODERS.get(known.name) or codecs.lookup(known.codec_info.name).name


def declared_code_page(start: bytes) -> str | None:
    """The same, but None for Windows-1252, which the usual reading covers with whatever is mixed into it."""
    return None if (name := declared_encoding(start)) == "cp1252" else name


def _wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, told by the byte-order mark, or else by reading as text in that form."""
    if start.startswith(_WIDE_MARKS):
        return next(name for name, mark in zip(_WIDE, _WIDE_MARKS, strict=True) if start.startswith(mark))
    sample = start[:_WIDE_SAMPLE]
    if sample.count(0) < 2:
        return None
    return next((name for name in _WIDE if _reads_as(sample, name)), None)


def _reads_as(sample: bytes, encoding: str) -> bool:
    try:
        text = codecs.getincrementaldecoder(encoding)().decode(sample)
    except UnicodeDecodeError:
        return False
    words = "".join(text.split())
    if not words or sum(not character.isprintable() for character in words) > len(text) // 50:
        return False
    if len(text.encode("ascii", "ignore")) * 2 > len(text):
        return True
    # Other scripts show their zero bytes in spaces and line ends. So does ASCII text with a few NULs.
    odd_bytes = len(sample.translate(None, _PRINTABLE + b"\0"))
    spaces = text.count(" ") + text.count("\n")
    return spaces >= max(2, len(text) // 200) and odd_bytes * 20 > len(sample)


def _code_page(sample: bytes, warn: Callable[[str], None]) -> str | None:
    sample = sample[: _whole_characters(sample)]
    if sample.startswith(codecs.BOM_UTF8) or 0 in sample or kernel.is_utf8(sample):
        return None
    from inkgrep.corpus.encoding.code_pages import guess_code_page

    return guess_code_page(sample, warn)


def _whole_characters(data: bytes) -> int:
    """The length of the data without a UTF-8 sequence that its end cuts short."""
    for back in range(1, min(len(data), 3) + 1):
        byte = data[-back]
        if byte & 0xC0 != 0x80:
            length = 1 + (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0)
            return len(data) - back if length > back else len(data)
    return len(data)


def _with_whole_start(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """The same bytes, with enough in the first chunk to tell the encoding by."""
    rest = iter(chunks)
    start = b""
    try:
        for chunk in rest:
            start += chunk
            if len(start) >= _SHORTEST_SAMPLE:
                break
            if not chunk and 10 in start:
                rest = chain([b""], rest)
                break
    except DamagedError:
        yield start
        raise
    if start:
        yield start
        yield from rest


def _to_utf8(
    chunks: Iterator[bytes], encoding: str | None, warn: Callable[[str], None]
) -> Iterator[bytes | None]:
    """Valid UTF-8, and None for each pause."""
    start = next(chunks, b"")
    if encoding is None:
        encoding = _wide_encoding(start)
    elif (family := codecs.lookup(encoding).name) in ("utf-16", "utf-32"):
        found = _wide_encoding(start) or ""
        encoding = found if found.startswith(family) else f"{family}-le"
    chunks = chain([start], chunks) if start else chunks
    if encoding is not None:
        yield from _transcode(chunks, encoding)
        return
    held = b""
    undecided = CHUNK_SIZE  # Small chunks of ASCII say nothing yet; a full chunk always settles it.
    for chunk in chunks:
        if not chunk:
            yield None
            continue
        if undecided > 0:
            if chunk.isascii():
                undecided -= len(chunk)
            elif encoding := _code_page(chunk, warn):
                yield from _transcode(chain([chunk], chunks), encoding)
                return
            else:
                undecided = 0
        data = held + chunk
        cut = _whole_characters(data)
        held = data[cut:]
        yield lenient_utf8(data[:cut])
    yield lenient_utf8(held)


def _transcode(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes | None]:
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    try:
        for chunk in chunks:
            yield decoder.decode(chunk).encode("utf-8", "replace") if chunk else None
        yield decoder.decode(b"", final=True).encode("utf-8", "replace")
    except UnicodeError as error:
        raise DamagedError(f"cannot be read as {encoding}: {error}") from error
