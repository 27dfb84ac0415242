"""Which output the flags ask for, and the sink that feeds it."""

import sys
from enum import Enum, auto
from typing import TYPE_CHECKING

from inkgrep.cli.running import colour_is_welcome
from inkgrep.cli.search.flags import Flags, When
from inkgrep.corpus.names import as_text
from inkgrep.output.hits.grep import Counts, FileNames, GrepLines, GrepStyle
from inkgrep.pipeline.sink import Needs, Period, Sink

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
    TIMELINE = auto()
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
        View.TIMELINE: flags.timeline,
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
    of_hits = needs._replace(
        reread=flags.reread,
        hits=True,
        reasons=flags.explain,
        width=flags.width or 0,
        fields=tuple(dict.fromkeys(map(as_text, flags.keep or ()))),
        images=flags.images,
    )
    date_field = flags.date_field and as_text(flags.date_field)
    match view:
        case View.FILES:
            return FileNames(style, bool(flags.list_files), needs)
        case View.COUNTS:
            return Counts(style, needs)
        case View.VARIANTS:
            return Sink(needs._replace(spellings=True))
        case View.REPORT:
            return Sink(of_hits._replace(period=flags.timeline or Period.YEAR, date_field=date_field))
        case View.TIMELINE:
            return Sink(needs._replace(period=flags.timeline, date_field=date_field))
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


def data_sink(flags: Flags, needs: Needs) -> "JsonLines | CsvRows":
    if flags.json:
        from inkgrep.output.hits.json_lines import JsonLines

        return JsonLines(needs)
    from inkgrep.output.hits.spreadsheet import CsvRows

    return CsvRows(needs)
