"""Remembers the candidates that the caller has turned down. Most of them recur thousands of times."""

from mmap import mmap

from inkgrep.match.candidate import Candidate
from inkgrep.native import PYTHON, engine_name, kernel

_SLOT_BYTES = 8
# A common name meets some 30,000 distinct look-alikes in 100 MB. More slots than are needed only cost pages.
_SLOTS_AN_EXPANSION, _MOST_SLOTS = 1 << 17, 1 << 22


class RejectCache:
    """A table of fingerprints, which all threads and forked workers share. It may forget, and never grows.

    Without the kernel it holds nothing, which changes no result.
    """

    def __init__(self, expansions: int) -> None:
        slots = min(_SLOTS_AN_EXPANSION * max(expansions, 1), _MOST_SLOTS)
        self.table = None if engine_name() == PYTHON else mmap(-1, _SLOT_BYTES * slots)

    def add(self, text: bytes, candidate: Candidate) -> None:
        if self.table is not None:
            kernel.reject(self.table, text, candidate)

    def sift(self, text: bytes, candidates: list[Candidate]) -> list[Candidate]:
        """Those that it does not hold. It holds none that costs nothing."""
        if self.table is None:
            return candidates
        return [found for found in candidates if not kernel.is_rejected(self.table, text, found)]
