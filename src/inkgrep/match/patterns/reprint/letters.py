"""A text as its letters and digits alone, so that spaces, punctuation and line ends make no difference."""

import re
from bisect import bisect_right
from functools import lru_cache

from inkgrep.symbols import fold, unaccented

# The letters of each group count as one. They are those that OCR most often takes for each other.
_ALIKE = (b"eoc0", b"il1j", b"nu", b"hb", b"tf")
_OTHER = b" "
# With no repeat at its start, `re` skips to the first such byte several times as fast.
_NOT_ASCII = re.compile(rb"[\x80-\xff][\x80-\xff]*")


def _code(byte: int) -> int:
    if byte >= 0x80:
        return byte
    letter = bytes([byte]).lower()
    return next((group for group in _ALIKE if letter in group), letter if letter.isalnum() else _OTHER)[0]


_CODES = bytes(map(_code, range(256)))
_NO_LETTERS = bytes(byte for byte, code in enumerate(_CODES) if code == _OTHER[0])


class Letters:
    """`codes` has a byte for each letter of UTF-8 text, or two for a letter such as a Chinese one."""

    def __init__(self, data: bytes) -> None:
        self._plain = data if data.isascii() else _NOT_ASCII.sub(lambda run: _simplified(run[0]), data)
        self.codes = self._plain.translate(_CODES, _NO_LETTERS)

    def offsets(self, indexes: list[int]) -> list[int]:
        """Where the codes with these rising indexes stand in the text."""
        spaced, offsets, at, passed = self._plain.translate(_CODES), [], 0, 0

        def letters_up_to(last: int) -> int:
            return passed + last + 1 - at - spaced.count(_OTHER, at, last + 1)

        for index in indexes:
            at = bisect_right(range(len(spaced)), index, lo=at, key=letters_up_to)
            offsets.append(at)
            passed = index
        return offsets


@lru_cache(maxsize=1 << 14)
def _simplified(run: bytes) -> bytes:
    """Without case and accents, and in as many bytes."""
    simple = b""
    for character in run.decode(errors="surrogateescape"):
        letters = [unaccented(symbol).encode() for symbol in fold(character) if symbol.isalnum()]
        size = len(character.encode(errors="surrogateescape"))
        # The first byte of a letter outside ASCII says little more than its script.
        simple += b"".join(letter[1:] or letter for letter in letters)[:size].ljust(size, _OTHER)
    return simple
