"""One misread word, with the plain facts about it that hold in any language."""

import re

from inkgrep.scoring.languages.lexicon import spelling
from inkgrep.scoring.local import numbers
from inkgrep.scoring.local.context import Context
from inkgrep.scoring.local.words import Word

MARKS = ".,'-"
WITHOUT_MARKS = str.maketrans("", "", MARKS)
# From here on a symbol is an ideograph or a syllable, which says as much as two letters.
FIRST_WIDE = "\u2e80"

_PARTS = re.compile(r"[^\W_]+(?:'[^\W_]+)*")


def parts_of(whole: str) -> list[str]:
    return [whole] if whole.isalnum() else _PARTS.findall(whole)


class Reading:
    """`context` ends at white space. All text but `as_read` is spelt as the word lists spell it.

    printed  the pattern's word                                      smith
    whole    the reading, with the rest of the word that holds it    smlthy
    host     the same, were the pattern right                        smithy
    parts    the runs of letters and digits in `whole`
    """

    def __init__(self, word: Word, context: Context) -> None:
        before, read, after = context
        self.word, self.context = word, context
        self.printed = spelling(word.printed)
        self.is_number = numbers.has_digits(self.printed)
        self.as_read = numbers.whole_number(context) if self.is_number else before.rest + read + after.rest
        self.whole = spelling(self.as_read)
        self.parts = parts_of(self.whole)
        self.rests = [spelling(rest) for rest in (before.rest, after.rest) if rest]
        self.host = spelling(before.rest + word.printed + after.rest) if self.rests else self.printed
        self.is_broken = len(self.parts) > 1 and "".join(self.parts) == self.host
        self.is_capitalised, self.has_capital = word.printed[:1].isupper(), self.as_read[:1].isupper()
        # In fives of letters.
        wide = 0 if self.printed.isascii() else sum(symbol >= FIRST_WIDE for symbol in self.printed)
        self.length = (len(self.printed) + wide) / 5

    def doubt_limits(self) -> tuple[float, float] | None:
        """Only a number has any."""
        if not self.is_number or self.whole == self.host:
            return None
        return numbers.doubt_limits(self.printed, self.whole, self.word.cost, bool(self.word.support))

    def differs_only_in_marks(self) -> bool:
        """Whether only the pattern's stops, commas, apostrophes or hyphens set the two apart."""
        printed, whole = self.printed, self.whole
        if self.is_number:
            same_value = numbers.values(printed) == numbers.values(whole)
            return same_value and numbers.without_numbers(printed) == numbers.without_numbers(whole)
        return not printed.isalpha() and printed.translate(WITHOUT_MARKS) == whole.translate(WITHOUT_MARKS)
