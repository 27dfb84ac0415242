"""`inkgrep.compile`: the search of strings."""

import re
from typing import Any, cast

from inkgrep.api.options import Matching, Texts, warned
from inkgrep.corpus.document import Document
from inkgrep.corpus.encoding.decoding import unify_line_ends
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.job import Job
from inkgrep.pipeline.plan import Search
from inkgrep.pipeline.worker import Worker

_NAME = "(string)"
_LINE_END = re.compile(r"\r\n?|\n")


class Pattern:
    """Compiled patterns, as `compile` gives them. They can be pickled, and threads may share them."""

    def __init__(self, job: Job) -> None:
        self._worker = Worker(job)

    def __repr__(self) -> str:
        return f"inkgrep.compile({list(self.patterns)!r})"

    @property
    def patterns(self) -> tuple[str, ...]:
        return self._worker.job.patterns

    def find(self, text: str | None) -> list[Hit]:
        """The hits in a string, in its order, with their local scores.

        Args:
            text: The text to search. A missing value, such as None or a data frame's NaN, has no hits.

        Returns:
            Hits whose `start` and `end` are their offsets in the string.
        """
        if not isinstance(text, str):
            if _is_missing(text):
                return []
            raise TypeError(f"find takes a string, not {type(text).__name__}")
        data = unify_line_ends(text.encode(errors="replace"))
        # Most strings of a column have no hit, and starting a search takes longer than seeing that.
        if not self._worker.searcher.find(data).matches:
            return []
        search = Search(self._worker, on_problem=lambda _: None, jobs=1)
        hits = [cast(Hit, hit) for batch in search.records([Document(_NAME, (data,))]) for hit in batch]
        lines = [0, *(end.end() for end in _LINE_END.finditer(text))]
        for hit in hits:
            hit.start = lines[hit.line - 1] + hit.column - 1
            *whole, last = hit.text.split("\n")
            hit.end = (lines[hit.line - 1 + len(whole)] if whole else hit.start) + len(last)
        return hits


def compile(patterns: Texts = (), **options: Any) -> Pattern:
    """Compile patterns once, to find them in many strings.

    Args:
        patterns: The text to find, or several.
        **options: Those of `search` that say what a hit is, from `max_cost` to `width`.

    Raises:
        InkgrepError: For a bad pattern or option.
    """
    matching = Matching(**options)
    return Pattern(warned(matching.matching_job(patterns, matching.hit_needs())))


def _is_missing(value: Any) -> bool:
    if isinstance(value, float):
        return value != value
    return value is None or type(value).__name__ in ("NAType", "NaTType")
