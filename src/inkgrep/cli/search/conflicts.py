"""Flags that do not go together: some are refused, and of others the user is told that they do nothing.

The same tables tell which defaults must give way to the command line.
"""

import sys
from collections.abc import Iterator
from itertools import combinations

from inkgrep.cli.search.flags import Flags
from inkgrep.cli.search.views import View, context_of, view_of
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.job import Order

# Pairs of these may be given together. Any other pair from among them asks for two outputs at once.
_COMPATIBLE = [
    {"-l or -L", "-c", "-o", "-v"},
    {"--top", "-o", "-v"},
    {"--top", "--variants", "--json"},
    {"--top", "--variants", "--csv"},
    {"--top", "--variants", "--or-query"},
    {"--top", "--html", "--json", "--explain"},
    {"--top", "--html", "--csv"},
    {"--timeline", "--html", "--json"},
    {"--timeline", "--html", "--csv"},
    {"--timeline", "-o"},
    {"--count-by", "--html", "--json"},
    {"--count-by", "--html", "--csv"},
    {"--count-by", "-o"},
    {"-o", "--json"},
    {"-o", "--csv"},
    {"-o", "--variants"},
]
_OUTPUTS = set().union(*_COMPATIBLE)

_DATA = ("--json", "--csv", "--variants", "--or-query", "--html", "--explain", "--timeline", "--count-by")
_NO_HITS = (
    "-q without --html",
    "-l or -L",
    "-c",
    "-v",
    "--variants",
    "--or-query",
    "--timeline without --html",
    "--count-by without --html",
)
# Each flag has no effect beside any of those after it. What grep itself passes over in silence is not here.
_IDLE = {
    "--json": ("-q",),
    "--csv": ("-q",),
    "--variants": ("-q",),
    "--or-query": ("-q",),
    "--explain": ("-q without --html",),
    "--top": ("-q without --html",),
    "--timeline": ("-q without --html",),
    "--sort": (
        "-q without --html",
        "-l or -L",
        "-c",
        "-v",
        "--timeline without --html",
        "--count-by without --html",
    ),
    "--count-by": ("-q without --html",),
    "--source": ("no --count-by source",),
    "--sort date or path": ("--variants", "--or-query"),
    "--width": (*_NO_HITS, "-o for grep's lines", "-A, -B or -C for grep's lines"),
    "--keep": (*_NO_HITS, "grep's lines"),
    "--images": (*_NO_HITS, "grep's lines"),
    "--vimgrep": (*_DATA, "-l or -L", "-c"),
    "--date-field": ("no --timeline, --count-by, --sort date, --json, --csv or --html",),
    "--name-forms": ("no --person",),
    "--sort normalized": ("--variants", "--or-query"),
    "-A, -B or -C": _DATA,
    "-Z": _DATA,
    "-h": _DATA,
    "-j": ("--scheduler",),
    "-k": ("--reprints alone",),
    "--confusions": ("--reprints alone",),
    "--check-scans": ("--reread",),
    "--ocr-model": ("no --reread or --check-scans",),
}
# These too prevail over the flag before them, but in silence, or they are refused further on.
_HINDERED = {
    "-l or -L": ("-q without --html",),
    "-c": ("-q without --html", "-l or -L"),
    "-o": ("-q without --html", "-l or -L", "-c"),
    "-A, -B or -C": ("-q without --html", "-l or -L", "-c"),
    "-C": ("-A", "-B"),
    "--vimgrep": ("-q without --html", "--width"),
    "-E": ("--sounds-like", "--any-order"),
    "--sounds-like": ("-E",),
    "--any-order": ("-E",),
    "-Q": ("-v",),
    "-v": ("-Q",),
}
# The first of these fields of `Flags` is refused without the second.
_NEEDS = {"within": "any_order", "keep": "field", "date_field": "field"}


def refuse_conflicts(flags: Flags) -> None:
    if flags.reprints and (flags.query or flags.variants or flags.or_query):
        raise InkgrepError("a passage has no spellings, so --reprints cannot be used with -Q or --variants")
    if flags.query and flags.queries:
        raise InkgrepError("-Q takes its patterns from the screen, so it cannot be used with --queries")
    for one, other in _clashes(_given(flags)):
        raise InkgrepError(f"{one} cannot be used with {other}")


