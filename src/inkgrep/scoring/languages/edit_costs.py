"""A confusion list in the form that the kernel reads."""

from inkgrep.confusions.costs import Confusions
from inkgrep.match.automaton.labels import UNIT
from inkgrep.native import kernel
from inkgrep.scoring.languages.word_list import bare


class EditCosts:
    """`confusions` is folded."""

    def __init__(self, confusions: Confusions) -> None:
        rules = [
            (side, read, cost) for side, reads in confusions.rules.items() for read, cost in reads.items()
        ]
        self.table = kernel.Costs(confusions.substitution, confusions.indel, confusions.accent, rules)

    def between(self, printed: str, read: str) -> float:
        """The least cost of reading one as the other, by single edits and rules of up to 8 symbols a side."""
        return self.table.between(printed, bare(printed), read, bare(read)) / UNIT
