"""What can be said of a candidate from its spelling alone. It is worked out once, however often it recurs."""

from dataclasses import dataclass, field
from functools import cached_property

from inkgrep.confusions.verdicts import Verdicts
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.scoring.languages.lexicon import spelling as listed
from inkgrep.scoring.local.bound import MOST_WORDS_BOUNDED, Bound
from inkgrep.scoring.local.context import Context, unspaced_around, unspaced_context
from inkgrep.scoring.local.languages import Languages
from inkgrep.scoring.local.posterior import Doubt, Posterior
from inkgrep.scoring.local.reading import Reading
from inkgrep.scoring.local.words import Word, words_of
from inkgrep.scoring.model import Hypothesis
from inkgrep.symbols import fold, is_unspaced, same_word

_MOST_REMEMBERED = 1 << 14

# These doubts are rules of the product, and are not fitted.
_REJECTED = Doubt(1e9, Hypothesis("rejected by your list", {}))
_OTHER_CASE = Doubt(20.0, Hypothesis("differs in case", {}))
_INSIDE_WORD = Doubt(9.0, Hypothesis("is inside a longer word", {}))


def _written_otherwise(cost: float) -> Doubt:
    return Doubt(0.1 * min(cost, 1), Hypothesis("the same, written otherwise", {}))


@dataclass(slots=True)
class Spelling:
    """What holds of a candidate wherever it recurs between the same white space.

    `readings` are the words that are left to weigh, and `settled` the doubts that need no weighing.
    `respelt` pairs each word that was written otherwise with its reading, as the word lists spell them.
    `posteriors` has the readings as each language met so far weighs them.
    """

    words: list[Word]
    readings: list[Reading] = field(default_factory=list)
    settled: list[Doubt] = field(default_factory=list)
    least_doubt: float = 0.0
    respelt: list[tuple[str, str]] = field(default_factory=list)
    posteriors: dict[str | None, list[Posterior]] = field(default_factory=dict)


class Spellings:
    """`least` is the score under which a candidate is of no interest."""

    def __init__(self, matcher: Matcher, languages: Languages, least: float) -> None:
        self._matcher, self._languages = matcher, languages
        self._ignore_case = matcher.options.ignore_case
        # A chance a little under the least may still round up to it.
        self._most_doubt = 1 / max(least - 0.001, 1e-30) - 1
        confusions = matcher.options.confusions
        self._verdicts = [Verdicts(confusions, pattern) for pattern in matcher.patterns if confusions.reject]
        self._remembered: dict[tuple[int, int, tuple[str, str, str]], Spelling] = {}

    @cached_property
    def bound(self) -> Bound:
        return Bound(self._languages.stated)

    def of(self, text: bytes, candidate: Candidate) -> Spelling | None:
        """None if the score cannot reach the least, whatever stands beyond the white space around it."""
        start, end, expansion, cost = candidate
        around = unspaced_around(text, start, end)
        key = expansion, cost, around
        spelling = self._remembered.get(key)
        if spelling is None and (spelling := self._read(text, candidate, *around)):
            if len(self._remembered) >= _MOST_REMEMBERED:
                self._remembered.clear()
            self._remembered[key] = spelling
        return spelling

    def _read(self, text: bytes, candidate: Candidate, before: str, read: str, after: str) -> Spelling | None:
        _, _, number, cost = candidate
        pattern, literal, prior, _, accepted = self._matcher.expansions[number]
        words = [Word(literal or "", 0, len(read), cost / UNIT)]
        if accepted:
            return Spelling(words)
        if self._verdicts and self._verdicts[pattern].on(read) is False:
            return Spelling(words, [], [_REJECTED]) if self._most_doubt > _REJECTED.odds else None
        if cost and (not literal or " " in literal):
            words = words_of(self._matcher.align(text, candidate))
        settled = [_INSIDE_WORD] if prior < 1 and (before[-1:].isalnum() or after[:1].isalnum()) else []
        misread, respelt, least_doubt = [], [], 0.0
        for word in words:
            if not word.cost:
                continue
            context = unspaced_context(word, before, read, after)
            if doubt := self._settled(word, read[word.start : word.end], context):
                settled.append(doubt)
                if not (word.printed + read).isascii():
                    respelt.append((listed(word.printed), listed(read[word.start : word.end])))
                continue
            misread.append((word, context))
            if len(words) <= MOST_WORDS_BOUNDED:
                bounded = self.bound.least_doubt(word, context.before.rest, context.read, context.after.rest)
                if (least_doubt := max(least_doubt, bounded)) > self._most_doubt:
                    return None
        readings = [Reading(*each) for each in misread]
        return Spelling(words, readings, settled, least_doubt, respelt)

    def _settled(self, word: Word, own: str, context: Context) -> Doubt | None:
        """For a word that was not misread, but only written in another way."""
        printed = word.printed
        if not self._ignore_case and fold(own) == fold(printed):
            return _OTHER_CASE
        if (
            printed.isalpha()
            and printed.isascii()
            and own.isascii()
            and own.count(" ") < 2
            and "\n" not in own
        ):
            return None
        # But for a plural, a longer word is another word: Carré is not in scarred.
        is_whole = (not context.before.rest and context.after.rest in ("", "s", "S")) or is_unspaced(
            printed[:1]
        )
        is_same = (is_whole and same_word(printed, own, self._ignore_case)) or (
            not printed.isalpha() and Reading(word, context).differs_only_in_marks()
        )
        return _written_otherwise(word.cost) if is_same else None
