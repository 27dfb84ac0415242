"""A word or phrase, sought as it is written."""

from collections.abc import Iterator

from inkgrep.match.automaton.paths import needed_symbols
from inkgrep.match.automaton.spellings import ANY_SPACE, Arc, Spellings
from inkgrep.match.limits import bounds_for, check_limit
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.sought import Sought
from inkgrep.match.patterns.word_forms import with_respellings
from inkgrep.symbols import clusters, fold_cluster


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    spellings = literal(pattern, options.ignore_case)
    check_limit(pattern, len(spellings.arcs), options)
    if options.max_cost is None:
        spellings = with_respellings(spellings, options)
    yield Sought(spellings, bounds_for(needed_symbols(spellings), options, pattern), pattern)


def literal(pattern: str, ignore_case: bool) -> Spellings:
    """The one spelling of a word or phrase."""
    arcs: list[Arc] = []
    for cluster in clusters(pattern):
        symbols = fold_cluster(cluster, ignore_case)
        if symbols == " " and arcs and arcs[-1].symbol == " ":
            arcs[-1] = arcs[-1]._replace(shown=arcs[-1].shown + cluster)
            continue
        for index, symbol in enumerate(symbols):
            arcs.append(Arc(len(arcs), len(arcs) + 1, symbol, "" if index else cluster))
    for edge in (0, -1):
        if arcs[edge].symbol == " ":
            arcs[edge] = arcs[edge]._replace(symbol=ANY_SPACE)
    return Spellings(len(arcs) + 1, tuple(arcs))
