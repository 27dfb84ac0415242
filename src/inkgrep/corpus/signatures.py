"""Containers, page images and other files that no reader is for, told by their first bytes."""

import re
from collections.abc import Callable

COMPRESSED = ("gzip", "bzip2", "xz", "lzma", "zstd")
ARCHIVES = ("zip", "tar")
UNSUPPORTED = "unsupported"
IMAGE = "image"
REPORT = "report"
# What macOS keeps in `._name`, on foreign disks and in archives.
APPLE_DOUBLE = "apple_double"
# The reason that the statistics give for each kind of file that is passed over.
PASSED_OVER = {IMAGE: IMAGE, REPORT: REPORT, APPLE_DOUBLE: "macOS metadata"}
REPORT_OPENING = "<!DOCTYPE html><!-- inkgrep report -->"

# The signatures that are printable take in more than the magic number, so that no text is mistaken for one.
_SIGNATURES = re.compile(
    rb"""(?P<gzip> \x1f\x8b\x08 )
    | (?P<bzip2> BZh[1-9] (?: 1AY&SY | \x17rE8P\x90 ) )
    | (?P<xz> \xfd7zXZ\x00 )
    | (?P<lzma> (?: \x5d\x00[\x00\x10\x20\x30\x40\x60\x80\xc0] (?! (?<=\x00)\x00\x00 ) .{7} \x00{3}
        | [\x00-\xe0]\x00 ... \xff{8} ) \x00 )
    | (?P<zstd> \x28\xb5\x2f\xfd | [\x50-\x5f]\x2a\x4d\x18 )
    | (?P<zip> (?: PK\x07\x08 | PK00 )? PK (?: \x03\x04 | \x05\x06 ) )
    | (?P<tar> .{148} [0-7\ ]{6} [0-7\ \x00] [\ \x00]
        (?: .{101} ustar | (?<= [0-7]\x00\  ) [\x000-7V] .{99} \x00{6} ) )
    | (?P<unsupported> 7z\xbc\xaf\x27\x1c | Rar!\x1a\x07 | \x04\x22\x4d\x18 | \x1f\x9d[\x89-\x90] | LZIP\x01 )
    | (?P<apple_double> \x00\x05\x16\x07\x00[\x01\x02]\x00\x00 )
    | (?P<compound> \xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1 )
    | (?P<word> \xdb\xa5\x2d\x00 )
    | (?P<mobi> .{31} \x00 .{28} (?: BOOKMOBI | TEXtREAd ) )
    | (?P<report> <!DOCTYPE\ html><!--\ inkgrep\ report\ --> )
    | (?P<image> \xff\xd8\xff | \x89PNG | II[*+]\x00 | MM\x00[*+] | GIF8[79]a .{0,7} [\x00-\x08\x80-\xff]
        | \x00\x00\x00\x0cjP | \xff\x4f\xff\x51 | RIFF....WEBP | BM....\x00{4}..\x00\x00 | \x97JB2\r\n
        | P[4-6]\n (?: \#[^\n]*\n )* \d+\ \d+\n (?: \d+\n )? [\x00-\x08\x80-\xff]
        | ....ftyp (?: avif | heic ) | \x00\x00\x00\x0cJXL )
    """,
    re.VERBOSE | re.DOTALL,
)
_OPENINGS = {
    **dict.fromkeys(("gz", "tgz"), b"\x1f\x8b"),
    **dict.fromkeys(("xml", "hocr"), b"<?xml"),
    "bz2": b"BZh91AY&S",
    "xz": b"\xfd7zXZ",
    "lzma": b"\x5d\x00\x00",
    "zst": b"\x28\xb5\x2f",
    **dict.fromkeys(("zip", "docx", "pptx", "xlsx", "odt", "ods", "epub"), b"PK\x03"),
    "tar": b"",
    "pdf": b"%PDF-",
    "djvu": b"AT&TFORM",
    "parquet": b"PAR1",
}
# Programs for Windows and Linux, and scripts.
_STUBS = (b"MZ", b"\x7fELF", b"#!")
_OLD_WORD = "an old Word file cannot be read; convert it first: soffice --convert-to docx FILE"
_MOBI = "a MOBI or PalmDOC book cannot be read; convert it first with Calibre: ebook-convert FILE book.epub"
# Word shares its container with spreadsheets and thumbnail caches. The names of the streams tell them apart.
_COMPOUND_STREAMS = {
    "WordDocument": _OLD_WORD,
    "EncryptedPackage": "an Office file that needs a password cannot be read; save it without one first",
}
_COMPOUND_NAMES_WITHIN = 16 << 20


def kind_of(head: bytes) -> str | None:
    """One of the names above, or None for anything else."""
    found = _SIGNATURES.match(head)
    return found.lastgroup if found else None


def may_hide_zip(head: bytes, name: str, is_seekable: bool) -> bool:
    """Whether it is worth looking for a zip behind whatever a file starts with."""
    return head.startswith(_STUBS) or name[-4:].lower() == ".zip" or (is_seekable and b"PK\x03\x04" in head)


def why_unreadable(kind: str | None, name: str, peek: Callable[[int], bytes]) -> str | None:
    """For a document that is known but cannot be read, what to do about it."""
    if kind != "compound":
        return {"word": _OLD_WORD, "mobi": _MOBI}.get(kind or "")
    start = peek(_COMPOUND_NAMES_WITHIN)
    causes = (cause for stream, cause in _COMPOUND_STREAMS.items() if stream.encode("utf-16-le") in start)
    return next(causes, _OLD_WORD if name.lower().endswith(".doc") else None)


def is_old_workbook(kind: str, name: str, peek: Callable[[int], bytes]) -> bool:
    """Whether it is a file of Excel before 2007."""
    return kind == "compound" and (
        name.lower().endswith(".xls") or "Workbook\0".encode("utf-16-le") in peek(_COMPOUND_NAMES_WITHIN)
    )


def is_stump(head: bytes, name: str) -> bool:
    """Whether a file ends before the signature that its name promises, as a failed download does."""
    opening = _OPENINGS.get(name.lower().rpartition(".")[2])
    return opening is not None and opening.startswith(head)
