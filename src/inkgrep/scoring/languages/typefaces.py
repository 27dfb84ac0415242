"""Which bundled confusion list best suits the print of each language."""

from functools import cache

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions

_LANGUAGES = {
    "english": "en",
    "french": "fr",
    "fraktur": "de",
    "icelandic": "is",
    "greek": "el grc",
    "early-modern": "cs es la nl pl sl",
}
_LISTS = {language: name for name, languages in _LANGUAGES.items() for language in languages.split()}


def list_for(language: str) -> str | None:
    """The name of the list that was learned from this language. Any other is best served by the default."""
    return _LISTS.get(language)


def confusions_for(language: str) -> Confusions | None:
    """That list, folded without case."""
    name = list_for(language)
    return _loaded(name) if name else None


@cache
def _loaded(name: str) -> Confusions:
    return folded(load_confusions(name))
