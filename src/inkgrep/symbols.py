"""Which spellings count as the same: at no cost (`fold`), or as one word written otherwise (`same_word`).

Patterns, rules, word lists and searched text all pass through `fold`, so that they meet in one alphabet.
A *symbol* is one character of folded text.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

# Those of Latin print and its OCR, the soft one, and then Armenian, Hebrew, Mongolian and East Asian ones.
HYPHENS = "-‐¬⸗\u2011\u2e40\u00ad\u058a\u05be\u1806\u30a0\uff0d"
# Characters of no width: spaces, joiners, and marks of direction.
INVISIBLE = (
    "\u200b\u2060\ufeff\u180e\u200c\u200d"
    + "\u200e\u200f\u061c\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
)
DIGRAPHS = {"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"}
# Fraktur keeps these whole in a letter-spaced word.
FRAKTUR_LIGATURES = ("ch", "ck", "st", "tz")
# Older German print sets this over a vowel, where today's has an umlaut.
SMALL_E = "\u0364"

# Unicode gives these ligatures no decomposition.
_LIGATURES = {"æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE"}
# Nor these letters, whose stroke or missing dot is an accent to all but those who write them.
_STROKED = dict(zip("łøđħŧıŁØĐĦŦ", "lodhtiLODHT", strict=True))
# Accents; Hebrew points; Arabic and Syriac vowels. The vowel signs of Indic scripts are not optional.
_OPTIONAL_MARKS = [("\u0300", "\u036f"), ("\u0591", "\u07ff")]
# Unicode calls these letters, though they only voice the half-width kana before them.
_NARROW_VOICING = ("\uff9e", "\uff9f")
_TATWEEL = "\u0640"
# Unicode's combining class for the dot that Indic scripts add for borrowed sounds.
_NUKTA = 7
# Persian and Urdu have code points of their own for these Arabic letters, and Unicode does not relate them.
_ARABIC = dict(zip("کڪیىہھەۃ", "ككييهههة", strict=True))
# Thai to Myanmar, Khmer, and Chinese and Japanese. Korean has spaces, but OCR and older print lose them.
_UNSPACED = [
    ("\u0e00", "\u109f"),
    ("\u1780", "\u17ff"),
    ("\u2e80", "\u9fff"),
    ("\uac00", "\ud7a3"),
    ("\U00020000", "\U0003ffff"),
]
_ASCII_SPACES = "".join(" " if chr(code).isspace() else chr(code) for code in range(128))
# Keeps a pile of marks from making one character as long as a file.
LONGEST_CLUSTER = 8


def attaches(character: str) -> bool:
    """Whether the character is part of the one before it: a mark, or a later piece of a Hangul syllable."""
    return (
        unicodedata.category(character)[0] == "M"
        or character in _NARROW_VOICING
        or "\u1160" <= character <= "\u11ff"
    )


def is_optional_mark(symbol: str) -> bool:
    """Whether a word is the same word without it. Arabic stretches a word with the tatweel."""
    if symbol < "\u0300":
        return False
    if unicodedata.combining(symbol) == _NUKTA:
        return True
    in_range = any(first <= symbol <= last for first, last in _OPTIONAL_MARKS)
    return symbol == _TATWEEL or (in_range and unicodedata.category(symbol) == "Mn")


def is_word_part(symbol: str) -> bool:
    """A raised digit is a footnote's mark, and no part of the word before it."""
    return (symbol.isalnum() and not (symbol.isdigit() and not symbol.isdecimal())) or attaches(symbol)


def is_unspaced(symbol: str) -> bool:
    """Whether its script sets no spaces between words."""
    return symbol >= "\u0e00" and any(first <= symbol <= last for first, last in _UNSPACED)


