"""Chooses between the kernel and its plain twin, as the scan does."""

from typing import TYPE_CHECKING, cast

from inkgrep.match.backends.choice import PYTHON, engine_name

if TYPE_CHECKING:
    from inkgrep.match.backends import _kernel
    from inkgrep.scoring import reference

    class Engine:
        Costs, Trie = _kernel.Costs, _kernel.Trie
        trie_nodes = staticmethod(reference.trie_nodes)
        likeliest_language = staticmethod(reference.likeliest_language)
        unspaced_around = staticmethod(reference.unspaced_around)
        context = staticmethod(reference.context)
        odds = staticmethod(reference.odds)
        pair_count = staticmethod(reference.pair_count)
        between_words = staticmethod(reference.between_words)


def engine() -> "Engine":
    if engine_name() == PYTHON:
        from inkgrep.scoring import reference

        return cast("Engine", reference)
    from inkgrep.match.backends import _kernel

    return cast("Engine", _kernel)
