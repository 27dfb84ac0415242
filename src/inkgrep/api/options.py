"""The one builder of a job. Its keywords are those of the public functions; flags are put into them too."""

import os
import re
import warnings
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import STANDARD_INPUT, ReadOptions, Source
from inkgrep.corpus.sources.walk import walk
from inkgrep.errors import InkgrepError
from inkgrep.match.limits import LITTLE_TEXT
from inkgrep.match.options import NO_WORD_FORMS, MatchOptions, Query
from inkgrep.pipeline.job import Job, Order, ScanOptions, Selection
from inkgrep.pipeline.sink import NOTHING, Needs, Sink

if TYPE_CHECKING:
    from inkgrep.pipeline.seen import Seen

Path = str | os.PathLike[str]
Texts = str | Iterable[str]
Queries = Path | Iterable[Path | Mapping[str, object]]
Passages = Path | Iterable[Path] | Mapping[str, str]

# A file counts as at least so many bytes, which bounds the listing. The size of a pipe is not known, so it is
# taken for little text unless it is searched for many patterns.
_LEAST_FILE, _MOST_PIPED_PATTERNS = 1000, 50


class Progress(NamedTuple):
    """How far a search has come: the files read, their bytes as stored, and the hits that are settled."""

    files: int
    size: int
    hits: int


def strings(given: Path | Iterable[Path]) -> tuple[str, ...]:
    return tuple(map(os.fsdecode, [given] if isinstance(given, str | bytes | os.PathLike) else given))


@dataclass(kw_only=True, eq=False, repr=False)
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
    person: bool | Texts = False
    name_forms: Path | Iterable[Path] = ()
    and_: Texts = ()
    andnot: Texts = ()
    whole_lines: bool = False
    smart_case: bool = False
    explain: bool = False
    width: int | None = None
    reprints: Passages = ()
    queries: Queries = ()
    capitals: bool = False
    and_person: Texts = ()
    word_forms: Path | Iterable[Path] = ()

    def hit_needs(self) -> Needs:
        return Needs(hits=True, reasons=self.explain, width=self.width or 0)

    def matching_job(self, patterns: Texts, needs: Needs) -> Job:
        self._check(width=1)
        patterns, required, forbidden = strings(patterns), strings(self.and_), strings(self.andnot)
        people = patterns * self.person if isinstance(self.person, bool) else strings(self.person)
        patterns = tuple(dict.fromkeys(patterns + people))
        queries, companions = self._queries(), strings(self.and_person)
        people, required = people + companions, required + companions
        sought = (*patterns, *required, *forbidden, *(query.pattern for query in queries))
        cased = self.smart_case and _has_capitals(sought, self.regex)
        match = self._match_options(people, self.ignore_case and not cased)
        if self.reprints:
            from inkgrep.api.passages import passages

            given = self.reprints if isinstance(self.reprints, Mapping) else strings(self.reprints)
            match = replace(match, passages=passages(given))
            patterns = tuple(dict.fromkeys([*patterns, *dict(match.passages)]))
        if queries:
            queries += tuple(Query(pattern, pattern) for pattern in patterns)
            match, patterns = replace(match, queries=queries), tuple(query.pattern for query in queries)
        selection = Selection(whole_lines=self.whole_lines)
        return Job(
            patterns, match, selection=selection, sink=Sink(needs), required=required, forbidden=forbidden
        )

    def _queries(self) -> tuple[Query, ...]:
        """A row that is given twice counts once."""
        if not self.queries:
            return ()
        from inkgrep.api.queries import queries_of

        rows = queries_of([self.queries] if isinstance(self.queries, str | os.PathLike) else self.queries)
        return tuple({query[:3]: query for query in rows}.values())

    def _check(self, **least: int) -> None:
        for name, bound in least.items():
            if (value := getattr(self, name)) is not None and value < bound:
                raise InkgrepError(f"{name} must be at least {bound}, not {value}")

    def _match_options(self, people: tuple[str, ...], ignore_case: bool) -> MatchOptions:
        confusions = self.confusions
        if not isinstance(confusions, Confusions):
            confusions = load_confusions(*strings(confusions))
        return MatchOptions(
            confusions=confusions,
            max_cost=self.max_cost,
            min_score=self.min_score,
            ignore_case=ignore_case,
            whole_words=self.whole_words,
            within_line=self.within_line,
            inexact=self.inexact,
            transitive=self.transitive,
            regex=self.regex,
            sounds_like=self.sounds_like,
            any_order=self.any_order,
            within=self.within,
            words=strings(self.words),
            language=_language_code(self.language),
            people=people,
            name_forms=_read_forms(strings(self.name_forms)) if people or self.queries else (),
            word_forms=tuple(
                NO_WORD_FORMS if path == NO_WORD_FORMS[0] else _read_forms([path])[0]
                for path in strings(self.word_forms)
            ),
            capitals=self.capitals,
            little_text=True,
        )


