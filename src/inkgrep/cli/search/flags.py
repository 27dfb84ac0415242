"""The arguments of `inkgrep`, in the order of its help."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any, NamedTuple, get_args

from inkgrep.corpus.cores import MOST_JOBS
from inkgrep.corpus.formats import FORMATS
from inkgrep.match.options import DEFAULT_MIN_SCORE
from inkgrep.pipeline.job import Order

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


class Option(NamedTuple):
    """`usage` is the names, then what the value is called, if it takes one: `-k --max-cost COST`.

    In `-s/-i`, the second name turns off what the first turns on.
    """

    group: str
    usage: str
    help: str
    least: int | None = None
    most: int | None = None

    @property
    def names(self) -> list[str]:
        return [word for word in self.usage.split() if word.startswith("-")]

    @property
    def value_name(self) -> str | None:
        return None if (last := self.usage.split()[-1]).startswith("-") else last


_Texts = list[str] | None


class Flags(NamedTuple):
    arguments: _Texts = None

    max_cost: Annotated[
        float | None,
        Option(
            EVERYDAY,
            "-k --max-cost COST",
            "Report every match that costs at most COST, likely or not. An unexplained wrong letter costs 1.",
        ),
    ] = None
    min_score: Annotated[
        float | None,
        Option(
            EVERYDAY,
            "--min-score SCORE",
            f"The least score of a hit, from 0 to 1. Lower finds more. Default: {DEFAULT_MIN_SCORE}.",
        ),
    ] = None
    whole_words: Annotated[bool, Option(EVERYDAY, "-w --word-regexp", "Match whole words only.")] = False
    top: Annotated[int | None, Option(EVERYDAY, "--top N", "Show only the best N.", least=1)] = None
    inexact: Annotated[bool, Option(EVERYDAY, "--inexact", "Show only what grep -iF would miss.")] = False
    variants: Annotated[
        bool, Option(EVERYDAY, "--variants", "List each spelling found, with its count and score.")
    ] = False
    explain: Annotated[
        bool, Option(EVERYDAY, "--explain", "Draw the pattern above each hit, edit by edit, with costs.")
    ] = False
    query: Annotated[
        bool,
        Option(
            EVERYDAY,
            "-Q --query",
            "Search on a screen, where you can accept and reject spellings. Give any pattern with -e.",
        ),
    ] = False
    sort: Annotated[
        Order | None,
        Option(
            EVERYDAY,
            "--sort ORDER",
            "rank, cost, normalized, or file, which streams. Default: rank, but file for standard input.",
        ),
    ] = None

    patterns: Annotated[_Texts, Option(PATTERNS, "-e --regexp PATTERN", "A pattern; may be repeated.")] = None
    pattern_files: Annotated[
        _Texts, Option(PATTERNS, "-f --file FILE", "Patterns, one a line; - is standard input.")
    ] = None
    case_sensitive: Annotated[
        bool,
        Option(PATTERNS, "-s/-i --case-sensitive/--ignore-case", "Respect case, or ignore it (the default)."),
    ] = False
    within_line: Annotated[bool, Option(PATTERNS, "--within-line", "Never match across a line end.")] = False
    confusions: Annotated[
        _Texts,
        Option(
            PATTERNS,
            "--confusions LIST",
            "A list, by name or file, in place of the default; may be repeated. none is plain edit distance.",
        ),
    ] = None
    words: Annotated[
        _Texts, Option(PATTERNS, "--words FILE", "Words and names to count as real, one a line.")
    ] = None
    language: Annotated[
        str | None,
        Option(PATTERNS, "--language CODE", "The text's language, such as de. Default: told from the text."),
    ] = None
    local_score: Annotated[
        bool,
        Option(
            PATTERNS,
            "--local-score",
            "Score each hit by the text near it alone, not by all that was searched.",
        ),
    ] = False

    any_order: Annotated[bool, Option(MODES, "--any-order", "Match the pattern's words in any order.")] = (
        False
    )
    within: Annotated[
        int | None, Option(MODES, "--within N", "With --any-order: N other words may stand between.", least=0)
    ] = None
    sounds_like: Annotated[
        bool, Option(MODES, "--sounds-like", "Match spellings that sound the same, misread or not.")
    ] = False
    transitive: Annotated[bool, Option(MODES, "--transitive", "Allow one confusion on top of another.")] = (
        False
    )
    regex: Annotated[
        bool,
        Option(
            MODES,
            "-E/-F --extended-regexp/--fixed-strings",
            "Patterns are regular expressions, or literal text (the default).",
        ),
    ] = False

    json: Annotated[bool, Option(HITS, "--json", "One JSON object a hit.")] = False
    csv: Annotated[bool, Option(HITS, "--csv", "One CSV row a hit.")] = False
    html: Annotated[
        str | None, Option(HITS, "--html FILE", "Write a report, with clippings of the scans.")
    ] = None
    or_query: Annotated[
        bool, Option(HITS, "--or-query", "The variants as an OR query for a hosted archive.")
    ] = False

    line_numbers: Annotated[bool, Option(GREP, "-n --line-number", "Number the lines.")] = False
    names: Annotated[
        bool | None,
        Option(
            GREP, "-H/-h --with-filename/--no-filename", "Put the file's name before each line, or never."
        ),
    ] = None
    only_matching: Annotated[bool, Option(GREP, "-o --only-matching", "Print only the hits.")] = False
    counts: Annotated[bool, Option(GREP, "-c --count", "Count the matching lines of each file.")] = False
    list_files: Annotated[
        bool | None,
        Option(
            GREP,
            "-l/-L --files-with-matches/--files-without-match",
            "Name the files with a hit, or with none.",
        ),
    ] = None
    quiet: Annotated[bool, Option(GREP, "-q --quiet", "Print nothing; stop at the first hit.")] = False
    invert: Annotated[bool, Option(GREP, "-v --invert-match", "Select the lines without a hit.")] = False
    max_count: Annotated[
        int | None, Option(GREP, "-m --max-count N", "Stop each file after N matching lines.")
    ] = None
    after: Annotated[
        int | None, Option(GREP, "-A --after-context N", "Print N lines after each hit.", least=0)
    ] = None
    before: Annotated[
        int | None, Option(GREP, "-B --before-context N", "Print N lines before each hit.", least=0)
    ] = None
    around: Annotated[
        int | None, Option(GREP, "-C --context N", "Print N lines before and after.", least=0)
    ] = None
    null: Annotated[bool, Option(GREP, "-Z --null", "End file names with NUL, for xargs -0.")] = False
    colour: Annotated[
        When, Option(GREP, "--color --colour WHEN", "auto, always or never. auto honours NO_COLOR.")
    ] = When.AUTO

    include: Annotated[_Texts, Option(FILES, "--include GLOB", "Search only files with such a name.")] = None
    exclude: Annotated[_Texts, Option(FILES, "--exclude GLOB", "Skip files with such a name.")] = None
    exclude_dir: Annotated[_Texts, Option(FILES, "--exclude-dir GLOB", "Skip folders with such a name.")] = (
        None
    )
    recursive: Annotated[
        bool,
        Option(
            FILES,
            "-r --recursive",
            "With no PATH, search the current folder even if input is piped.",
        ),
    ] = False
    binary_as_text: Annotated[bool, Option(FILES, "-a --text", "Search binary files as text.")] = False
    encoding: Annotated[
        str | None, Option(FILES, "--encoding NAME", "The files' encoding. Default: detected.")
    ] = None
    format: Annotated[
        str | None, Option(FILES, "--format NAME", f"{', '.join(FORMATS)}. Default: detected.")
    ] = None
    field: Annotated[
        str | None, Option(FILES, "--field NAME", "Search this field of JSON Lines or CSV records.")
    ] = None
    no_index: Annotated[
        bool, Option(FILES, "--no-index", "Read the files even where an index holds their text.")
    ] = False

    jobs: Annotated[
        int | None, Option(RUNNING, "-j --jobs N", "Use N cores. Default: all.", least=1, most=MOST_JOBS)
    ] = None
    scheduler: Annotated[
        str | None, Option(RUNNING, "--scheduler ADDRESS", "Search on the Dask cluster at this address.")
    ] = None
    stats: Annotated[
        bool, Option(RUNNING, "--stats", "Say on standard error what was searched and skipped.")
    ] = False
    version: Annotated[bool, Option(RUNNING, "-V --version", "Name the version and the kernel in use.")] = (
        False
    )


def options() -> Iterator[tuple[str, Any, Option]]:
    """Each option, with the name and the type of its field."""
    for field, hint in Flags.__annotations__.items():
        if field != "arguments":
            kind, option = get_args(hint)
            yield field, kind, option
