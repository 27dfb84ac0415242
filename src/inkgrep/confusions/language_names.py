"""The names of languages.

language_names.tsv has a row for each language with a two-letter code in ISO 639, and for some older and
smaller ones: the code, the English name, and other codes and names.
"""

import os
from functools import cache

from inkgrep.errors import InkgrepError


@cache
def _rows() -> dict[str, list[str]]:
    with open(os.path.splitext(__file__)[0] + ".tsv", encoding="utf-8") as file:
        return {code: names for code, *names in (line.rstrip().split("\t") for line in file)}


@cache
def _codes() -> dict[str, str]:
    return {
        name: code
        for code, (english, *others) in _rows().items()
        for name in (code, english.lower(), *"".join(others).split())
    }


def known_language(name: str) -> str | None:
    """The code that is meant by `en`, `en-GB`, `eng` or `English`, if the name is a language's."""
    name = name.strip().lower().replace("_", "-")
    if name == "en":  # Most searches need not read the table.
        return name
    codes = _codes()
    return codes.get(name) or codes.get(name.replace("-", " ")) or codes.get(name.partition("-")[0])


def language_code(name: str) -> str:
    """As `known_language`, but any other name raises `InkgrepError` with a suggestion."""
    if code := known_language(name):
        return code
    from difflib import get_close_matches

    # Nearly any two or three letters are close to some code, so only names are suggested.
    names = [known for known in _codes() if len(known) > 3]
    close = [_codes()[known] for known in get_close_matches(name[:40].lower(), names, n=1, cutoff=0.7)]
    remedy = (
        f"did you mean {close[0]!r} ({language_name(close[0])})?"
        if close
        else "give an ISO 639 code such as 'de', or a name such as 'German'"
    )
    raise InkgrepError(f"{name[:40]!r} is not a known language; {remedy}")


def language_name(code: str) -> str:
    """The English name for a code that `language_code` gave."""
    return _rows().get(code, [code])[0]
