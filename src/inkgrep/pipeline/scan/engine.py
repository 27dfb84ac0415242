"""Chooses between the kernel and its plain twin, as the scan does."""

from functools import cache
from typing import TYPE_CHECKING, cast

from inkgrep.match.backends.choice import PYTHON, engine_name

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


@cache
def engine() -> "Engine":
    if engine_name() == PYTHON:
        from inkgrep.pipeline.scan import reference

        return cast("Engine", reference)
    from inkgrep.match.backends import _kernel

    return cast("Engine", _kernel)
