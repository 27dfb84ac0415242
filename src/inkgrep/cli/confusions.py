"""inkgrep-confusions: read, check, learn and judge confusion lists."""

import json
import os
import shlex
import shutil
import sys
from collections import Counter
from typing import Annotated

import typer

from inkgrep.cli.plain_help import PlainCommand, plain_app
from inkgrep.cli.running import TROUBLE, complain, run
from inkgrep.cli.version import VersionFlag
from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.finding import NO_LIST
from inkgrep.confusions.load import DEFAULT_LIST, load_confusions
from inkgrep.corpus.document import ReadOptions
from inkgrep.corpus.names import as_text
from inkgrep.corpus.read import check as check_reading
from inkgrep.errors import InkgrepError
from inkgrep.fitting import writing
from inkgrep.fitting.corrected import corpus_texts, corrected_texts, names_tables
from inkgrep.fitting.estimate import learn_briefly
from inkgrep.fitting.evidence import from_pairs
from inkgrep.fitting.review import slips
from inkgrep.fitting.uncorrected import believed, count_spellings, from_spellings
from inkgrep.output.lists import confusion_table, rule_count, table
from inkgrep.output.plain import printable
from inkgrep.output.quantities import counted
from inkgrep.scoring.languages.detection import detected_language
from inkgrep.scoring.languages.words import listed_language, needs_extra, word_frequencies

app = plain_app(
    no_args_is_help=True,
    help="Read, check, learn and judge the confusion lists that tell inkgrep how OCR errs.",
    epilog="""\b
Examples:
  inkgrep-confusions reject mine.yaml Billington Bullington
  inkgrep-confusions show --own mine.yaml
  inkgrep-confusions suggest ocr/ corrected/ -o mine.yaml
  inkgrep-confusions learn ocr/ corrected/ -o mine.yaml
  inkgrep-confusions evaluate ocr/ corrected/ --confusions default --confusions mine.yaml --show 10
""",
)

_ENDLESS = 10_000
_TELLING_WORDS = 100

_Paths = Annotated[list[str], typer.Argument(metavar="PATH...", help="The texts, in one of the forms above.")]
_NewFile = Annotated[str, typer.Argument(metavar="FILE", help="Where to write.")]
_Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]
_Start = Annotated[
    list[str] | None,
    typer.Option(
        "--from",
        "--confusions",
        metavar="LIST",
        help=f"The list to start from and extend; may be repeated; {NO_LIST} starts from nothing. "
        f"[default: {DEFAULT_LIST}]",
    ),
]
_OwnFile = Annotated[
    str, typer.Argument(metavar="LIST", help="A file of your own, which is made if it is new.")
]
_Pattern = Annotated[str, typer.Argument(metavar="PATTERN", help="What you search for.")]
_Spellings = Annotated[list[str], typer.Argument(metavar="SPELLING...", help="The text as the OCR has it.")]
_Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The encoding of the texts. [default: detected]")
]


@app.callback()
def options(version: VersionFlag = False) -> None:
    pass


@app.command(cls=PlainCommand)
def new(
    file: _NewFile,
    start: _Start = None,
    force: _Force = False,
) -> None:
    """Start a list of your own. It extends the default, and at first changes nothing."""
    start = start or [DEFAULT_LIST]
    _load(*start)
    if not force:
        writing.refuse_to_overwrite(file)
    _deliver(writing.new_list(writing.as_seen_from(file, start)), file)


@app.command("list", cls=PlainCommand)
def list_bundled() -> None:
    """Name the bundled lists."""
    rows = [
        (name, (_load(name).description or "Plain edit distance") + " (the default)" * (name == DEFAULT_LIST))
        for name in [*bundled_names(), NO_LIST]
    ]
    print(*table((), rows, _width()), sep="\n")


@app.command(cls=PlainCommand)
def show(
    lists: Annotated[
        list[str] | None, typer.Argument(metavar="[LIST...]", help="A bundled name or a file.")
    ] = None,
    own: Annotated[bool, typer.Option("--own", help="Leave out the rules that bundled lists give.")] = False,
) -> None:
    """Show a list as a table, with all that it extends and the file that each rule comes from.

    Several lists are merged, as a search would merge them.
    """
    for line in confusion_table(_load(*lists or ()), shutil.get_terminal_size().columns, own):
        print(line)


@app.command(cls=PlainCommand)
def copy(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A bundled list.")],
    file: _NewFile,
    force: _Force = False,
) -> None:
    """Copy a bundled list to a file, to edit its rules one by one. Most people want `new`."""
    if name not in bundled_names():
        raise InkgrepError(
            f"no bundled list to copy is named {name!r}; choose from {', '.join(bundled_names())}"
        )
    if not force:
        writing.refuse_to_overwrite(file)
    _deliver(writing.copied_list(name), file)


