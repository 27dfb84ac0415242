"""Turns the flags of `inkgrep` into a job."""

import os
import stat
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace

from inkgrep.api.options import Searching
from inkgrep.cli.search.conflicts import refuse_conflicts
from inkgrep.cli.search.flags import Flags
from inkgrep.cli.search.inputs import Inputs, inputs_of, lines_of
from inkgrep.cli.search.views import View, context_of, sink_of, style_of, view_of
from inkgrep.corpus.document import STANDARD_INPUT
from inkgrep.corpus.names import as_text
from inkgrep.corpus.sources.walk import walk
from inkgrep.output.hits.grep import GrepStyle
from inkgrep.pipeline.job import INPUT_NAME, Job, Order
from inkgrep.pipeline.tasks import Entry

_SUMMARIES = (View.QUIET, View.FILES, View.COUNTS, View.VARIANTS, View.TABLE)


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
    paths, aliases = inputs.paths, {STANDARD_INPUT: flags.label or INPUT_NAME}
    view = view_of(flags, terminal)
    lone = aliases.get(paths[0], paths[0]) if len(paths) == 1 and not inputs.listed else None
    style = style_of(flags, lone, terminal)
    sink = sink_of(flags, view, style, terminal)
    sort = flags.sort or (Order.FILE if _streams(flags, view, paths) else Order.RANK)
    job = _keywords(flags, inputs, view, sort).job(inputs.patterns, paths, sink)
    # These are grep's, and the library has no keywords for them.
    selection = replace(
        job.selection,
        invert=flags.invert,
        context=context_of(flags) if view is View.LINES else None,
        skip_binary=flags.skip_binary,
    )
    job = replace(job, selection=selection, order=Order.FILE if flags.invert else job.order, aliases=aliases)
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


def _keywords(flags: Flags, inputs: Inputs, view: View, sort: Order) -> Searching:
    return Searching(
        confusions=flags.confusions or (),
        max_cost=flags.max_cost,
        min_score=flags.min_score,
        ignore_case=flags.smart_case or not flags.case_sensitive,
        smart_case=flags.smart_case,
        whole_words=flags.whole_words,
        whole_lines=flags.whole_lines,
        within_line=flags.within_line,
        inexact=flags.inexact,
        transitive=flags.transitive,
        regex=flags.regex,
        sounds_like=flags.sounds_like,
        any_order=flags.any_order,
        within=flags.within,
        words=lines_of(flags.words or []),
        language=flags.language,
        person=inputs.people,
        reprints=flags.reprints or (),
        name_forms=flags.name_forms or (),
        and_=[*map(as_text, flags.required or ())],
        and_person=[*map(as_text, flags.required_people or ())],
        word_forms=flags.word_forms or (),
        andnot=[*map(as_text, flags.forbidden or ())],
        local_score=flags.local_score or view is View.QUIET,
        sort=sort,
        top=None if view in _SUMMARIES else flags.top,
        max_count=_max_count(flags, view),
        include=flags.include or (),
        exclude=flags.exclude or (),
        exclude_dir=flags.exclude_dir or (),
        encoding=flags.encoding,
        format=flags.format,
        field=flags.field and as_text(flags.field),
        binary_as_text=flags.binary_as_text,
        use_index=not flags.no_index,
        follow_links=flags.follow_links,
        globs=flags.globs or (),
        reread=flags.reread,
        check_scans=flags.check_scans,
        ocr_model=flags.ocr_model,
        queries=flags.queries or (),
        capitals=flags.capitals,
        seen=flags.seen or (),
    )


def _max_count(flags: Flags, view: View) -> int | None:
    # To grep, a negative count means no limit.
    limit = flags.max_count if flags.max_count is not None and flags.max_count >= 0 else None
    return 1 if view in (View.QUIET, View.FILES) and limit != 0 else limit
