"""Remembers the candidates that the caller has turned down. Most of them recur thousands of times."""

from mmap import mmap

from inkgrep.match.backends.choice import PYTHON, engine_name
from inkgrep.match.candidate import Candidate

# A candidate counts as the same where the text around it is the same up to white space, or for so many bytes.
NEAR = 40
# These make no difference next to the white space: `word,` counts as `word`.
PUNCTUATION = ".,;:'\"()!?"

_SLOT_BYTES = 8
# A common name meets some 30,000 distinct look-alikes in 100 MB. More slots than are needed only cost pages.
_SLOTS_AN_EXPANSION, _MOST_SLOTS = 1 << 17, 1 << 22


class RejectCache:
    """A table of fingerprints, which all threads and forked workers share. It may forget, and never grows.

    Without the kernel it holds nothing, which changes no result.
    """

    def __init__(self, expansions: int) -> None:
        self.table = None
        if engine_name() != PYTHON:
            from inkgrep.match.backends import _kernel

            self._kernel = _kernel
            self.table = mmap(-1, _SLOT_BYTES * min(_SLOTS_AN_EXPANSION * max(expansions, 1), _MOST_SLOTS))

    def add(self, text: bytes, candidate: Candidate) -> None:
        if self.table is not None:
            self._kernel.reject(self.table, text, candidate)

    def sift(self, text: bytes, candidates: list[Candidate]) -> list[Candidate]:
        """Those that it does not hold. It holds none that costs nothing."""
        if self.table is None:
            return candidates
        return [found for found in candidates if not self._kernel.is_rejected(self.table, text, found)]
