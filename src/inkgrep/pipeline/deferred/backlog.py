"""Excerpts wait here, in the order of their files, in bounded memory."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from inkgrep.pipeline.excerpt import Excerpt, Finished, PageNotes, ends_file
from inkgrep.pipeline.ranking import UNRANKED, Groups
from inkgrep.pipeline.spool import Spool

IN_MEMORY = 4 << 20
# Settling so many bytes of blocks takes longer than forking a worker for it.
PORTION = 256 << 10


class Portion(NamedTuple):
    """A task: the excerpts of some whole files, by their offsets in the backlog."""

    start: int
    stop: int


class Backlog:
    def __init__(self) -> None:
        self._spool = Spool(IN_MEMORY, "use --local-score, without --and or --andnot")
        self._cuts = [0]
        self._uncut = 0
        self._held_back: set[str] = set()

    def add(self, excerpt: Excerpt | Finished) -> Groups:
        """Keep an excerpt, but for the ranked records that need not wait. Those are given back.

        For a common word they are nearly all of the output. They may only overtake what has another key.
        """
        finished = excerpt if isinstance(excerpt, Finished) else excerpt.settled
        groups = finished.groups if finished else {}
        free = [key for key in groups if key != UNRANKED and key[-1] not in self._held_back]
        ahead = {key: groups.pop(key) for key in free}
        if isinstance(excerpt, Excerpt):
            self._uncut += len(excerpt.packed)
            if excerpt.holds_back:
                self._held_back.add(excerpt.origin.path)
        self._spool.append(excerpt)
        if ends_file(excerpt) and self._uncut >= PORTION:
            self._cuts.append(self._spool.size)
            self._uncut = 0
        return ahead

    def portions(self) -> list[Portion]:
        return [
            Portion(start, stop) for start, stop in pairwise([*self._cuts, self._spool.size]) if start < stop
        ]

    def read(self, portion: Portion) -> Iterator[tuple[Excerpt | Finished, PageNotes]]:
        """Each excerpt, with the notes of its whole document. One of several excerpts is read twice."""
        at = portion.start
        while at < portion.stop:
            first, rest = self._spool.read(at)
            excerpt, at, notes = first, rest, PageNotes()
            while isinstance(excerpt, Excerpt):
                notes.add(excerpt.notes, excerpt.before.end.page - 1 if excerpt.before else 0)
                if excerpt.ends:
                    break
                excerpt, at = self._spool.read(at)
            yield first, notes
            for excerpt in self._spool.values(rest, at):
                yield excerpt, notes

    def close(self) -> None:
        """Forget everything. The backlog may then be used again."""
        self._spool.close()
        self._cuts, self._uncut, self._held_back = [0], 0, set()
