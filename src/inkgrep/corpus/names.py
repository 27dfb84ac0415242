"""Arguments and file names, whatever the locale. Python holds their undecodable bytes as lone surrogates."""

import os

from inkgrep.corpus.encoding.decoding import lenient_utf8


def as_text(name: str) -> str:
    """What was meant: bytes that the locale could not decode are read as those of a corpus are."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return lenient_utf8(as_bytes(name)).decode()
    return name


def as_bytes(name: str) -> bytes:
    """As the system spells it, or in UTF-8 if the locale cannot: a zip may have members in any script."""
    try:
        return os.fsencode(name)
    except UnicodeEncodeError:
        return name.encode(errors="surrogateescape")