def obstacles(typed: Flags, flags: Flags) -> set[tuple[str, ...]]:
    """What keeps the `typed` flags, which are among these, from their effect."""
    given = _given(flags)
    asked = [name for name in _given(typed) if name in given]
    return {
        *(pair for pair in _clashes(given) if not set(pair).isdisjoint(asked)),
        *((name, other) for name in asked for other in _HINDERED.get(name, ()) if other in given),
        # A flag that is idle already loses nothing by a second cause.
        *((name,) for name in asked if not set(_IDLE.get(name, ())).isdisjoint(given)),
    }


def unsupported_fields(flags: Flags) -> set[str]:
    """The fields that could not be set beside these flags."""
    return {field for field, needed in _NEEDS.items() if getattr(flags, needed) in (None, False)}


def idle_flags(typed: Flags, flags: Flags) -> Iterator[str]:
    """What to say of the `typed` flags, which are among these."""
    given = _given(flags)
    for name in _given(typed):
        if cause := next((other for other in _IDLE.get(name, ()) if other in given), None):
            beside = "with " + cause.partition(" without")[0].partition(" for")[0]
            yield f"{name} has no effect {beside.replace('with no ', 'without ')}"


def _clashes(given: list[str]) -> Iterator[tuple[str, str]]:
    for one, other in combinations([name for name in given if name in _OUTPUTS], 2):
        if not any({one, other} <= allowed for allowed in _COMPATIBLE):
            yield one, other


def _given(flags: Flags) -> list[str]:
    view = view_of(flags, sys.stdout.isatty())
    in_lines = view in (View.LINES, View.CONCORDANCE)
    context = context_of(flags) is not None
    others = (
        flags.queries,
        flags.patterns,
        flags.pattern_files,
        flags.people,
        flags.required,
        flags.required_people,
        flags.forbidden,
    )
    named = {
        "--json": flags.json,
        "--reread": flags.reread,
        "--check-scans": flags.check_scans,
        "--ocr-model": flags.ocr_model is not None,
        "no --reread or --check-scans": not (flags.reread or flags.check_scans),
        "--csv": flags.csv,
        "--html": flags.html is not None,
        "--variants": flags.variants,
        "--or-query": flags.or_query,
        "--explain": flags.explain,
        "--top": flags.top,
        "-l or -L": flags.list_files is not None,
        "-c": flags.counts,
        "-o": flags.only_matching,
        "-v": flags.invert,
        "-q": flags.quiet,
        "-q without --html": flags.quiet and flags.html is None,
        "--sort": flags.sort not in (None, Order.FILE),
        "--sort normalized": flags.sort is Order.NORMALIZED,
        "-A, -B or -C": context,
        "--timeline": flags.timeline,
        "--timeline without --html": flags.timeline and flags.html is None,
        "--count-by": flags.count_by is not None,
        "--count-by without --html": flags.count_by is not None and flags.html is None,
        "--source": flags.source is not None,
        "no --count-by source": "source" not in (flags.count_by or ""),
        "--sort date or path": flags.sort in (Order.DATE, Order.PATH),
        "no --timeline, --count-by, --sort date, --json, --csv or --html": view
        not in (View.REPORT, View.TABLE, View.DATA)
        and flags.sort is not Order.DATE,
        "--date-field": flags.date_field is not None,
        "--name-forms": flags.name_forms,
        "no --person": not (flags.people or flags.required_people or flags.queries),
        "--width": flags.width,
        "--keep": flags.keep,
        "--images": flags.images,
        "--vimgrep": flags.vimgrep,
        "grep's lines": in_lines,
        "-o for grep's lines": in_lines and flags.only_matching,
        "-A, -B or -C for grep's lines": in_lines and context,
        "-A": flags.after is not None,
        "-B": flags.before is not None,
        "-C": flags.around is not None,
        "-E": flags.regex,
        "--sounds-like": flags.sounds_like,
        "--any-order": flags.any_order,
        "-Q": flags.query,
        "-k": flags.max_cost is not None,
        "--confusions": flags.confusions,
        "--reprints alone": flags.reprints and not any(others),
        "-Z": flags.null,
        "-h": flags.names is False,
        "-j": flags.jobs is not None,
        "--scheduler": flags.scheduler is not None,
    }
    return [name for name, given in named.items() if given]
