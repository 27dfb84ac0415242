"""The words on either side of a match, across line ends: a line of a concordance."""

import re

from inkgrep.match.options import MARGIN
from inkgrep.symbols import HYPHENS

# Enough for most words, so that a narrow concordance decodes little.
_BYTES_A_WORD = 32

_BROKEN = re.compile(rf"(?<=\w)([{HYPHENS}])[^\S\n]*\n\s*(?=(\w))")


def words_around(text: bytes, start: int, end: int, width: int) -> tuple[str, str]:
    """What touches the match, such as a comma or the rest of its word, is given too, and not counted."""
    sides = ["", ""]
    for side in (0, 1):
        for reach in (min(_BYTES_A_WORD * (width + 1), MARGIN), MARGIN):
            piece = (
                text[end : min(end + reach, start + MARGIN)] if side else text[max(start - reach, 0) : start]
            )
            joined = _BROKEN.sub(_mended, piece.decode(errors="ignore"))
            count = width + bool((joined[:1] if side else joined[-1:]).strip())
            words = joined.split()
            # A broken word looks like two until its first half is seen.
            if len(words) > count + 1:
                break
        sides[side] = " ".join(words[:count] if side else words[-count:])
    return sides[0], sides[1]


def _mended(found: re.Match[str]) -> str:
    """`Anglo-⏎French` had its hyphen before the line was broken."""
    hyphen, following = found.groups()
    return "-" if following.isupper() and found.string[found.start() - 1].islower() and hyphen == "-" else ""
