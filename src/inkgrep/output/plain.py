"""Text from a corpus or a user stays text: it cannot drive a terminal."""

from functools import cache

_REPLACEMENT = "\ufffd"
_DIRECTION_OVERRIDES = [*range(0x202A, 0x202F), *range(0x2066, 0x206A)]


@cache
def _harmless() -> dict[int, str]:
    return {
        **{code: chr(0x2400 + code) for code in range(0x20) if code != ord("\t")},
        0x7F: "␡",
        **dict.fromkeys([*range(0x80, 0xA0), 0x2028, 0x2029, *_DIRECTION_OVERRIDES], _REPLACEMENT),
        # Python holds the undecodable bytes of a name or an argument as lone surrogates.
        **dict.fromkeys(range(0xD800, 0xE000), _REPLACEMENT),
    }


def printable(text: str) -> str:
    """The text on one line, with a visible stand-in (such as ␛) for each control character but the tab."""
    return text if text.isprintable() else text.translate(_harmless())
