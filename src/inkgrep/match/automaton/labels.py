"""What it costs an edge to read a glyph. Costs are whole thousandths, so that sums are exact everywhere."""

from enum import IntEnum
from typing import NamedTuple

from inkgrep.confusions.costs import Confusions, edit_cost
from inkgrep.match.automaton.glyphs import Glyph, Role
from inkgrep.match.automaton.spellings import SymbolSet
from inkgrep.match.options import MatchOptions
from inkgrep.symbols import INVISIBLE, is_optional_mark, unaccented, usual_form

UNIT = 1000
NEVER = 1 << 28
# Chronicling America drops most of the hyphens at line ends.
BARE_LINE_END = 0.25
# What a lenient search charges for each difference that is one of spelling alone. It is so small that a word
# can differ at every letter, and is more than 0 so that the exact spelling ranks first.
RESPELLING = 0.02


def thousandths(cost: float) -> int:
    """A cost above zero stays above zero."""
    return max(round(min(cost * UNIT, NEVER)), 1) if cost else 0


_RESPELLING = thousandths(RESPELLING)


class Kind(IntEnum):
    READ_AS = 0  # the printed symbol, read rightly or wrongly
    EXACTLY = 1  # one symbol of what a rule reads
    SPECK = 2  # an insertion
    JOIN = 3  # what a line end puts inside a word, and extra space
    SPECK_OR_JOIN = 4
    UNSPACED = 5  # the same, between two symbols of a script that needs no spaces


# Looking up a member of an enum takes as long as the rest of a cost.
_EXACTLY, _EXTRAS = Kind.EXACTLY, (Role.EXTRA_SPACE, Role.EXTRA_BREAK)


class Label(NamedTuple):
    kind: Kind
    symbol: str | SymbolSet = ""


class Labels:
    """The labels of a search, numbered as they are first asked for. `confusions` is folded.

    A search is `lenient` unless cost alone decides its hits. It then all but ignores letter-spacing, optional
    marks, the form of a symbol, and spaces in a script that needs none.
    """

    def __init__(self, confusions: Confusions, options: MatchOptions) -> None:
        self.confusions = confusions
        self.lenient = options.max_cost is None
        self._within_line = options.within_line
        self.numbers: dict[Label, int] = {}
        self._columns: dict[Glyph, list[int]] = {}

    def number(self, kind: Kind, symbol: str | SymbolSet = "") -> int:
        return self.numbers.setdefault(Label(kind, symbol), len(self.numbers))

    def column(self, glyph: Glyph) -> list[int]:
        """The glyph's cost under each label, by number."""
        column = self._columns.get(glyph)
        if column is None or len(column) < len(self.numbers):
            # Most labels are those of rules, and most of them want another glyph.
            column = self._columns[glyph] = [
                NEVER if label.kind is _EXACTLY and label.symbol != glyph.symbol else self.cost(label, glyph)
                for label in self.numbers
            ]
        return column

    def cost(self, label: Label, glyph: Glyph) -> int:
        kind, printed = label
        read, role = glyph
        if self._within_line and role >= Role.LINE_BREAK:
            return NEVER
        if isinstance(printed, SymbolSet):
            return self._set_cost(printed, glyph)
        if not printed:
            return self._staying(kind, glyph)
        if role in _EXTRAS:
            return NEVER
        if kind is _EXACTLY:
            return 0 if printed == read else NEVER
        cost = thousandths(edit_cost(self.confusions, printed, read))
        return min(cost, _RESPELLING) if self.lenient and usual_form(printed) == usual_form(read) else cost

    def _staying(self, kind: Kind, glyph: Glyph) -> int:
        speck = NEVER if kind is Kind.JOIN else self._speck(glyph)
        join = NEVER if kind is Kind.SPECK else self._join(glyph.role)
        return min(speck, join, _RESPELLING if glyph.symbol == " " and kind is Kind.UNSPACED else NEVER)

    def dropping(self, printed: str | SymbolSet) -> float:
        """The cost of reading nothing for a symbol, or for one of a set."""
        if isinstance(printed, SymbolSet):
            return self.closest(printed, "")[0]
        if printed in INVISIBLE:
            return 0.0
        cost = edit_cost(self.confusions, printed, "")
        return min(cost, RESPELLING) if self.lenient and is_optional_mark(printed) else cost

    def closest(self, printed: SymbolSet, read: str) -> tuple[float, str]:
        """The least cost of reading a member so, or of dropping one if nothing is read, and that member."""
        confusions = self.confusions
        if read and printed.contains(read):
            return 0.0, read
        if printed.members is not None:
            costs = [(edit_cost(confusions, member, read), member) for member in printed.members]
            return min(costs, default=(float(NEVER), printed.name))
        suspects = [symbol for symbol, readings in confusions.rules.items() if read in readings]
        suspects += unaccented(read) if read else ""
        costs = [(edit_cost(confusions, s, read), s) for s in suspects if len(s) == 1 and printed.contains(s)]
        return min([(confusions.substitution if read else confusions.indel, printed.name), *costs])

    def _set_cost(self, printed: SymbolSet, glyph: Glyph) -> int:
        read, role = glyph
        if role is Role.EXTRA_BREAK or (role is Role.EXTRA_SPACE and not printed.contains(" ")):
            return NEVER
        if role >= Role.LINE_BREAK and printed.contains(" ") and not printed.takes_line_end:
            return NEVER
        return thousandths(self.closest(printed, read)[0])

    def _speck(self, glyph: Glyph) -> int:
        if glyph.role in _EXTRAS:
            return NEVER
        cost = thousandths(edit_cost(self.confusions, "", glyph.symbol))
        return min(cost, _RESPELLING) if self.lenient and is_optional_mark(glyph.symbol) else cost

    def _join(self, role: Role) -> int:
        if role is Role.ORDINARY or (role is Role.BREAKING_HYPHEN and self._within_line):
            return NEVER
        if role is Role.LINE_BREAK:
            return thousandths(min(BARE_LINE_END, edit_cost(self.confusions, "", " ")))
        return _RESPELLING if role is Role.GAP else 0
