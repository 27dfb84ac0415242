"""Turns the flags of `inkgrep` into a job."""

import os
import stat
import sys
from collections.abc import Iterator
from dataclasses import dataclass

from inkgrep.cli.search.conflicts import refuse_conflicts
from inkgrep.cli.search.flags import Flags
from inkgrep.cli.search.inputs import Inputs, inputs_of, lines_of
from inkgrep.cli.search.views import View, context_of, sink_of, style_of, view_of
from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import STANDARD_INPUT, ReadOptions
from inkgrep.corpus.names import as_text
from inkgrep.corpus.sources.walk import walk
from inkgrep.match.options import MatchOptions
from inkgrep.output.hits.grep import GrepStyle
from inkgrep.pipeline.job import INPUT_NAME, Job, Order, can_pool, has_capitals, read_name_forms
from inkgrep.pipeline.scan.selection import Selection
from inkgrep.pipeline.sink import Needs
from inkgrep.pipeline.tasks import Entry

_SUMMARIES = (View.QUIET, View.FILES, View.COUNTS, View.VARIANTS, View.TIMELINE)


@dataclass(frozen=True)
class Request:
    """No `paths` means the current folder, unless they were `listed` in a file."""

    flags: Flags
    job: Job
    paths: list[str]
    view: View
    style: GrepStyle
    terminal: bool
    listed: bool = False

    def entries(self, output: os.stat_result | None = None) -> Iterator[Entry]:
        return walk(self.paths, self.job.read, output) if self.paths or not self.listed else iter(())


def request_of(flags: Flags) -> Request:
    refuse_conflicts(flags)
    inputs, terminal = inputs_of(flags), sys.stdout.isatty()
    paths, labels = inputs.paths, {STANDARD_INPUT: flags.label or INPUT_NAME}
    view = view_of(flags, terminal)
    lone = labels.get(paths[0], paths[0]) if len(paths) == 1 and not inputs.listed else None
    style = style_of(flags, lone, terminal)
    sink = sink_of(flags, view, style, terminal)
    required, forbidden = (tuple(map(as_text, given or ())) for given in (flags.required, flags.forbidden))
    match = _match_options(flags, inputs, required + forbidden)
    sort = flags.sort or (Order.FILE if _streams(flags, view, paths) else Order.RANK)
    job = Job(
        inputs.patterns,
        match,
        _read_options(flags, sink.needs),
        _selection(flags, view),
        sink,
        Order.FILE if flags.invert or view in _SUMMARIES else sort,
        top=None if view in _SUMMARIES else flags.top,
        pooled=can_pool(match, paths, sort) and not flags.local_score and view is not View.QUIET,
        required=required,
        forbidden=forbidden,
        labels=labels,
    )
    return Request(flags, job, paths, view, style, terminal, inputs.listed)


def _streams(flags: Flags, view: View, paths: list[str]) -> bool:
    """Output is never held in a buffer, so all that --line-buffered adds is not to wait for a pipe's end."""
    live = paths == [STANDARD_INPUT] or (flags.line_buffered and any(map(_is_pipe, paths)))
    return live and flags.top is None and view is not View.REPORT


def _is_pipe(path: str) -> bool:
    try:
        return path == STANDARD_INPUT or stat.S_ISFIFO(os.stat(path).st_mode)
    except (OSError, ValueError):
        return False


def _match_options(flags: Flags, inputs: Inputs, conditions: tuple[str, ...]) -> MatchOptions:
    cased = (
        has_capitals(inputs.patterns + conditions, flags.regex) if flags.smart_case else flags.case_sensitive
    )
    return MatchOptions(
        confusions=load_confusions(*flags.confusions or ()),
        max_cost=flags.max_cost,
        min_score=flags.min_score,
        ignore_case=not cased,
        whole_words=flags.whole_words,
        within_line=flags.within_line,
        inexact=flags.inexact,
        transitive=flags.transitive,
        regex=flags.regex,
        sounds_like=flags.sounds_like,
        any_order=flags.any_order,
        within=flags.within,
        words=tuple(lines_of(flags.words or [])),
        language=_language(flags.language),
        people=inputs.people,
        name_forms=read_name_forms(flags.name_forms or ()) if inputs.people else (),
    )


def _language(name: str | None) -> str | None:
    if name is None:
        return None
    from inkgrep.confusions.language_names import language_code

    return language_code(name)


def _read_options(flags: Flags, needs: Needs) -> ReadOptions:
    return ReadOptions(
        include=tuple(flags.include or ()),
        exclude=tuple(flags.exclude or ()),
        exclude_dir=tuple(flags.exclude_dir or ()),
        encoding=flags.encoding,
        format=flags.format,
        field=flags.field and as_text(flags.field),
        binary_as_text=flags.binary_as_text,
        use_index=not flags.no_index,
        keep=needs.kept,
        follow_links=flags.follow_links,
        globs=tuple(flags.globs or ()),
    )


def _selection(flags: Flags, view: View) -> Selection:
    # To grep, a negative count means no limit.
    limit = flags.max_count if flags.max_count is not None and flags.max_count >= 0 else None
    if view in (View.QUIET, View.FILES) and limit != 0:
        limit = 1
    context = context_of(flags) if view is View.LINES else None
    return Selection(flags.invert, limit, context, flags.whole_lines, flags.skip_binary)
