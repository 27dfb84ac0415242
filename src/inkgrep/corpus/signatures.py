"""Containers, page images and our own reports, told by their first bytes."""

import re

COMPRESSED = ("gzip", "bzip2", "xz", "zstd")
ARCHIVES = ("zip", "tar")
UNSUPPORTED = "unsupported"
IMAGE = "image"
REPORT = "report"
REPORT_OPENING = "<!DOCTYPE html><!-- inkgrep report -->"

# The signatures that are printable take in more than the magic number, so that no text is mistaken for one.
_SIGNATURES = re.compile(
    rb"""(?P<gzip> \x1f\x8b\x08 )
    | (?P<bzip2> BZh[1-9] (?: 1AY&SY | \x17rE8P\x90 ) )
    | (?P<xz> \xfd7zXZ\x00 )
    | (?P<zstd> \x28\xb5\x2f\xfd | [\x50-\x5f]\x2a\x4d\x18 )
    | (?P<zip> (?: PK\x07\x08 | PK00 )? PK (?: \x03\x04 | \x05\x06 ) )
    | (?P<tar> .{148} [0-7\ ]{6} [0-7\ \x00] [\ \x00]
        (?: .{101} ustar | (?<= [0-7]\x00\  ) [\x000-7] .{99} \x00{6} ) )
    | (?P<unsupported> 7z\xbc\xaf\x27\x1c | Rar!\x1a\x07 | \x04\x22\x4d\x18 | \x1f\x9d[\x89-\x90] | LZIP\x01 )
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
    "zst": b"\x28\xb5\x2f",
    "zip": b"PK\x03",
    "tar": b"",
    "pdf": b"%PDF-",
}


def kind_of(head: bytes) -> str | None:
    """One of the names above, or None for anything else."""
    found = _SIGNATURES.match(head)
    return found.lastgroup if found else None


def is_stump(head: bytes, name: str) -> bool:
    """Whether a file ends before the signature that its name promises, as a failed download does."""
    opening = _OPENINGS.get(name.lower().rpartition(".")[2])
    return opening is not None and opening.startswith(head)
