"""Which output the flags ask for, and the sink that feeds it."""

import sys
from enum import Enum, auto
from typing import TYPE_CHECKING

from inkgrep.api.options import counting_needs
from inkgrep.cli.running import colour_is_welcome
from inkgrep.cli.search.flags import Flags, When
from inkgrep.corpus.names import as_text
from inkgrep.output.hits.grep import Counts, FileNames, GrepLines, GrepStyle
from inkgrep.pipeline.job import Order
from inkgrep.pipeline.sink import Needs, Period, Sink

if TYPE_CHECKING:
    from inkgrep.output.hits.json_lines import JsonLines
    from inkgrep.output.hits.spreadsheet import CsvRows

_DOUBTFUL_SHOWN = 5
# The words that the report shows on each side of a hit: some four lines of a newspaper's column.
_REPORT_WIDTH = 30


class View(Enum):
    QUIET = auto()
    FILES = auto()
    COUNTS = auto()
    VARIANTS = auto()
    REPORT = auto()
    TABLE = auto()
    DATA = auto()
    HITS = auto()
    CONCORDANCE = auto()
    LINES = auto()


def view_of(flags: Flags, terminal: bool) -> View:
    whole_lines = flags.only_matching or flags.invert or context_of(flags)
    like_grep = whole_lines or flags.null or flags.names is False or flags.vimgrep or flags.column
    choices = {
        View.QUIET: flags.quiet and flags.html is None,
        View.FILES: flags.list_files is not None,
        View.COUNTS: flags.counts,
        View.VARIANTS: flags.variants or flags.or_query,
        View.REPORT: flags.html is not None,
        View.TABLE: flags.timeline or flags.count_by is not None,
        View.DATA: flags.json or flags.csv,
        View.HITS: flags.explain or (terminal and not like_grep),
        View.CONCORDANCE: flags.width and not whole_lines,
    }
    return next((view for view, chosen in choices.items() if chosen), View.LINES)


def context_of(flags: Flags) -> tuple[int, int] | None:
    if flags.before is None and flags.after is None and flags.around is None:
        return None
    before, after = (
        min((flags.around or 0) if lines is None else lines, sys.maxsize)
        for lines in (flags.before, flags.after)
    )
    return before, after


def style_of(flags: Flags, lone: str | None, terminal: bool) -> GrepStyle:
    """`lone` is the name of the only path, if there is only one."""
    colour = colour_is_welcome() if flags.colour is When.AUTO else flags.colour is When.ALWAYS
    if flags.vimgrep and flags.colour is When.AUTO:
        colour = False
    return GrepStyle(
        names=flags.names is not False,
        # The members of a lone folder or archive have other paths than it has, and so are named.
        unnamed=lone if flags.names is None and not flags.vimgrep else None,
        numbers=flags.line_numbers or flags.column or flags.vimgrep,
        columns=flags.column or flags.vimgrep,
        null=flags.null,
        colour=colour,
        harmless=terminal or colour,
    )


def sink_of(flags: Flags, view: View, style: GrepStyle, terminal: bool) -> Sink:
    needs = Needs(languages=flags.stats)
    is_dated = view is View.DATA or flags.sort is Order.DATE
    if flags.date_field and (view in (View.REPORT, View.TABLE) or (is_dated and flags.field)):
        needs = needs._replace(date_field=as_text(flags.date_field))
    of_hits = needs._replace(
        reread=flags.reread,
        hits=True,
        reasons=flags.explain,
        width=flags.width or 0,
        fields=tuple(dict.fromkeys(map(as_text, flags.keep or ()))),
        images=flags.images,
        labels=bool(flags.queries),
    )
    match view:
        case View.FILES:
            return FileNames(style, bool(flags.list_files), needs)
        case View.COUNTS:
            return Counts(style, needs)
        case View.VARIANTS:
            return Sink(needs._replace(spellings=True))
        case View.REPORT:
            return Sink(_counting(flags, of_hits._replace(width=flags.width or _REPORT_WIDTH, dates=True)))
        case View.TABLE:
            return Sink(_counting(flags, needs))
        case View.DATA:
            return data_sink(flags, of_hits)
        case View.HITS:
            return Sink(of_hits._replace(doubtful=_DOUBTFUL_SHOWN * (terminal and flags.max_count is None)))
        case View.CONCORDANCE:
            from inkgrep.output.hits.concordance import Concordance

            return Concordance(style, needs._replace(width=of_hits.width))
        case View.LINES:
            needs = needs._replace(reread=flags.reread)
            return GrepLines(style, needs, only_matching=flags.only_matching, every_hit=flags.vimgrep)
    return Sink(needs)


def _counting(flags: Flags, needs: Needs) -> Needs:
    by = [flags.timeline or Period.YEAR] if flags.count_by is None else as_text(flags.count_by)
    counted = counting_needs(by, flags.source)
    return needs._replace(count_by=counted.count_by, source=counted.source)


def data_sink(flags: Flags, needs: Needs) -> "JsonLines | CsvRows":
    if flags.json:
        from inkgrep.output.hits.json_lines import JsonLines

        return JsonLines(needs)
    from inkgrep.output.hits.spreadsheet import CsvRows

    return CsvRows(needs)
