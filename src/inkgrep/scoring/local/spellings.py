"""What can be said of a candidate from its spelling alone. It is worked out once, however often it recurs."""

from inkgrep.confusions.verdicts import Verdicts
from inkgrep.match.automaton.labels import UNIT
from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.quick_dataclasses import dataclass, field
from inkgrep.scoring.local.bound import MOST_WORDS_BOUNDED, least_doubt
from inkgrep.scoring.local.context import decoded, unspaced_around, unspaced_context
from inkgrep.scoring.local.languages import Languages
from inkgrep.scoring.local.posterior import Doubt, Posterior
from inkgrep.scoring.local.reading import Reading
from inkgrep.scoring.local.words import Word, words_of
from inkgrep.scoring.model import Hypothesis, model_for
from inkgrep.symbols import fold, same_word

_MOST_REMEMBERED = 1 << 15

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
    `posteriors` has the readings as each language met so far weighs them.
    """

    words: list[Word]
    readings: list[Reading] = field(default_factory=list)
    settled: list[Doubt] = field(default_factory=list)
    least_doubt: float = 0.0
    posteriors: dict[str | None, list[Posterior]] = field(default_factory=dict)

    @property
    def upper_bound(self) -> float:
        """The most that the score can be, whatever stands beyond the white space around the candidate."""
        return round(1 / (1 + self.least_doubt), 3)


class Spellings:
    """`least` is the score under which a candidate is of no interest, so that its bound need not be exact."""

    def __init__(self, matcher: Matcher, languages: Languages, least: float) -> None:
        self._matcher, self._languages = matcher, languages
        # A chance a little under the least may still round up to it.
        self._most_doubt = 1 / max(least - 0.001, 1e-30) - 1
        confusions = matcher.options.confusions
        has_verdicts = confusions.accept or confusions.reject
        self._verdicts = [Verdicts(confusions, pattern) for pattern in matcher.patterns if has_verdicts]
        self._remembered: dict[tuple[int, int, bytes, bytes, bytes], Spelling] = {}

    def of(self, text: bytes, candidate: Candidate) -> Spelling:
        start, end, expansion, cost = candidate
        before, after = unspaced_around(text, start, end)
        key = expansion, cost, before, text[start:end], after
        spelling = self._remembered.get(key)
        if spelling is None:
            if len(self._remembered) >= _MOST_REMEMBERED:
                self._remembered.clear()
            spelling = self._remembered[key] = self._read(text, candidate, decoded(before), decoded(after))
        return spelling

    def _read(self, text: bytes, candidate: Candidate, before: str, after: str) -> Spelling:
        expansion, ignore_case = (
            self._matcher.expansions[candidate.expansion],
            self._matcher.options.ignore_case,
        )
        read, literal = decoded(text[candidate.start : candidate.end]), expansion.literal or ""
        whole = Word(literal, 0, len(read), candidate.cost / UNIT)
        if expansion.accepted:
            return Spelling([whole])
        if self._verdicts and self._verdicts[expansion.pattern].on(read) is False:
            return Spelling([whole], [], [_REJECTED], _REJECTED.odds)
        is_one_word = not candidate.cost or (literal and " " not in literal)
        spelling = Spelling([whole] if is_one_word else words_of(self._matcher.align(text, candidate)))
        if expansion.prior < 1 and (before[-1:].isalnum() or after[:1].isalnum()):
            spelling.settled.append(_INSIDE_WORD)
        for word in spelling.words:
            if not word.cost:
                continue
            reading, own = (
                Reading(word, unspaced_context(word, before, read, after)),
                read[word.start : word.end],
            )
            if not ignore_case and fold(reading.context.read) == fold(word.printed):
                spelling.settled.append(_OTHER_CASE)
            elif reading.differs_only_in_marks() or same_word(word.printed, own, ignore_case):
                spelling.settled.append(_written_otherwise(word.cost))
            else:
                spelling.readings.append(reading)
        if len(spelling.words) <= MOST_WORDS_BOUNDED:
            for reading in spelling.readings:
                doubt = least_doubt(
                    reading, self._languages.stated.lexicon, model_for("bound"), self._most_doubt
                )
                spelling.least_doubt = max(spelling.least_doubt, doubt)
        return spelling
