"""The arguments of `inkgrep`. Its help has them in groups, from the everyday to the rare."""

from enum import StrEnum
from typing import Annotated, Any, NamedTuple, get_args

from inkgrep.corpus.cores import MOST_JOBS
from inkgrep.corpus.formats import FORMATS
from inkgrep.match.options import DEFAULT_MIN_SCORE
from inkgrep.pipeline.job import WIDEST, Order
from inkgrep.pipeline.sink import Period

SUMMARY = "grep for text that a machine misread."
ABOUT = (
    "Finds PATTERN in OCR text, best hits first, even where letters were misread or the word was broken over "
    "a line end. Folders are searched in depth. With no PATH: standard input if piped, else the current "
    "folder."
)
EXAMPLES = (
    "inkgrep Billington papers/",
    "inkgrep --variants Billington papers/",
    "inkgrep --explain --inexact --top 5 Billington papers/",
    "inkgrep --person 'William Harker' --and bankrupt papers/",
    "inkgrep --timeline month Lusitania papers/",
    "inkgrep --queries places.csv --count-by label,month papers/",
    "inkgrep --csv --width 20 -f surnames.txt batch.tar.gz > hits.csv",
    "inkgrep --reread Billington scans/",
    "inkgrep --html report.html Billington alto/",
)
STATUS = "The exit status is 0 if there were hits, 1 if there were none, and 2 if there was trouble."

