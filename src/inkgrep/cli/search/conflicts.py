"""Flags that do not go together: some are refused, and of others the user is told that they do nothing."""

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
    {"-o", "--json"},
    {"-o", "--csv"},
    {"-o", "--variants"},
]
_OUTPUTS = set().union(*_COMPATIBLE)

_DATA = ("--json", "--csv", "--variants", "--or-query", "--html", "--explain", "--timeline")
_NO_HITS = (
    "-q without --html",
    "-l or -L",
    "-c",
    "-v",
    "--variants",
    "--or-query",
    "--timeline without --html",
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
    "--sort": ("-q without --html", "-l or -L", "-c", "-v", "--timeline without --html"),
    "--width": (*_NO_HITS, "-o for grep's lines", "-A, -B or -C for grep's lines"),
    "--keep": (*_NO_HITS, "grep's lines"),
    "--images": (*_NO_HITS, "grep's lines"),
    "--vimgrep": (*_DATA, "-l or -L", "-c"),
    "--date-field": ("no --timeline or --html",),
    "--name-forms": ("no --person",),
    "--sort normalized": ("--variants", "--or-query"),
    "-A, -B or -C": _DATA,
    "-Z": _DATA,
    "-h": _DATA,
    "-j": ("--scheduler",),
}


def refuse_conflicts(flags: Flags) -> None:
    for one, other in combinations([name for name in _given(flags) if name in _OUTPUTS], 2):
        if not any({one, other} <= allowed for allowed in _COMPATIBLE):
            raise InkgrepError(f"{one} cannot be used with {other}")


def idle_flags(typed: Flags, flags: Flags) -> Iterator[str]:
    """What to say of the `typed` flags, which are among these."""
    given = _given(flags)
    for name in _given(typed):
        if cause := next((other for other in _IDLE.get(name, ()) if other in given), None):
            beside = "with " + cause.partition(" without")[0].partition(" for")[0]
            yield f"{name} has no effect {beside.replace('with no ', 'without ')}"


def _given(flags: Flags) -> list[str]:
    in_lines = view_of(flags, sys.stdout.isatty()) in (View.LINES, View.CONCORDANCE)
    context = context_of(flags) is not None
    named = {
        "--json": flags.json,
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
        "no --timeline or --html": not flags.timeline and flags.html is None,
        "--date-field": flags.date_field is not None,
        "--name-forms": flags.name_forms,
        "no --person": not flags.people,
        "--width": flags.width,
        "--keep": flags.keep,
        "--images": flags.images,
        "--vimgrep": flags.vimgrep,
        "grep's lines": in_lines,
        "-o for grep's lines": in_lines and flags.only_matching,
        "-A, -B or -C for grep's lines": in_lines and context,
        "-Z": flags.null,
        "-h": flags.names is False,
        "-j": flags.jobs is not None,
        "--scheduler": flags.scheduler is not None,
    }
    return [name for name, given in named.items() if given]
