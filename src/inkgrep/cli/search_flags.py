"""The arguments of `inkgrep`, in the order of its help."""

from enum import StrEnum
from typing import Annotated, Any, NamedTuple

import typer

from inkgrep.corpus.formats import FORMATS
from inkgrep.search.job import Order
from inkgrep.search.local import MOST_JOBS

EVERYDAY = "Everyday"
PATTERNS = "Patterns and matching"
MODES = "Other ways to match"
HITS = "Hits as data"
GREP = "As in grep"
FILES = "Files"
RUNNING = "Running"


class When(StrEnum):
    AUTO = "auto"
    ALWAYS = "always"
    NEVER = "never"


def _option(group: str, names: str, help: str, **settings: Any) -> Any:
    """`names` is as in the help: `-k --max-cost COST`."""
    words = names.split()
    metavar = None if words[-1].startswith("-") else words.pop()
    return typer.Option(
        *words, help=help, metavar=metavar, rich_help_panel=group, show_default=False, **settings
    )


_Texts = list[str] | None


class Flags(NamedTuple):
    arguments: Annotated[_Texts, typer.Argument(metavar="PATTERN [PATH...]", hidden=True)] = None

    max_cost: Annotated[
        float | None,
        _option(
            EVERYDAY,
            "-k --max-cost COST",
            "Report every match that costs at most COST, likely or not. An unexplained wrong letter costs 1.",
        ),
    ] = None
    min_score: Annotated[
        float | None,
        _option(
            EVERYDAY,
            "--min-score SCORE",
            "Report hits with at least this score, from 0 to 1. Lower finds more. Default: 0.5.",
        ),
    ] = None
    whole_words: Annotated[bool, _option(EVERYDAY, "-w --word-regexp", "Match whole words only.")] = False
    top: Annotated[int | None, _option(EVERYDAY, "--top N", "Show only the best N.", min=1)] = None
    inexact: Annotated[bool, _option(EVERYDAY, "--inexact", "Show only what grep -iF would miss.")] = False
    variants: Annotated[
        bool, _option(EVERYDAY, "--variants", "List each spelling found, with its count and score.")
    ] = False
    explain: Annotated[
        bool, _option(EVERYDAY, "--explain", "Draw the pattern above each hit, edit by edit, with costs.")
    ] = False
    sort: Annotated[
        Order | None,
        _option(
            EVERYDAY,
            "--sort ORDER",
            "rank, cost, normalized, or file, which streams. Default: rank, but file for standard input.",
        ),
    ] = None

    patterns: Annotated[_Texts, _option(PATTERNS, "-e --regexp PATTERN", "A pattern; may be repeated.")] = (
        None
    )
    pattern_files: Annotated[
        _Texts, _option(PATTERNS, "-f --file FILE", "Patterns, one a line; - is standard input.")
    ] = None
    case_sensitive: Annotated[
        bool,
        _option(
            PATTERNS, "-s/-i --case-sensitive/--ignore-case", "Respect case, or ignore it (the default)."
        ),
    ] = False
    within_line: Annotated[bool, _option(PATTERNS, "--within-line", "Never match across a line end.")] = False
    confusions: Annotated[
        _Texts,
        _option(
            PATTERNS,
            "--confusions LIST",
            "A list, by name or file, in place of the default; may be repeated. none is plain edit distance.",
        ),
    ] = None
    words: Annotated[
        _Texts, _option(PATTERNS, "--words FILE", "Words and names to count as real, one a line.")
    ] = None

    any_order: Annotated[bool, _option(MODES, "--any-order", "Match the pattern's words in any order.")] = (
        False
    )
    within: Annotated[
        int | None, _option(MODES, "--within N", "With --any-order: N other words may stand between.", min=0)
    ] = None
    sounds_like: Annotated[
        bool, _option(MODES, "--sounds-like", "Match spellings that sound the same, misread or not.")
    ] = False
    transitive: Annotated[bool, _option(MODES, "--transitive", "Allow one confusion on top of another.")] = (
        False
    )
    regex: Annotated[
        bool,
        _option(
            MODES,
            "-E/-F --extended-regexp/--fixed-strings",
            "Patterns are regular expressions, or literal text (the default).",
        ),
    ] = False

    json: Annotated[bool, _option(HITS, "--json", "One JSON object a hit.")] = False
    csv: Annotated[bool, _option(HITS, "--csv", "One CSV row a hit.")] = False
    html: Annotated[
        str | None, _option(HITS, "--html FILE", "Write a report, with clippings of the scans.")
    ] = None
    or_query: Annotated[
        bool, _option(HITS, "--or-query", "The variants as an OR query for a hosted archive.")
    ] = False

    line_numbers: Annotated[bool, _option(GREP, "-n --line-number", "Number the lines.")] = False
    names: Annotated[
        bool | None,
        _option(
            GREP, "-H/-h --with-filename/--no-filename", "Put the file's name before each line, or never."
        ),
    ] = None
    only_matching: Annotated[bool, _option(GREP, "-o --only-matching", "Print only the hits.")] = False
    counts: Annotated[bool, _option(GREP, "-c --count", "Count the matching lines of each file.")] = False
    list_files: Annotated[
        bool | None,
        _option(
            GREP,
            "-l/-L --files-with-matches/--files-without-match",
            "Name the files with a hit, or with none.",
        ),
    ] = None
    quiet: Annotated[bool, _option(GREP, "-q --quiet", "Print nothing; stop at the first hit.")] = False
    invert: Annotated[bool, _option(GREP, "-v --invert-match", "Select the lines without a hit.")] = False
    max_count: Annotated[
        int | None, _option(GREP, "-m --max-count N", "Stop each file after N matching lines.")
    ] = None
    after: Annotated[
        int | None, _option(GREP, "-A --after-context N", "Print N lines after each hit.", min=0)
    ] = None
    before: Annotated[
        int | None, _option(GREP, "-B --before-context N", "Print N lines before each hit.", min=0)
    ] = None
    around: Annotated[
        int | None, _option(GREP, "-C --context N", "Print N lines before and after.", min=0)
    ] = None
    null: Annotated[bool, _option(GREP, "-Z --null", "End file names with NUL, for xargs -0.")] = False
    colour: Annotated[
        When, _option(GREP, "--color --colour WHEN", "auto, always or never. auto honours NO_COLOR.")
    ] = When.AUTO

    include: Annotated[_Texts, _option(FILES, "--include GLOB", "Search only files with such a name.")] = None
    exclude: Annotated[_Texts, _option(FILES, "--exclude GLOB", "Skip files with such a name.")] = None
    exclude_dir: Annotated[_Texts, _option(FILES, "--exclude-dir GLOB", "Skip folders with such a name.")] = (
        None
    )
    recursive: Annotated[
        bool,
        _option(
            FILES,
            "-r --recursive",
            "With no PATH, search the current folder even if input is piped.",
        ),
    ] = False
    binary_as_text: Annotated[bool, _option(FILES, "-a --text", "Search binary files as text.")] = False
    encoding: Annotated[
        str | None, _option(FILES, "--encoding NAME", "The files' encoding. Default: detected.")
    ] = None
    format: Annotated[
        str | None, _option(FILES, "--format NAME", f"{', '.join(FORMATS)}. Default: detected.")
    ] = None
    field: Annotated[
        str | None, _option(FILES, "--field NAME", "Search this field of JSON Lines or CSV records.")
    ] = None
    no_index: Annotated[
        bool, _option(FILES, "--no-index", "Read the files even where an index holds their text.")
    ] = False

    jobs: Annotated[
        int | None, _option(RUNNING, "-j --jobs N", "Use N cores. Default: all.", min=1, max=MOST_JOBS)
    ] = None
    stats: Annotated[
        bool, _option(RUNNING, "--stats", "Say on standard error what was searched and skipped.")
    ] = False
    version: Annotated[bool, _option(RUNNING, "-V --version", "Name the version and the kernel in use.")] = (
        False
    )