EVERYDAY = "Everyday"
QUESTIONS = "People, pages and dates"
PATTERNS = "Patterns and matching"
MODES = "Other ways to match"
SCANS = "Scans"
HITS = "Hits as data"
GREP = "As in grep"
FILES = "Files"
RUNNING = "Running"
RARE = "Seldom needed"
_GROUPS = (EVERYDAY, QUESTIONS, PATTERNS, MODES, SCANS, HITS, GREP, FILES, RUNNING, RARE)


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
    def label(self) -> str:
        """The names as help gives them: `-s, --case-sensitive / -i, --ignore-case`."""
        sides = zip(*(name.split("/") for name in self.names), strict=True)
        return " / ".join(", ".join(side) for side in sides)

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
            "rank (the default), date, path, cost, normalized, or file, which streams, as a pipe does.",
        ),
    ] = None

    people: Annotated[
        _Texts,
        Option(
            EVERYDAY,
            "--person NAME",
            "Find a person, however the name is printed: Wm. Harker, or HARKER, William. May be repeated.",
        ),
    ] = None
    name_forms: Annotated[
        _Texts,
        Option(RARE, "--name-forms FILE", "Add to or replace the forms of names that --person knows."),
    ] = None
    word_forms: Annotated[
        _Texts,
        Option(
            RARE, "--word-forms FILE", "Add to or replace the other spellings and abbreviations; or: none."
        ),
    ] = None
    reprints: Annotated[
        _Texts,
        Option(
            QUESTIONS,
            "--reprints FILE",
            "Find what prints much of the passage in FILE. The score is the share that it covers.",
        ),
    ] = None
    required: Annotated[
        _Texts, Option(QUESTIONS, "--and PATTERN", "Only hits on pages that also have this; may be repeated.")
    ] = None
    required_people: Annotated[
        _Texts,
        Option(
            QUESTIONS, "--and-person NAME", "Only hits on pages that also name this person; may be repeated."
        ),
    ] = None
    forbidden: Annotated[
        _Texts, Option(QUESTIONS, "--andnot PATTERN", "Only hits on pages that lack this; may be repeated.")
    ] = None
    width: Annotated[
        int | None,
        Option(
            QUESTIONS,
            "--width N",
            "Give N words on each side of a hit, across line ends.",
            least=1,
            most=WIDEST,
        ),
    ] = None
    timeline: Annotated[
        Period | None,
        Option(
            QUESTIONS, "--timeline PERIOD", "Count the hits by day, month or year. Dates come from the paths."
        ),
    ] = None
    queries: Annotated[
        _Texts,
        Option(
            QUESTIONS,
            "--queries TABLE",
            "Patterns from a CSV, TSV or xlsx table with the columns pattern, and perhaps label and kind.",
        ),
    ] = None
    count_by: Annotated[
        str | None,
        Option(
            QUESTIONS,
            "--count-by KEY,...",
            "A table of hits and pages by label, day, month, year, source, or a field of the records.",
        ),
    ] = None
    source: Annotated[
        str | None,
        Option(
            QUESTIONS,
            "--source REGEX",
            "For --count-by: its group finds the source, such as a title, in a path.",
        ),
    ] = None
    seen: Annotated[
        _Texts, Option(QUESTIONS, "--seen FILE", "Leave out the hits of this earlier CSV or JSON output.")
    ] = None
    date_field: Annotated[
        str | None,
        Option(QUESTIONS, "--date-field NAME", "With --field: take dates from this field instead."),
    ] = None

    patterns: Annotated[_Texts, Option(PATTERNS, "-e --regexp PATTERN", "A pattern; may be repeated.")] = None
    pattern_files: Annotated[
        _Texts, Option(EVERYDAY, "-f --file FILE", "Patterns, one a line; - is standard input.")
    ] = None
    case_sensitive: Annotated[
        bool,
        Option(PATTERNS, "-s/-i --case-sensitive/--ignore-case", "Respect case, or ignore it (the default)."),
    ] = False
    smart_case: Annotated[
        bool, Option(PATTERNS, "-S --smart-case", "Respect case if a pattern has a capital.")
    ] = False
    capitals: Annotated[
        bool, Option(PATTERNS, "--capitals", "Reading finds Reading and READING, but not reading.")
    ] = False
    whole_lines: Annotated[bool, Option(PATTERNS, "-x --line-regexp", "Match whole lines only.")] = False
    within_line: Annotated[bool, Option(RARE, "--within-line", "Never match across a line end.")] = False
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
            RARE,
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
    transitive: Annotated[bool, Option(RARE, "--transitive", "Allow one confusion on top of another.")] = (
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

    reread: Annotated[
        bool,
        Option(
            EVERYDAY,
            "--reread",
            "Read each page's scan again, and search both texts. Also reads scans with no text. Slow, once.",
        ),
    ] = False
    check_scans: Annotated[
        bool, Option(SCANS, "--check-scans", "Look at each doubtful match on its scan, and score it by that.")
    ] = False
    ocr_model: Annotated[
        str | None,
        Option(RARE, "--ocr-model MODEL", "Read scans with this ONNX file, or with tesseract:LANGUAGE."),
    ] = None

    json: Annotated[bool, Option(EVERYDAY, "--json", "One JSON object a hit.")] = False
    csv: Annotated[bool, Option(EVERYDAY, "--csv", "One CSV row a hit.")] = False
    html: Annotated[
        str | None, Option(EVERYDAY, "--html FILE", "Write a report, with clippings of the scans.")
    ] = None
    or_query: Annotated[
        bool, Option(HITS, "--or-query", "The variants as an OR query for a hosted archive.")
    ] = False
    keep: Annotated[
        _Texts,
        Option(HITS, "--keep FIELD", "With --field: give this field of each record too; may be repeated."),
    ] = None
    images: Annotated[bool, Option(HITS, "--images", "Give the path of each hit's scan.")] = False

    line_numbers: Annotated[bool, Option(GREP, "-n --line-number", "Number the lines.")] = False
    column: Annotated[bool, Option(GREP, "--column", "Give the line, and the column of its first hit.")] = (
        False
    )
    vimgrep: Annotated[bool, Option(GREP, "--vimgrep", "Print path:line:column:text for each hit.")] = False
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
        int | None, Option(GREP, "-C --context N", "Print N lines before and after. So does -N.", least=0)
    ] = None
    null: Annotated[bool, Option(RARE, "-Z --null", "End file names with NUL, for xargs -0.")] = False
    label: Annotated[str | None, Option(RARE, "--label NAME", "The name to show for standard input.")] = None
    no_messages: Annotated[
        bool, Option(RARE, "--no-messages", "Say nothing of files that cannot be read.")
    ] = False
    line_buffered: Annotated[
        bool, Option(RARE, "--line-buffered", "Print the hits of any pipe as they come, unranked.")
    ] = False
    colour: Annotated[
        When, Option(GREP, "--color --colour WHEN", "auto, always or never. auto honours NO_COLOR.")
    ] = When.AUTO

    include: Annotated[_Texts, Option(FILES, "--include GLOB", "Search only files with such a name.")] = None
    exclude: Annotated[_Texts, Option(FILES, "--exclude GLOB", "Skip files with such a name.")] = None
    exclude_dir: Annotated[_Texts, Option(FILES, "--exclude-dir GLOB", "Skip folders with such a name.")] = (
        None
    )
    globs: Annotated[
        _Texts, Option(FILES, "-g --glob GLOB", "Search only such paths, or with ! skip them, as in ripgrep.")
    ] = None
    files_from: Annotated[
        _Texts,
        Option(
            FILES,
            "--files-from FILE",
            "Search the paths in FILE, one a line or ended by NUL; - is standard input.",
        ),
    ] = None
    recursive: Annotated[
        bool,
        Option(
            FILES,
            "-r --recursive",
            "With no PATH, search the current folder even if input is piped.",
        ),
    ] = False
    follow_links: Annotated[
        bool, Option(RARE, "-R --dereference-recursive", "As -r, and follow symbolic links inside folders.")
    ] = False
    skip_binary: Annotated[bool, Option(RARE, "-I", "Take binary files to have no hits.")] = False
    binary_as_text: Annotated[bool, Option(RARE, "-a --text", "Search binary files as text.")] = False
    encoding: Annotated[
        str | None, Option(FILES, "--encoding NAME", "The files' encoding. Default: detected.")
    ] = None
    format: Annotated[
        str | None, Option(RARE, "--format NAME", f"{', '.join(FORMATS)}. Default: detected.")
    ] = None
    field: Annotated[
        str | None, Option(FILES, "--field NAME", "Search this field of JSON, CSV or Parquet records.")
    ] = None
    no_index: Annotated[
        bool, Option(RARE, "--no-index", "Read the files even where an index holds their text.")
    ] = False

    jobs: Annotated[
        int | None, Option(RUNNING, "-j --jobs N", "Use N cores. Default: all.", least=1, most=MOST_JOBS)
    ] = None
    scheduler: Annotated[
        str | None, Option(RARE, "--scheduler ADDRESS", "Search on the Dask cluster at this address.")
    ] = None
    stats: Annotated[
        bool, Option(RUNNING, "--stats", "Say on standard error what was searched and skipped.")
    ] = False
    no_config: Annotated[
        bool, Option(RARE, "--no-config", "Ignore the file of default options that INKGREP_CONFIG names.")
    ] = False
    man_page: Annotated[bool, Option(RARE, "--man-page", "Print the manual page, for `man -l -`.")] = False
    version: Annotated[bool, Option(RARE, "-V --version", "Name the version and the kernel in use.")] = False


def options() -> list[tuple[str, Any, Option]]:
    """Each option, with the name and the type of its field, in the order of the help."""
    hints = [(field, get_args(hint)) for field, hint in Flags.__annotations__.items() if field != "arguments"]
    each = [(field, kind, option) for field, (kind, option) in hints]
    return sorted(each, key=lambda entry: _GROUPS.index(entry[2].group))
