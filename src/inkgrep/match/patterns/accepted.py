"""The spellings that a list accepts for a pattern. Each is sought exactly, however unlike the pattern."""

from collections.abc import Iterator

from inkgrep.confusions.verdicts import Verdicts, unbroken
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.sought import Sought

# Just under the best inexact score: where the pattern itself reaches the spelling, its alignment shows.
PRIOR, NOTE = 0.98, "accepted by your list"


def expansions(pattern: str, options: MatchOptions) -> Iterator[Sought]:
    verdicts = Verdicts(options.confusions, pattern)
    bounds = Bounds(0, NEVER, options.whole_words)
    for spelling in dict.fromkeys(map(unbroken, verdicts.accepted)):
        if spelling and verdicts.on(spelling):
            yield Sought(literal(spelling, options.ignore_case), bounds, spelling, PRIOR, NOTE, accepted=True)
