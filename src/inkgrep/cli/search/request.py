"""Turns the flags of `inkgrep` into a job, and refuses those that contradict each other."""

import os
import stat
import sys
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

from inkgrep.cli.running import colour_is_welcome
from inkgrep.cli.search.conflicts import refuse_conflicts
from inkgrep.cli.search.flags import Flags, When
from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.textfile import read_text
from inkgrep.corpus.document import STANDARD_INPUT, ReadOptions
from inkgrep.corpus.names import as_text
from inkgrep.errors import InkgrepError
from inkgrep.match.options import MatchOptions
from inkgrep.output.hits.grep import Counts, FileNames, GrepStyle, Lines
from inkgrep.pipeline.job import INPUT_NAME, Job, Order, can_pool
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.sink import NOTHING, Needs, Sink

if TYPE_CHECKING:
    from inkgrep.output.hits.json_lines import JsonLines
    from inkgrep.output.hits.spreadsheet import CsvRows

_DOUBTFUL_SHOWN = 5


class View(Enum):
    QUIET = auto()
    FILES = auto()
    COUNTS = auto()
    VARIANTS = auto()
    REPORT = auto()
    DATA = auto()
    LINES = auto()
    HITS = auto()


@dataclass(frozen=True)
class Request:
    flags: Flags
    job: Job
    paths: list[str]
    view: View
    style: GrepStyle
    terminal: bool


def request_of(flags: Flags) -> Request:
    refuse_conflicts(flags)
    patterns, paths = _patterns_and_paths(flags)
    terminal = sys.stdout.isatty()
    view = _view(flags, terminal)
    style = _style(flags, paths, terminal)
    match = _match_options(flags)
    pooled = can_pool(match, paths, flags.sort) and not flags.local_score and view is not View.QUIET
    job = Job(
        patterns,
        match,
        _read_options(flags),
        _selection(flags, view),
        _sink(flags, view, style, terminal),
        _order(flags, view, paths),
        top=None if view in (View.VARIANTS, View.QUIET) else flags.top,
        pooled=pooled,
    )
    return Request(flags, job, paths, view, style, terminal)


def data_sink(flags: Flags, needs: Needs = NOTHING) -> "JsonLines | CsvRows":
    if flags.json:
        from inkgrep.output.hits.json_lines import JsonLines

        return JsonLines(needs)
    from inkgrep.output.hits.spreadsheet import CsvRows

    return CsvRows(needs)


def _patterns_and_paths(flags: Flags) -> tuple[tuple[str, ...], list[str]]:
    paths = list(flags.arguments or ())
    given, files = flags.patterns or [], flags.pattern_files or []
    if not given and not files:
        if not paths:
            raise InkgrepError("no pattern given; try `inkgrep Billington papers/`, or `inkgrep --help`")
        given = [paths.pop(0)]
    # As in grep, each line of a pattern is a pattern.
    patterns = [line for pattern in map(as_text, given) for line in _filled_lines(pattern) or [pattern]]
    patterns += _lines_of(files, verbatim=flags.regex)
    if not patterns:
        raise InkgrepError(f"{files[0]}: no patterns in this file")
    if not paths and not flags.recursive and STANDARD_INPUT not in files and _input_is_piped():
        paths = [STANDARD_INPUT]
    return tuple(dict.fromkeys(patterns)), paths


def _filled_lines(text: str) -> list[str]:
    return [line for line in text.split("\n") if line.strip()]


def _lines_of(files: list[str], verbatim: bool = False) -> list[str]:
    texts = (read_text("/dev/stdin" if name == STANDARD_INPUT else name) for name in files)
    # A space that a spreadsheet left after a name would make the search miss it before a comma.
    return [line if verbatim else line.strip() for text in texts for line in _filled_lines(text)]


def _input_is_piped() -> bool:
    """Not for a terminal, nor for /dev/null, which is what schedulers give a job."""
    try:
        return sys.stdin is not None and not stat.S_ISCHR(os.fstat(sys.stdin.fileno()).st_mode)
    except OSError:
        return False


