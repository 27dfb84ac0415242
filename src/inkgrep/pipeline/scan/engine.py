"""Chooses between the kernel and its plain twin, as the scan does."""

from functools import cache
from typing import TYPE_CHECKING, cast

from inkgrep.match.backends.choice import PYTHON, engine_name
from inkgrep.pipeline.scan.edges import INSIDE_A_WORD, TIES, tie

if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Protocol

    class Engine(Protocol):
        def ties(
            self,
            text: bytes,
            packed: bytes,
            capitalised: bytes,
            tie: Callable[[bytes, int, int, int], int],
            /,
        ) -> bytes: ...

        def lines_of(self, text: bytes, packed: bytes, ties: bytes, /) -> bytes: ...

        def texts_by_rank(self, text: bytes, lines: bytes, prefix: bytes, /) -> dict[int, bytearray]: ...


# The bytes that `lines_of` gives for each line.
LINE_SIZE = 12
# Translates each tie into whether its match is a whole word.
_IS_WHOLE = bytes(not n & INSIDE_A_WORD for n in range(TIES)).ljust(256)


def whole_words(text: bytes, packed: bytes) -> bytes:
    """For each packed match, whether it is a whole word."""
    return engine().ties(text, packed, b"", tie).translate(_IS_WHOLE)


@cache
def engine() -> "Engine":
    if engine_name() == PYTHON:
        from inkgrep.pipeline.scan import reference

        return cast("Engine", reference)
    from inkgrep.match.backends import _kernel

    return cast("Engine", _kernel)
