"""Tells the language of the text around a candidate.

A linear model gives each word a chance of being in each language, from its trigrams, the word itself and its
script, all hashed into one table. The words' evidence is added up, with a limit on what one can say, and with
less from names. English is the answer until another language is well ahead, unless the script rules it out.

detection.bin is signed bytes, in eighths of a nat, with a column for each of `COLUMNS`. Its first row is the
lead that each language must have. tools/make_language_model.py fits it.
"""

import os
from collections.abc import Callable
from functools import cache, partial

from inkgrep.native import kernel
from inkgrep.scoring.languages.stored import mapped
from inkgrep.scoring.languages.words import BUNDLED, EXTRA

# In bytes. The language depends on nothing further off, so the way that a file is cut cannot change it.
BEFORE, AFTER = 400, 120
# A line's worth of text is tried first, and settles it where one language is 20 nats ahead. That is quicker,
# and gives a short quotation its own language.
_CLOSE_BEFORE, _CLOSE_AFTER, _DECISIVE = 60, 40, 20 * 8
# ISO 639's code for a language that cannot be told: here, any in a script that the others do not use.
UNDETERMINED = "und"
COLUMNS = (*BUNDLED, *EXTRA, "la", "cy", "ga", "et", "eu", UNDETERMINED)
MODEL = os.path.join(os.path.dirname(__file__), "detection.bin")


@cache
def _likeliest() -> Callable[[str], tuple[int, int]]:
    return partial(kernel.likeliest_language, mapped(MODEL))


def detected_language(text: bytes, start: int, end: int) -> str:
    """The code of the language around `text[start:end]`, whether or not it has a word list."""
    likeliest = _likeliest()
    column, lead = likeliest(text[max(start - _CLOSE_BEFORE, 0) : end + _CLOSE_AFTER].decode(errors="ignore"))
    if lead < _DECISIVE:
        column, _ = likeliest(text[max(start - BEFORE, 0) : end + AFTER].decode(errors="ignore"))
    return COLUMNS[column]