def _view(flags: Flags, terminal: bool) -> View:
    like_grep = flags.only_matching or flags.invert or flags.null or flags.names is False or _context(flags)
    choices = {
        View.QUIET: flags.quiet and flags.html is None,
        View.FILES: flags.list_files is not None,
        View.COUNTS: flags.counts,
        View.VARIANTS: flags.variants or flags.or_query,
        View.REPORT: flags.html is not None,
        View.DATA: flags.json or flags.csv,
        View.HITS: flags.explain or (terminal and not like_grep),
    }
    return next((view for view, chosen in choices.items() if chosen), View.LINES)


def _context(flags: Flags) -> tuple[int, int] | None:
    if flags.before is None and flags.after is None and flags.around is None:
        return None
    before, after = (
        min((flags.around or 0) if lines is None else lines, sys.maxsize)
        for lines in (flags.before, flags.after)
    )
    return before, after


def _style(flags: Flags, paths: list[str], terminal: bool) -> GrepStyle:
    colour = colour_is_welcome() if flags.colour is When.AUTO else flags.colour is When.ALWAYS
    lone = paths[0] if len(paths) == 1 and flags.names is None else None
    return GrepStyle(
        names=flags.names is not False,
        # The members of a lone folder or archive have other paths than it has, and so are named.
        unnamed=INPUT_NAME if lone == STANDARD_INPUT else lone,
        numbers=flags.line_numbers,
        null=flags.null,
        colour=colour,
        harmless=terminal or colour,
    )


def _match_options(flags: Flags) -> MatchOptions:
    return MatchOptions(
        confusions=load_confusions(*flags.confusions or ()),
        max_cost=flags.max_cost,
        min_score=flags.min_score,
        ignore_case=not flags.case_sensitive,
        whole_words=flags.whole_words,
        within_line=flags.within_line,
        inexact=flags.inexact,
        transitive=flags.transitive,
        regex=flags.regex,
        sounds_like=flags.sounds_like,
        any_order=flags.any_order,
        within=flags.within,
        words=tuple(_lines_of(flags.words or [])),
        language=_language(flags.language),
    )


def _language(name: str | None) -> str | None:
    if name is None:
        return None
    from inkgrep.confusions.language_names import language_code

    return language_code(name)


def _read_options(flags: Flags) -> ReadOptions:
    return ReadOptions(
        include=tuple(flags.include or ()),
        exclude=tuple(flags.exclude or ()),
        exclude_dir=tuple(flags.exclude_dir or ()),
        encoding=flags.encoding,
        format=flags.format,
        field=flags.field and as_text(flags.field),
        binary_as_text=flags.binary_as_text,
        use_index=not flags.no_index,
    )


def _selection(flags: Flags, view: View) -> Selection:
    # To grep, a negative count means no limit.
    limit = flags.max_count if flags.max_count is not None and flags.max_count >= 0 else None
    if view in (View.QUIET, View.FILES) and limit != 0:
        limit = 1
    return Selection(flags.invert, limit, _context(flags) if view is View.LINES else None)


def _sink(flags: Flags, view: View, style: GrepStyle, terminal: bool) -> Sink:
    needs = Needs(reasons=flags.explain, languages=flags.stats)
    match view:
        case View.FILES:
            return FileNames(style, bool(flags.list_files), needs)
        case View.COUNTS:
            return Counts(style, needs)
        case View.LINES:
            singly = flags.top is not None
            return Lines(
                style, needs, only_matching=flags.only_matching, inverted=flags.invert, singly=singly
            )
        case View.DATA:
            return data_sink(flags, needs)
        case View.HITS if terminal and flags.max_count is None:
            return Sink(needs._replace(hits=True, doubtful=_DOUBTFUL_SHOWN))
        case View.HITS | View.REPORT:
            return Sink(needs._replace(hits=True))
        case View.VARIANTS:
            return Sink(needs._replace(spellings=True))
    return Sink(Needs(languages=flags.stats))


def _order(flags: Flags, view: View, paths: list[str]) -> Order:
    if flags.invert or view in (View.QUIET, View.FILES, View.COUNTS, View.VARIANTS):
        return Order.FILE
    streams = paths == [STANDARD_INPUT] and flags.top is None and view is not View.REPORT
    return flags.sort or (Order.FILE if streams else Order.RANK)
