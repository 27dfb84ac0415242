"""The keywords of the public functions, checked, and made into a job."""

import os
import warnings
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.language_names import language_code
from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import ReadOptions
from inkgrep.errors import InkgrepError
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.job import Job, Order, can_pool
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.sink import Needs, Sink

Path = str | os.PathLike[str]
Texts = str | Iterable[str]


def strings(given: Path | Iterable[Path]) -> tuple[str, ...]:
    return tuple(map(os.fsdecode, [given] if isinstance(given, str | bytes | os.PathLike) else given))


@dataclass(frozen=True, kw_only=True)
class Matching:
    """The keywords that need no files. `inkgrep.search` describes each."""

    max_cost: float | None = None
    min_score: float | None = None
    confusions: Confusions | Path | Iterable[Path] = ()
    words: Texts = ()
    language: str | None = None
    ignore_case: bool = True
    whole_words: bool = False
    within_line: bool = False
    inexact: bool = False
    transitive: bool = False
    regex: bool = False
    sounds_like: bool = False
    any_order: bool = False
    within: int | None = None
    explain: bool = False

    def match_options(self) -> MatchOptions:
        confusions = self.confusions
        if not isinstance(confusions, Confusions):
            confusions = load_confusions(*strings(confusions))
        for warning in confusions.warnings:
            warnings.warn(warning, stacklevel=1)
        return MatchOptions(
            confusions=confusions,
            max_cost=self.max_cost,
            min_score=self.min_score,
            ignore_case=self.ignore_case,
            whole_words=self.whole_words,
            within_line=self.within_line,
            inexact=self.inexact,
            transitive=self.transitive,
            regex=self.regex,
            sounds_like=self.sounds_like,
            any_order=self.any_order,
            within=self.within,
            words=strings(self.words),
            language=None if self.language is None else language_code(self.language),
        )

    def hit_needs(self) -> Needs:
        return Needs(hits=True, reasons=self.explain)


@dataclass(frozen=True, kw_only=True)
class Searching(Matching):
    """The keywords of a search of files."""

    local_score: bool = False
    sort: str = "rank"
    top: int | None = None
    max_count: int | None = None
    include: Texts = ()
    exclude: Texts = ()
    exclude_dir: Texts = ()
    encoding: str | None = None
    format: str | None = None
    field: str | None = None
    binary_as_text: bool = False
    use_index: bool = True
    jobs: int | None = None
    scheduler: str | None = None

    def job(self, patterns: Texts, paths: Collection[str], needs: Needs) -> Job:
        if self.sort not in tuple(Order):
            raise InkgrepError(f"unknown order {self.sort!r}; choose from {', '.join(Order)}")
        for name, least in (("top", 1), ("jobs", 1), ("max_count", 0)):
            if (value := getattr(self, name)) is not None and value < least:
                raise InkgrepError(f"{name} must be at least {least}, not {value}")
        match, order = self.match_options(), Order(self.sort)
        return Job(
            tuple(dict.fromkeys(strings(patterns))),
            match,
            self._read_options(),
            Selection(max_count=self.max_count),
            Sink(needs),
            order,
            self.top,
            pooled=can_pool(match, paths, order) and not self.local_score,
        )

    def _read_options(self) -> ReadOptions:
        return ReadOptions(
            include=strings(self.include),
            exclude=strings(self.exclude),
            exclude_dir=strings(self.exclude_dir),
            encoding=self.encoding,
            format=self.format,
            field=self.field,
            binary_as_text=self.binary_as_text,
            use_index=self.use_index,
        )
