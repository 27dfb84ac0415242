"""Character classes. A vector unit can look up a cost in a table of 32 entries, but not one for each glyph.

So the glyphs are sorted into 32 classes, and a class costs what its cheapest member costs.
"""

from inkgrep.match.automaton.glyphs import (
    EXTRA_BREAK,
    EXTRA_SPACE,
    GAP,
    HYPHEN_BREAK,
    LETTER,
    LINE_BREAK,
    Glyph,
    Role,
    flags_of,
)
from inkgrep.match.automaton.labels import NEVER, Kind, Label, Labels, thousandths
from inkgrep.match.automaton.spellings import SymbolSet
from inkgrep.symbols import HYPHENS, INVISIBLE, is_optional_mark, is_word_part, unaccented, usual_form

CLASSES = 32
# FILLER stands for the later bytes of a character. FREE holds what is often passed over: hyphens,
# extra space, optional marks and the like.
FILLER, SPACE, BREAK, FREE, OTHER_SIGN, OTHER_LETTER, FIRST_LETTER = range(7)

# Symbols outside a to z share the classes of those letters, the rarest first.
_SHARING_ORDER = "zqjxkvbpygfwmucldrhsnioate"
_ANY_MARK = "\u0301"


def _base(symbol: str) -> str:
    return usual_form(unaccented(symbol))


class CharacterClasses:
    """Sorts glyphs into classes, once all patterns are compiled."""

    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        printed: set[str] = set()
        for kind, symbol in labels.numbers:
            if kind is Kind.READ_AS:
                printed.update(symbol.members or () if isinstance(symbol, SymbolSet) else symbol)
        self._bases = {*map(_base, printed)}
        self._homes = {letter: FIRST_LETTER + index for index, letter in enumerate(sorted(_SHARING_ORDER))}
        unused = [letter for letter in _SHARING_ORDER if letter not in self._bases] or list(_SHARING_ORDER)
        homeless = {base.lower() for base in self._bases if is_word_part(base)} - self._homes.keys()
        for index, base in enumerate(sorted(homeless)):
            self._homes[base] = self._homes[unused[index % len(unused)]]

        # Every symbol with a cost of its own. Any other is at best an accented form of a printed one.
        known = printed | set(map(chr, range(128))) | set(HYPHENS) | {_ANY_MARK}
        known.update(
            label.symbol for label in labels.numbers if isinstance(label.symbol, str) and label.symbol
        )
        has_open_set = any(isinstance(s, SymbolSet) and s.members is None for _, s in labels.numbers)
        for symbol, readings in labels.confusions.rules.items():
            if not symbol or symbol in printed or has_open_set:
                known.update(read for read in readings if len(read) == 1)
        glyphs = [*map(Glyph, known), EXTRA_SPACE, LINE_BREAK, HYPHEN_BREAK, EXTRA_BREAK, GAP]
        # One of a kind stands for all of it that no pattern names.
        glyphs += [Glyph(symbol, Role.INVISIBLE) for symbol in {INVISIBLE[0], *known.intersection(INVISIBLE)}]
        glyphs += [Glyph(hyphen, Role.BREAKING_HYPHEN) for hyphen in HYPHENS]
        self._members: list[list[list[int]]] = [[] for _ in range(CLASSES)]
        for glyph in glyphs:
            self._members[self.class_of(glyph)].append(labels.column(glyph))
        self._unspaced = {self._homes[base] for base in homeless if not flags_of(Glyph(base[0])) & LETTER}

    def class_of(self, glyph: Glyph) -> int:
        symbol, role = glyph
        if role is not Role.ORDINARY:
            return BREAK if role is Role.LINE_BREAK else FREE
        if symbol == " ":
            return SPACE
        if (base := _base(symbol)) == "-" or is_optional_mark(symbol):
            return FREE
        home = self._homes.get(base.lower())
        return home or (OTHER_LETTER if flags_of(Glyph(base)) & LETTER else OTHER_SIGN)

    def holds_only_letters(self, cls: int) -> bool:
        return cls >= OTHER_LETTER and cls not in self._unspaced

    def floors(self) -> list[list[int]]:
        """For each label, a cost for each class that none of its glyphs goes under."""
        by_class = [
            [min(costs) for costs in zip(*columns, strict=True)] if columns else None
            for columns in self._members
        ]
        floors = []
        for label, number in self._labels.numbers.items():
            floor = [costs[number] if costs else NEVER for costs in by_class]
            self._allow_for_strangers(label, floor)
            floors.append(floor)
        return floors

    def _allow_for_strangers(self, label: Label, floor: list[int]) -> None:
        """Lower a label's floor to what a symbol that is not among the known ones could cost."""
        confusions = self._labels.confusions
        kind, printed = label
        if kind is Kind.EXACTLY or kind is Kind.JOIN:
            return
        unexplained = thousandths(confusions.substitution if kind is Kind.READ_AS else confusions.indel)
        if isinstance(printed, SymbolSet) and printed.members is None:
            unexplained = 0
        for cls in range(FREE, CLASSES):
            floor[cls] = min(floor[cls], unexplained)
        for symbol in printed.members or () if isinstance(printed, SymbolSet) else printed:
            cls = self.class_of(Glyph(symbol))
            floor[cls] = min(floor[cls], thousandths(confusions.accent))
