"""Tells the language of the text around a candidate.

A linear model gives each word a chance of being in each language, from its trigrams, the word itself and its
script, all hashed into one table. The words' evidence is added up, with a limit on what one can say, and with
less from names. English is the answer until another language is well ahead, unless the script rules it out.

detection.bin is signed bytes, in eighths of a nat, with a column for each of `COLUMNS`. Its first row is the
lead that each language must have. tools/make_language_model.py fits it.
"""

import os
from functools import cache

from inkgrep.native import kernel
from inkgrep.native.features import CLOSE_AFTER, CLOSE_BEFORE, DECISIVE, FAR_AFTER, FAR_BEFORE
from inkgrep.scoring.languages.stored import mapped
from inkgrep.scoring.languages.words import BUNDLED, EXTRA

# ISO 639's code for a language that cannot be told: here, any in a script that the others do not use.
UNDETERMINED = "und"
COLUMNS = (*BUNDLED, *EXTRA, "la", "cy", "ga", "et", "eu", UNDETERMINED)
MODEL = os.path.join(os.path.dirname(__file__), "detection.bin")


@cache
def detector() -> memoryview:
    return mapped(MODEL)


def detected_column(text: bytes, start: int, end: int) -> int:
    """A line's worth of text is tried first. That is quicker, and gives a short quotation its own language.

    The answer depends on nothing beyond the far text, so the way that a file is cut cannot change it.
    """
    for before, after in (CLOSE_BEFORE, CLOSE_AFTER), (FAR_BEFORE, FAR_AFTER):
        around = text[max(start - before, 0) : end + after].decode(errors="ignore")
        column, lead = kernel.likeliest_language(detector(), around)
        if lead >= DECISIVE:
            break
    return column


def detected_language(text: bytes, start: int, end: int) -> str:
    """The code of the language around `text[start:end]`, whether or not it has a word list."""
    return COLUMNS[detected_column(text, start, end)]
