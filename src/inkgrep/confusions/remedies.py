"""The parts of a message that quote a user's mistake and say how to mend it."""

from collections.abc import Collection


def quoted(text: str) -> str:
    """Some of a user's text, fit for a message."""
    return repr(text if len(text) <= 40 else text[:40] + "…")


def suggestion(word: str, choices: Collection[str]) -> str:
    """A remedy for a word that is not among the choices."""
    from difflib import get_close_matches

    close = get_close_matches(word[:40].lower(), choices, n=1)
    return f"did you mean {close[0]!r}?" if close else f"choose from {', '.join(choices)}"
