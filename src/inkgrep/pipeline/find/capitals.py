"""--capitals: a capitalised pattern does not match the same word in lower case."""

import re
import unicodedata
from collections.abc import Sequence

from inkgrep.native.rows import Matches

# An escape such as `\W` or `\p{Lu}` is no letter of the pattern.
_ESCAPES = r"\\[pPN]\{.*?\}|\\[pP]?.|\(\?(?:P?<\w+>|\w*)"


def capitals_of(pattern: str, regex: bool) -> frozenset[str]:
    """The capitals that start the words of a capitalised pattern, made small and bare. Of any other, none."""
    initials = [
        word[0] for word in re.findall(r"[^\W\d_]+", re.sub(_ESCAPES, " ", pattern) if regex else pattern)
    ]
    return frozenset(map(_bare, filter(str.isupper, initials if initials and initials[0].isupper() else ())))


def capitalised(text: bytes, matches: Matches, capitals: Sequence[frozenset[str]]) -> Matches:
    """`capitals` has those of each pattern.

    A first letter in lower case counts against a match only if it was read rightly: `lteading` may well
    be `Reading`. So may `rEADING`, since some capitals differ from their small letters only in size.
    """
    small = []
    for index, (start, end, _, cost, pattern, *_) in enumerate(matches):
        if capitals[pattern]:
            letters = "".join(filter(str.isalpha, text[start:end].decode(errors="ignore")))
            is_small = letters[:1].islower() and not letters[1:].isupper()
            if is_small and (not cost or _bare(letters[0]) in capitals[pattern]):
                small.append(index)
    return matches.without(small)


def _bare(letter: str) -> str:
    return unicodedata.normalize("NFKD", letter)[0].lower()
