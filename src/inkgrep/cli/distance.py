"""inkgrep-distance: any of the distances between two strings, with the alignment."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated

import typer

from inkgrep.cli.plain_help import PlainCommand, plain_app
from inkgrep.cli.running import TROUBLE, colour_is_welcome, complain, run
from inkgrep.cli.version import VersionFlag
from inkgrep.confusions.load import DEFAULT_LIST
from inkgrep.confusions.textfile import read_table
from inkgrep.corpus.names import as_text
from inkgrep.errors import InkgrepError
from inkgrep.measures.registry import DEFAULT_METRIC, METRICS, CrossDomainOptions, DistanceOptions, Measure
from inkgrep.output.measures.report import DistanceReport

app = plain_app()

_COLUMNS = ("truth", "ocr")
_EXAMPLES = """\b
Examples:
  inkgrep-distance Billington Billmgton
  inkgrep-distance bone brown --metric levenshtein --table
  inkgrep-distance abbb aaab --metric normalized --substitution 3 --indel 2
  inkgrep-distance "Alicante University" "University of Alicante" --metric idwp
  inkgrep-distance throu9h threw --metric cross-domain
  inkgrep-distance --pairs names.tsv --json
"""


@app.command(cls=PlainCommand, epilog=_EXAMPLES)
def measure(
    a: Annotated[str | None, typer.Argument(metavar="A", help="What was printed.")] = None,
    b: Annotated[str | None, typer.Argument(metavar="B", help="What was read.")] = None,
    metric: Annotated[
        str, typer.Option(metavar="NAME", help=f"One of {', '.join(METRICS)}.")
    ] = DEFAULT_METRIC,
    confusions: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LIST",
            help="A confusion list, by name or file; may be repeated. Without it, levenshtein, normalized "
            "and idwp use plain costs, and the others use shapes.",
        ),
    ] = None,
    substitution: Annotated[
        float | None, typer.Option(metavar="COST", help="The cost of an unlisted substitution.")
    ] = None,
    indel: Annotated[
        float | None, typer.Option(metavar="COST", help="The cost of an unlisted insertion or deletion.")
    ] = None,
    accent: Annotated[
        float | None, typer.Option(metavar="COST", help="The cost of adding, losing or changing an accent.")
    ] = None,
    case_sensitive: Annotated[bool, typer.Option("--case-sensitive", "-s", help="Respect case.")] = False,
    verbatim: Annotated[
        bool, typer.Option("--verbatim", help="Compare code points: fold no case, ligature or white space.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object for each pair.")] = False,
    table: Annotated[bool, typer.Option("--table", help="Show the dynamic-programming table too.")] = False,
    pairs: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="Measure each row of a table (- for standard input): the columns that a header names truth "
            "and ocr, or else the first two of a TSV file.",
        ),
    ] = None,
    transcription: Annotated[
        list[str] | None,
        typer.Option(
            metavar="RULES",
            help="cross-domain: spelling-to-sound rules, english or a file. Give it twice for different "
            "rules for A and B.",
        ),
    ] = None,
    sound_confusions: Annotated[
        list[str] | None,
        typer.Option(metavar="LIST", help="cross-domain: the costs of edits between sounds."),
    ] = None,
    edits: Annotated[
        str, typer.Option(metavar="WHERE", help="cross-domain: allow edits in spelling, in sound, or both.")
    ] = "both",
    piece_length: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="cross-domain: at most N characters stand for one spelling. For long strings."
        ),
    ] = None,
    version: VersionFlag = False,
) -> None:
    """Measure how far B is from A. A terminal shows the alignment; a pipe gets the number alone.

    The default costs are those of each measure's paper. A search uses learned costs, which differ: for its
    price, give --metric edrc --confusions default.
    """
    cross = CrossDomainOptions(transcription or None, sound_confusions or None, edits, piece_length)
    options = DistanceOptions(
        metric, confusions or None, substitution, indel, accent, not case_sensitive, verbatim, cross
    )
    terminal, colour = sys.stdout.isatty(), colour_is_welcome()
    report = DistanceReport(metric, as_json, table, terminal, colour, shutil.get_terminal_size().columns)
    if pairs is None and a is not None and b is not None:
        a, b = as_text(a), as_text(b)
        result = Measure(options).between(a, b)
        print(*report.alone(a, b, result), sep="\n")
        if terminal and not as_json and options == DistanceOptions(cross=cross):
            _compare_with_a_search(a, b, result.value)
    elif pairs is not None and a is None:
        _measure_file(pairs, Measure(options), report)
    else:
        raise InkgrepError("give two strings, or --pairs FILE and no string; --help has examples")


def _compare_with_a_search(a: str, b: str, value: float) -> None:
    """Whoever checks a hit's cost here would otherwise meet another number, with no word of why."""
    with suppress(InkgrepError):  # The strings may be too long for the second measure.
        searched = Measure(DistanceOptions("edrc", DEFAULT_LIST)).between(a, b).value
        if round(searched - value, 3):
            print(
                f"\nThese are the costs of the list shapes. A search uses learned costs, and gives "
                f"{round(searched, 3):g}:\nsee --metric edrc --confusions {DEFAULT_LIST}"
            )


def _measure_file(path: str, measure: Measure, report: DistanceReport) -> None:
    """A pair that is refused keeps its place in the output, so that the rest stay in step with the file."""
    failed = False
    for line, a, b in list(_pairs(path)):
        try:
            print(*report.among_many(a, b, measure.between(a, b)), sep="\n")
        except InkgrepError as error:
            complain(f"{path}:{line}: {error}")
            print(report.refused(a, b, str(error)))
            failed = True
    if failed:
        raise typer.Exit(TROUBLE)


def _pairs(path: str) -> Iterator[tuple[int, str, str]]:
    table = read_table("/dev/stdin" if path == "-" else path, _COLUMNS)
    # Either word may also be one of the strings to measure.
    if not table.has_header and {name.casefold() for name in table.names} & set(_COLUMNS):
        complain(
            f"{path}: no header names both truth and ocr, so the first two columns of every row are used"
        )
    padded = False
    for line, cells, fault, blank, _ in table.rows():
        if fault:
            remedy = (
                "put quotes round a cell that holds a delimiter or a quote"
                if table.has_header
                else "put a tab between the strings, or name the columns truth and ocr in a header"
            )
            raise InkgrepError(f"{path}:{line}: the record {fault}; {remedy}")
        if blank and table.has_header:
            continue
        if not padded and any(cell.strip() not in (cell, "") for cell in cells):
            complain(
                f"{path}:{line}: a space at the edge of a cell counts as part of its string, here and below"
            )
            padded = True
        yield line, cells[0], cells[1]


def main() -> int:
    return run(app)
