"""Chooses between the kernel and its plain twin, as the scan does."""

from typing import TYPE_CHECKING, cast

from inkgrep.match.backends.choice import PYTHON, engine_name

if TYPE_CHECKING:
    from typing import Protocol

    from inkgrep.match.backends import _kernel

    class Engine(Protocol):
        Costs: type[_kernel.Costs]
        Trie: type[_kernel.Trie]

        def trie_nodes(self, alphabet: str, entries: str, frequencies: bytes, /) -> bytes: ...

        def likeliest_language(self, model: bytes | memoryview, text: str, /) -> tuple[int, int]: ...


def engine() -> "Engine":
    if engine_name() == PYTHON:
        from inkgrep.scoring.languages import reference

        return cast("Engine", reference)
    from inkgrep.match.backends import _kernel

    return cast("Engine", _kernel)
