"""Which languages have a word list, and where it is. NOTICE.md gives the licence of the bundled ones."""

import os
from functools import cache

from inkgrep.confusions.language_names import known_language
from inkgrep.scoring.languages.stored import MAPPED, PACKED, read_word_list
from inkgrep.scoring.languages.word_list import WordList

BUNDLED = "en cs da de el es fi fr is it nb nl pl pt ru sl sv".split()  # noqa: SIM905
# The other languages of wordfreq 3.1.
EXTRA = "ar bg bn ca fa fil he hi hu id ja ko lt lv mk ms ro sh sk ta tr uk ur vi zh".split()  # noqa: SIM905
# Languages that use the list of a near relation.
_SHARED = {"nn": "nb", "hr": "sh", "bs": "sh", "tl": "fil", "grc": "el"}


@cache
def _extra_is_installed() -> bool:
    from importlib.util import find_spec

    return find_spec("wordfreq") is not None


def listed_language(name: str) -> str | None:
    """The code of the word list that serves `en`, `en-GB`, `eng` or `English`, if there is one here."""
    code = name if name in BUNDLED or name in EXTRA else known_language(name) or ""
    code = _SHARED.get(code, code)
    return code if code in BUNDLED or (code in EXTRA and _extra_is_installed()) else None


def needs_extra(name: str) -> bool:
    """Whether `inkgrep[languages]` would give this language the list that it lacks."""
    code = known_language(name) or ""
    return _SHARED.get(code, code) in EXTRA and not _extra_is_installed()


def bundled_path(code: str) -> str:
    """English is ready to map, since most searches wait for it."""
    return os.path.join(os.path.dirname(__file__), code + (MAPPED if code == "en" else PACKED))


def word_list(language: str) -> WordList:
    """The list for a language. It is empty where `listed_language` finds none."""
    return _loaded(listed_language(language))


@cache
def _loaded(code: str | None) -> WordList:
    if code is None:
        return WordList.from_frequencies({})
    if code in BUNDLED:
        return read_word_list(bundled_path(code))
    from inkgrep.scoring.languages.from_wordfreq import cached_words

    return cached_words(code)


def word_frequencies(language: str) -> dict[str, float]:
    """Each word's share of running text."""
    return {word: 10 ** (tenths / 10 - 9) for word, tenths in word_list(language).items()}
