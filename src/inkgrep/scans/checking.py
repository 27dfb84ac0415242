"""Weighs a match by what its words look like on the scan.

A recogniser that was trained by CTC can say how likely the pattern is there, beside its own best reading.
That is a finer witness than the reading itself, which may be wrong by a letter.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import chain, repeat
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box, DamagedError, Problem
from inkgrep.corpus.formats.layout import Layout
from inkgrep.corpus.members import open_member
from inkgrep.corpus.scans import ScanFinder, page_of_image
from inkgrep.scans import models
from inkgrep.scans.inventory import PDF, missing_scans
from inkgrep.scans.reading import picture_of, unreadable

if TYPE_CHECKING:
    from PIL import Image

    from inkgrep.scans.recogniser import Chances

# Candidates are taken from this score on, which is the least that a score can show.
LEAST_CHECKED = 0.001
# A logistic regression on `features`, by tools/fit_scan_check.py.
WEIGHTS = (1.78, 0.39, -1.36, 0.81, -0.02)
# The text is never taken to be surer than this, nor the scan to misfit by more.
_SUREST, _WORST = 0.999, 30


class Sight(NamedTuple):
    """How far the pattern and the file's own text fall short of the best `reading`, in log likelihood.

    `sureness` is the mean chance of that reading's letters. In Fraktur it is low, and a misfit says less.
    """

    misfit: float
    own_misfit: float
    sureness: float
    reading: str


def features(score: float, sight: Sight) -> tuple[float, ...]:
    misfit, own_misfit = (math.log1p(min(misfit, _WORST)) for misfit in sight[:2])
    return 1, _log_odds(score), misfit, own_misfit, misfit * _log_odds(sight.sureness)


def _log_odds(chance: float) -> float:
    chance = min(max(chance, 1 - _SUREST), _SUREST)
    return math.log(chance / (1 - chance))


def joined_score(score: float, sight: Sight) -> float:
    odds = math.exp(sum(map(math.prod, zip(WEIGHTS, features(score, sight), strict=True))))
    return min(odds / (1 + odds), _SUREST)


class Checker:
    """Looks at the scans of one document, and holds one page at a time. Each fault is told once."""

    def __init__(
        self,
        path: str,
        format: str,
        layout: Layout,
        model: str,
        finder: ScanFinder,
        tell: Callable[[Problem], None],
    ) -> None:
        self.layout = layout
        self._on_problem = tell
        self._path = path
        self._is_pdf = format == PDF
        self._sheets = {sheet.number: sheet for sheet in reversed(layout.sheets)}
        self._model = model
        self._finder = finder
        self._told: set[Problem] = set()
        self._lacking = {
            n
            for n, sheet in self._sheets.items()
            if not (self._is_pdf or any(finder.candidates(path, sheet)))
        }
        if named := [self._sheets[n] for n in sorted(self._lacking) if self._sheets[n].image]:
            self._tell(Problem(path, missing_scans(named, len(self._sheets)), warning=True))
        self._page = lru_cache(2)(self._decoded)
        self._chances = lru_cache(16)(self._seen)

    def has_scan(self, page: int) -> bool:
        """As far as can be told without opening it."""
        return page not in self._lacking

    @property
    def has_scans(self) -> bool:
        return any(map(self.has_scan, self._sheets))

    def sight(self, steps: Sequence[Step], boxes: Sequence[Box]) -> Sight | None:
        """For the alignment of a match, and its box on each line. None if it cannot be seen."""
        printed, read = [""], "".join(step.read for step in steps).split("\n")
        for step in steps:
            printed[-1] += step.printed
            printed += [""] * step.read.count("\n")
        if len(printed) != len(boxes) or (not self._model and models.other_script("".join(printed))):
            return None
        tables = [table for box in boxes if (table := self._chances(box)) is not None]
        if len(tables) < len(boxes):
            return None
        from inkgrep.scans.crops import misfit
        from inkgrep.scans.recogniser import recogniser, sureness

        reader = recogniser(self._model)
        pattern, own = (sum(map(misfit, tables, parts, repeat(reader))) for parts in (printed, read))
        lines = [reader.letters(table) for table in tables]
        seen = " ".join("".join(letter.text for letter in line) for line in lines)
        return Sight(pattern, own, sureness([*chain(*lines)]), " ".join(seen.split()))

    def _seen(self, box: Box) -> "Chances | None":
        if not (page := self._page(box.page)):
            return None
        from inkgrep.scans.crops import chances_in
        from inkgrep.scans.recogniser import recogniser

        picture, across, down = page
        corners = box.x * across, box.y * down, (box.x + box.width) * across, (box.y + box.height) * down
        return chances_in(picture, corners, recogniser(self._model))

    def _decoded(self, number: int) -> "tuple[Image.Image, float, float] | None":
        """A page, and how many of its pixels make one of the file's units, across and down."""
        from inkgrep.corpus.pictures import page_sizes

        sheet = self._sheets[number]
        for image, of_page in (
            [(self._path, False)] if self._is_pdf else self._finder.candidates(self._path, sheet)
        ):
            try:
                index: int | None = number - 1
                if not self._is_pdf:
                    with open_member(image) as stream:
                        index = page_of_image(
                            number, of_page or len(self._sheets) == 1, len(page_sizes(stream))
                        )
                picture, (width, height) = (None, (0, 0)) if index is None else picture_of(image, index)
                if picture:
                    return (
                        picture,
                        picture.width / (sheet.width or width),
                        picture.height / (sheet.height or height),
                    )
            except DamagedError as error:
                self._tell(unreadable(image, error))
        return None

    def _tell(self, problem: Problem) -> None:
        if problem not in self._told:
            self._told.add(problem)
            self._on_problem(problem)
