"""Which spellings count as the same, at no cost.

Patterns, rules, word lists and searched text all pass through `fold`, so that they meet in one alphabet.
A *symbol* is one character of folded text.
"""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

HYPHENS = "-‐¬⸗\u00ad"

# Unicode gives these ligatures no decomposition.
_LIGATURES = {"æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE"}
# Keeps a pile of marks from making one character as long as a file.
LONGEST_CLUSTER = 8


def attaches(character: str) -> bool:
    """Whether the character is part of the one before it: a mark, or a later piece of a Hangul syllable."""
    return unicodedata.category(character)[0] == "M" or "\u1160" <= character <= "\u11ff"


def clusters(text: str) -> Iterator[str]:
    """Each character with the marks that sit on it. White space and hyphens carry no marks."""
    cluster = ""
    for character in text:
        if cluster and not (
            attaches(character)
            and len(cluster) < LONGEST_CLUSTER
            and not cluster.isspace()
            and cluster not in HYPHENS
        ):
            yield cluster
            cluster = ""
        cluster += character
    if cluster:
        yield cluster


@lru_cache(maxsize=1 << 14)
def fold_cluster(cluster: str, ignore_case: bool) -> str:
    """The symbols of one cluster: accents composed, ligatures and long s spelt out.

    There is at least one, and never more than the cluster has bytes in UTF-8: the kernel relies on that.
    """
    if cluster.isspace():
        return " "
    spelt = ""
    for character in unicodedata.normalize("NFC", cluster):
        plain = unicodedata.normalize("NFKC", character) if character.isalpha() else character
        # A few letters stand for whole phrases, or for a mark on a space.
        stands_for_more = " " in plain or len(plain) > len(character.encode(errors="replace"))
        spelt += _LIGATURES.get(character) or (character if stands_for_more else plain)
    if ignore_case:
        spelt = "".join(map(_lower, spelt))
    return unicodedata.normalize("NFC", spelt)


def _lower(character: str) -> str:
    # One character stays one, so that misreading ß or İ is a single edit.
    folded = character.casefold()
    return folded if len(folded) == 1 else character.lower()[0]


def fold(text: str, ignore_case: bool = True) -> str:
    """The symbols of a text. Each run of white space becomes one space."""
    if text.isascii() and text.isprintable():
        folded = text.lower() if ignore_case else text
    else:
        folded = "".join([fold_cluster(cluster, ignore_case) for cluster in clusters(text)])
    while "  " in folded:
        folded = folded.replace("  ", " ")
    return folded


@lru_cache(maxsize=1 << 12)
def unaccented(symbol: str) -> str:
    """The letter under a symbol's accents."""
    parts = unicodedata.normalize("NFD", symbol)
    return parts[0] if all(map(unicodedata.combining, parts[1:])) else symbol