def clusters(text: str) -> Iterator[str]:
    """Each character with the marks that sit on it. Blanks and hyphens carry no marks."""
    cluster = ""
    for character in text:
        if cluster and not (
            attaches(character)
            and len(cluster) < LONGEST_CLUSTER
            and not cluster.isspace()
            and cluster not in HYPHENS
            and cluster not in INVISIBLE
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
        if spelt and ("\ufe00" <= character <= "\ufe0f" or "\U000e0100" <= character <= "\U000e01ef"):
            continue  # a variation selector, which only picks a shape
        plain = unicodedata.normalize("NFKC", character) if character.isalpha() else character
        # A few letters stand for whole phrases, or for a mark on a space.
        stands_for_more = " " in plain or len(plain) > len(character.encode(errors="replace"))
        spelt += _LIGATURES.get(character) or (character if stands_for_more else plain)
    if ignore_case:
        spelt = "".join(map(_lower, spelt))
    return unicodedata.normalize("NFC", spelt)


def _lower(character: str) -> str:
    # One character stays one, so that misreading ß or İ is a single edit.
    # Dotless i has I for its capital, so grep -i takes it for i.
    folded = "i" if character == "ı" else character.casefold()
    return folded if len(folded) == 1 else character.lower()[0]


def fold(text: str, ignore_case: bool = True) -> str:
    """The symbols of a text. Each run of white space becomes one space, and what has no width is dropped."""
    if text.isascii():
        folded = text.lower() if ignore_case else text
        if not text.isprintable():
            folded = folded.translate(_ASCII_SPACES)
    else:
        folded = "".join([fold_cluster(c, ignore_case) for c in clusters(text) if c not in INVISIBLE])
    while "  " in folded:
        folded = folded.replace("  ", " ")
    return folded


@lru_cache(maxsize=1 << 12)
def unaccented(symbol: str) -> str:
    """The letter under a symbol's accents."""
    parts = unicodedata.normalize("NFD", symbol)
    return _STROKED.get(parts[0], parts[0]) if all(map(unicodedata.combining, parts[1:])) else symbol


@lru_cache(maxsize=1 << 12)
def usual_form(symbol: str) -> str:
    """The one symbol that stands for all the ways to write this one, as Unicode's data groups them.

    Quotation marks and apostrophes are one. So are dashes, a digit in any script, and a sign at any width.
    """
    if len(symbol) != 1 or symbol.isascii():
        return '"' if symbol in ("'", "`") else symbol
    category, name = unicodedata.category(symbol), unicodedata.name(symbol, "")
    if category == "Nd":
        return str(unicodedata.decimal(symbol))
    if category == "Pd" or symbol in HYPHENS:
        return "-"
    if "QUOTATION MARK" in name or name.endswith(("APOSTROPHE", "CORNER BRACKET")):
        return '"'
    if unicodedata.decomposition(symbol).startswith(("<wide>", "<narrow>", "<small>")):
        return usual_form(unicodedata.normalize("NFKC", symbol)[0])
    return _ARABIC.get(symbol, symbol)


# Stands for a space that the other spelling may have or lack.
_GAP = "\n"
# One letter of a letter-spaced word, once digraphs are spelt out.
_PIECE = rf"(?:[^\W\d]|{'|'.join([*FRAKTUR_LIGATURES, *DIGRAPHS.values()])})"
_LETTER_SPACED = rf"(?<![^\W\d])(?:{_PIECE} ){{2,}}{_PIECE}(?![^\W\d])"


def same_word(pattern: str, read: str, ignore_case: bool = True) -> bool:
    """Whether the text is the pattern, however it is written.

    They may differ in accents and optional marks, in ü for ue and the like, in the form of a symbol, by
    letter-spacing, and by spaces in a script that needs none.
    """
    if pattern.isascii() and read.isascii() and " " not in read and read.isprintable():
        return fold(pattern, ignore_case) == fold(read, ignore_case)
    readings = {read}
    if not read.isprintable():  # a hyphen at a line end may be the word's own
        breaks = rf"[{HYPHENS}][\s{INVISIBLE}]*\n\s*|\u00ad"
        readings = {re.sub(breaks, "", read), re.sub(breaks, "-", read)}
    own = fold(pattern, ignore_case)
    return any(
        _agree(_bare(own, spell_out), _with_gaps(_bare(fold(reading, ignore_case), spell_out)))
        for reading in readings
        for spell_out in ((False,) if pattern.isascii() and read.isascii() else (False, True))
    )


def _bare(folded: str, spell_out: bool) -> str:
    if folded.isascii():
        return folded.replace("'", '"').replace("`", '"')
    bare = []
    for at, symbol in enumerate(folded):
        if spell_out and (digraph := DIGRAPHS.get(symbol.lower())):
            bare.append(digraph if symbol.islower() else digraph.capitalize())
        elif spell_out and symbol == SMALL_E:
            bare.append("e")
        elif symbol == " " and is_unspaced(folded[at - 1 : at]) and is_unspaced(folded[at + 1 : at + 2]):
            continue
        elif not is_optional_mark(symbol):
            bare.append("ss" if symbol == "ß" else usual_form(unaccented(symbol)))
    return "".join(bare)


def _with_gaps(bare: str) -> str:
    return re.sub(_LETTER_SPACED, lambda spaced: spaced[0].replace(" ", _GAP), bare) if " " in bare else bare


def _agree(own: str, other: str) -> bool:
    at = 0
    for symbol in other:
        if own[at : at + 1] == (" " if symbol == _GAP else symbol):
            at += 1
        elif symbol != _GAP:
            return False
    return at == len(own)


def shared_start(first: str, second: str) -> int:
    """How many characters two texts have in common at their start."""
    differing = (at for at, (one, other) in enumerate(zip(first, second, strict=False)) if one != other)
    return next(differing, min(len(first), len(second)))