@app.command(cls=PlainCommand)
def check(files: Annotated[list[str], typer.Argument(metavar="FILE...", help="A list of your own.")]) -> None:
    """Look for mistakes in lists. The exit status is 2 if there is one."""
    status = 0
    for file in files:
        try:
            confusions = load_confusions(file)
        except InkgrepError as error:
            complain(str(error))
            status = TROUBLE
            continue
        warnings = [*confusions.warnings, *slips(file)]
        if not (confusions.detect_language or confusions.warnings or listed_language(confusions.language)):
            remedy = "; pip install 'inkgrep[languages]' brings one" * needs_extra(confusions.language)
            warnings.append(
                f"{file}: no word list for {confusions.language!r}, so the corpus's words stand in{remedy}"
            )
        verdict = f"loads, with {counted(len(warnings), 'warning')}" if warnings else "ok"
        print(printable(f"{file}: {verdict}, {counted(rule_count(confusions), 'rule')}"), flush=True)
        for warning in warnings:
            complain(warning)
    raise typer.Exit(status)


@app.command(cls=PlainCommand)
def accept(file: _OwnFile, pattern: _Pattern, spellings: _Spellings) -> None:
    """Make spellings always hits for a pattern, and learn from them."""
    _record(file, pattern, spellings, accepted=True)


@app.command(cls=PlainCommand)
def reject(file: _OwnFile, pattern: _Pattern, spellings: _Spellings) -> None:
    """Make spellings never hits for a pattern, and learn from them."""
    _record(file, pattern, spellings, accepted=False)


@app.command(cls=PlainCommand)
def suggest(
    paths: _Paths,
    output: Annotated[
        str | None, typer.Option("--output", "-o", metavar="FILE", help="Write the changes as a list.")
    ] = None,
    start: _Start = None,
    encoding: _Encoding = None,
    force: _Force = False,
) -> None:
    """Propose the ten changes that would help a list most.

    \b
    suggest OCR TRUTH    two files, or two folders of files with the same names
    suggest TABLE...     TSV, CSV, xlsx or ods files with the columns ocr and truth
    """
    from inkgrep.fitting import suggestions, wording

    start = start or [DEFAULT_LIST]
    starting_list, extends = _load(*start), writing.as_seen_from(output or "-", start)
    if output and not force:
        writing.refuse_to_overwrite(output)
    found = suggestions.suggest(corrected_texts(paths, _read_options(encoding), complain), starting_list)
    if output:
        changes = [(each.rule, each.learned.cost, wording.of_suggestion(each)) for each in found]
        _deliver(writing.suggested_list(changes, f"Suggested by: {_command_line()}", extends), output)
    if output != "-":
        lines = wording.suggestion_table(found, _width()) if found else [wording.NO_SUGGESTION]
        print(
            *lines, *[printable(f"Wrote {counted(len(found), 'rule')} to {output}.")] * bool(output), sep="\n"
        )


@app.command("learn", cls=PlainCommand)
def learn_list(
    paths: _Paths,
    output: Annotated[
        str, typer.Option("--output", "-o", metavar="FILE", help="Where to write the list.")
    ] = "-",
    start: _Start = None,
    uncorrected: Annotated[
        bool, typer.Option("--uncorrected", help="Take every PATH as OCR text with no corrections.")
    ] = False,
    language: Annotated[
        str | None,
        typer.Option(
            metavar="CODE", help="Such as en, fr or de. [default: the starting list's, or told from the text]"
        ),
    ] = None,
    description: Annotated[str | None, typer.Option(metavar="TEXT", help="What the list is for.")] = None,
    encoding: _Encoding = None,
    force: _Force = False,
) -> None:
    """Learn a list from OCR text, corrected or not.

    \b
    learn OCR TRUTH    two files, or two folders of files with the same names
    learn TABLE...     TSV, CSV, xlsx or ods files with the columns ocr and truth
    learn CORPUS       OCR text alone: rare spellings beside frequent words

    The OCR may be in any format that inkgrep searches, and its lines need not be those of the corrected text.
    """
    start = start or [DEFAULT_LIST]
    starting_list, options = _load(*start), _read_options(encoding)
    language = language and language.lower()
    extends = writing.as_seen_from(output, start)
    if not force:
        writing.refuse_to_overwrite(output)
    if uncorrected or (len(paths) == 1 and not names_tables(paths)):
        spellings = count_spellings(corpus_texts(paths, options, complain))
        evidence = from_spellings(
            spellings,
            word_frequencies(language or _language_of(spellings, starting_list)),
            starting_list,
        )
        source = f"{spellings.total():,} words of uncorrected OCR"
        rules, unseen = believed(evidence, starting_list), dict[str, float]()
        is_useless, misread = not spellings, sum(rule.seen for rule in rules.values())
    else:
        evidence = from_pairs(*corrected_texts(paths, options, complain))
        source = f"{evidence.words:,} corrected words"
        rules, unseen = learn_briefly(evidence, starting_list)
        is_useless, misread = not evidence.misread_words, evidence.misread_words
    if is_useless:
        raise InkgrepError(
            f"nothing to learn: found no misreading in {source}; give more text, "
            "and check that any corrected text belongs to the OCR text"
        )
    summary = f"Learned from {source}, with {misread:,} misreadings"
    text = writing.learned_list(
        rules,
        notes=[f"{summary}, by:", "  " + _command_line()],
        description=as_text(description) if description else f"Learned from {source}",
        extends=extends,
        language=language,
        unseen=unseen,
    )
    _deliver(text, output)
    if not rules and not unseen:
        complain(
            f"the {source} show no error to be clearly commoner than the starting list expects, "
            "so the new list changes no cost; a few corrected pages would show more"
        )
    elif output != "-":
        print(printable(f"{summary}. Wrote {counted(len(rules), 'rule')} to {output}."))


