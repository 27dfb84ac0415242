"""Makes a word list from the data of wordfreq, which the extra `inkgrep[languages]` installs."""

import os
import unicodedata
from collections import defaultdict
from contextlib import suppress
from functools import cache
from importlib.metadata import version

from inkgrep.errors import InkgrepError
from inkgrep.scoring.languages.stored import PACKED, read_word_list, write_word_list
from inkgrep.scoring.languages.word_list import WordList, spelling, zipf_tenths

# As many as the longest bundled lists have.
MOST_WORDS = 250_000
# A language's own scripts each begin at least this share of its text. Japanese has three.
_OWN_SCRIPT = 0.05
# Raise this when a list would come out differently, so that cached ones are made again.
_EDITION = 2


@cache
def _script(symbol: str) -> str:
    return unicodedata.name(symbol, "?").replace("-", " ").split()[0]


def _is_word(word: str) -> bool:
    """Letters with their marks, and inner apostrophes."""
    return word.isalpha() or all(
        part[:1].isalpha() and all(unicodedata.category(symbol)[0] in "LM" for symbol in part)
        for part in word.split("'")
    )


def shares(language: str) -> dict[str, float]:
    """Each word's share of running text. Spellings that fold together, as cœur and coeur do, add up."""
    import wordfreq

    words: defaultdict[str, float] = defaultdict(float)
    scripts: defaultdict[str, float] = defaultdict(float)
    for written, share in wordfreq.get_frequency_dict(language).items():
        if _is_word(word := spelling(written)):
            words[word] += share
            scripts[_script(word[0])] += share
    own = {script for script, share in scripts.items() if share >= _OWN_SCRIPT}
    return {word: share for word, share in words.items() if _script(word[0]) in own}


def commonest_words(language: str, most: int = MOST_WORDS) -> WordList:
    tenths = {word: zipf_tenths(share) for word, share in shares(language).items()}
    # Words that tie with the last stay too, or the cut would favour the start of the alphabet.
    least = sorted(tenths.values(), reverse=True)[:most][-1]
    return WordList.from_frequencies({word: zipf for word, zipf in tenths.items() if zipf >= least})


def cached_words(language: str) -> WordList:
    """A damaged copy is made again. Where none can be kept, the list is made for each search."""
    home = os.environ.get("XDG_CACHE_HOME", "")
    folder = os.path.join(home if os.path.isabs(home) else os.path.expanduser("~/.cache"), "inkgrep-words")
    path = os.path.join(folder, f"{language}-{_EDITION}-wordfreq-{version('wordfreq')}{PACKED}")
    with suppress(InkgrepError):
        return read_word_list(path)
    words = commonest_words(language)
    with suppress(OSError):
        os.makedirs(folder, mode=0o700, exist_ok=True)
        write_word_list(words, path)
    return words