@dataclass(kw_only=True, eq=False, repr=False)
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
    keep: Texts = ()
    images: bool = False
    globs: Texts = ()
    follow_links: bool = False
    reread: bool = False
    check_scans: bool = False
    ocr_model: Path | None = None
    date_field: str | None = None
    seen: Path | Iterable[Path] = ()
    on_error: Callable[[InkgrepError], object] | None = None
    on_progress: Callable[[Progress], object] | None = None

    def hit_needs(self) -> Needs:
        needs = super().hit_needs()
        return needs._replace(
            fields=strings(self.keep), images=self.images, dates=True, date_field=self.date_field
        )

    def job(self, patterns: Texts, paths: Collection[object], sink: Sink) -> Job:
        if self.sort not in tuple(Order):
            raise InkgrepError(f"unknown order {self.sort!r}; choose from {', '.join(Order)}")
        self._check(top=1, jobs=1, max_count=0)
        job, order = self.matching_job(patterns, NOTHING), Order(self.sort)
        # A stream cannot wait for the pooled score, and -k asks for no score.
        pools = self.max_cost is None and order is not Order.FILE and STANDARD_INPUT not in paths
        read = self._read_options(sink.needs)
        return replace(
            job,
            match=replace(job.match, little_text=_is_little_text(paths, read, len(job.sought))),
            read=read,
            selection=replace(job.selection, max_count=self.max_count),
            sink=sink,
            order=order if sink.needs.records else Order.FILE,
            top=self.top,
            scans=self._scan_options(),
            seen=self._seen(),
            pooled=pools and not self.local_score,
        )

    def _seen(self) -> "Seen | None":
        if not (paths := strings(self.seen)):
            return None
        from inkgrep.api.earlier import seen_in

        return seen_in(paths)

    def _scan_options(self) -> ScanOptions:
        """A whole new reading leaves nothing for a check to add."""
        model = ""
        if self.ocr_model is not None and (self.reread or self.check_scans):
            from inkgrep.scans.models import named

            model = named(os.fsdecode(self.ocr_model))
        return ScanOptions(self.reread, self.check_scans and not self.reread, model)

    def _read_options(self, needs: Needs) -> ReadOptions:
        return ReadOptions(
            include=strings(self.include),
            exclude=strings(self.exclude),
            exclude_dir=strings(self.exclude_dir),
            encoding=self.encoding,
            format=self.format,
            field=self.field,
            binary_as_text=self.binary_as_text,
            use_index=self.use_index,
            keep=needs.kept,
            globs=strings(self.globs),
            follow_links=self.follow_links,
        )


def counting_needs(by: Texts, source: str | None) -> Needs:
    keys = tuple(dict.fromkeys(key.strip() for key in (by.split(",") if isinstance(by, str) else by)))
    if not keys or not all(keys):
        raise InkgrepError("to count, give keys with commas between them, such as label,month")
    if taken := {"hits", "pages_with_hit", "pages_searched"}.intersection(keys):
        raise InkgrepError(
            f"{min(taken)} is a column of the counts; call a field of that name fields.{min(taken)}"
        )
    try:
        re.compile(source or "")
    except (re.error, RecursionError, OverflowError) as error:
        raise InkgrepError(f"--source {source!r} is no regular expression: {error}") from error
    return Needs(count_by=keys, source=source)


def _is_little_text(paths: Collection[object], read: ReadOptions, patterns: int) -> bool:
    """Only the first files are listed. A remote store is not, since that would cost time and money."""
    named = [path for path in paths if isinstance(path, str)]
    if any("://" in path for path in named):
        return False
    room = LITTLE_TEXT
    for entry in walk(named, read) if named or not paths else ():
        size = entry.size if isinstance(entry, Source) else 0
        room -= max(size, _LEAST_FILE) if size >= 0 else patterns * LITTLE_TEXT // _MOST_PIPED_PATTERNS
        if room < 0:
            return False
    return True


def warned(job: Job) -> Job:
    for warning in job.warnings:
        warnings.warn(warning, stacklevel=1)
    return job


def _has_capitals(patterns: Iterable[str], regex: bool) -> bool:
    """Whether smart case respects case. An escape such as `\\W` or `\\p{Lu}` is no capital."""
    texts = (
        re.sub(r"\\[pPN]\{.*?\}|\\[pP]?.|\(\?P", "", pattern) if regex else pattern for pattern in patterns
    )
    return any(text != text.lower() for text in texts)


def _read_forms(paths: Collection[str]) -> tuple[tuple[str, str], ...]:
    """Each path with its text, so that a cluster's workers need no file."""
    if not paths:
        return ()
    from inkgrep.confusions.textfile import read_text
    from inkgrep.confusions.yaml_nodes import LARGEST_FILE

    return tuple((path, read_text(path, LARGEST_FILE)) for path in paths)


def _language_code(name: str | None) -> str | None:
    if name is None:
        return None
    from inkgrep.confusions.language_names import language_code

    return language_code(name)