@app.command(cls=PlainCommand)
def evaluate(
    paths: _Paths,
    confusions: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LIST", help=f"A list to judge; repeat it to compare. [default: {DEFAULT_LIST}]"
        ),
    ] = None,
    min_score: Annotated[
        float | None, typer.Option(metavar="SCORE", min=0, max=1, help="As in a search.")
    ] = None,
    most: Annotated[
        int,
        typer.Option(
            "--show",
            metavar="N",
            min=0,
            help="List the N commonest missed and false words; for later lists, those gained and lost.",
        ),
    ] = 0,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object for each list.")] = False,
    encoding: _Encoding = None,
) -> None:
    """Measure precision, recall and F1 on corrected pages.

    \b
    evaluate OCR TRUTH    two files, or two folders of files with the same names
    evaluate TABLE...     TSV, CSV, xlsx or ods files with the columns ocr and truth

    Words of the corrected text are searched for in the OCR text, and only what exact search would miss
    counts. Use pages that the list was not learned from.
    """
    from inkgrep.fitting import comparison
    from inkgrep.fitting.evaluation import Trial

    lists = {name: _load(name) for name in confusions or [DEFAULT_LIST]}
    trial = Trial(
        pair for pairs in corrected_texts(paths, _read_options(encoding), complain) for pair in pairs
    )
    if not as_json:
        print(
            f"Searching for {len(trial.queries):,} words, garbled in {len(trial.garbled):,} places.",
            flush=True,
        )
    results = comparison.compare(trial, lists, min_score, most)
    print(*(map(json.dumps, results) if as_json else comparison.lines(results, _width())), sep="\n")


def _record(file: str, pattern: str, spellings: list[str], accepted: bool) -> None:
    from inkgrep.fitting.own_list import OwnList, refuse_idle_verdict
    from inkgrep.fitting.wording import of_verdict

    if file in (*bundled_names(), NO_LIST, "-"):
        raise InkgrepError(
            f"{file} is no file of your own, so it cannot be changed; name one, such as mine.yaml"
        )
    pattern, spellings = as_text(pattern), [as_text(spelling) for spelling in spellings]
    for spelling in spellings:
        refuse_idle_verdict(pattern, spelling, accepted)
    if not os.path.exists(file):
        writing.save(file, writing.new_list([DEFAULT_LIST]))
        print(printable(f"Made {file}, which extends {DEFAULT_LIST}"))
    elif not os.path.isfile(file):
        raise InkgrepError(f"{file}: not a regular file")
    _load(file)
    for spelling in spellings:
        print(printable(of_verdict(OwnList(file).record(pattern, spelling, accepted), accepted, file)))


def _command_line() -> str:
    return as_text(shlex.join(["inkgrep-confusions", *sys.argv[1:]]))


def _load(*lists: str) -> Confusions:
    confusions = load_confusions(*lists)
    for warning in confusions.warnings:
        complain(warning)
    return confusions


def _width() -> int:
    """In a pipe a row keeps to its line."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else _ENDLESS


def _language_of(spellings: Counter[str], start: Confusions) -> str:
    """The starting list's, or else that of the corpus's commonest words."""
    words = " ".join(word for word, _ in spellings.most_common(_TELLING_WORDS)).encode()
    return detected_language(words, 0, len(words)) if start.detect_language else start.language


def _read_options(encoding: str | None) -> ReadOptions:
    options = ReadOptions(encoding=encoding)
    check_reading(options)
    return options


def _deliver(text: str, output: str) -> None:
    if output == "-":
        sys.stdout.buffer.write(text.encode())
    else:
        writing.save(output, text)


def main() -> int:
    return run(app)
