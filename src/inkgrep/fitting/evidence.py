"""What is known of a corpus's errors: how often each word was read in each way."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from rapidfuzz.distance import Levenshtein, Postfix, Prefix

from inkgrep.confusions.stated import Rule
from inkgrep.fitting.readings import WordReading, readings, tidy
from inkgrep.symbols import HYPHENS

# A word that stands n times weighs as n to this power: people search for rare words, not for "the".
_REPEAT_POWER = 0.5
# A collection n times the size of another weighs as n to this power.
_SIZE_POWER = 0.5
_LONGEST_GAP = 3
_MOST_EDITS = 4
_MOST_LOST_SYMBOLS = 2


@dataclass
class Observations:
    """Words, and gaps between words, each with a reading. Those read rightly are here too.

    `counts` are for people to read, `weights` for estimating.
    """

    counts: Counter[Rule] = field(default_factory=Counter)
    weights: dict[Rule, float] = field(default_factory=lambda: defaultdict(float))
    ignore_case: bool = True

    def add(self, counts: Mapping[Rule, int], weight: float = 1.0) -> None:
        repeats: Counter[str] = Counter()
        for (printed, _), count in counts.items():
            repeats[printed] += count
        for (printed, read), count in counts.items():
            self.counts[printed, read] += count
            damping = 1 if is_gap(printed) else repeats[printed] ** (_REPEAT_POWER - 1)
            self.weights[printed, read] += weight * count * damping

    @property
    def words(self) -> int:
        return sum(count for (printed, _), count in self.counts.items() if not is_gap(printed))

    @property
    def misread_words(self) -> int:
        counts = self.counts.items()
        return sum(count for (printed, read), count in counts if printed != read and not is_gap(printed))


def is_gap(printed: str) -> bool:
    return not any(map(str.isalnum, printed))


def from_pairs(*collections: Iterable[tuple[str, str]], ignore_case: bool = True) -> Observations:
    """The evidence in (ocr, truth) texts of any length. A large collection does not drown a small one."""
    tallies = [tally for pairs in collections if (tally := _tally(pairs, ignore_case))]
    evidence = Observations(ignore_case=ignore_case)
    for tally in tallies:
        mean_size = sum(other.total() for other in tallies) / len(tallies)
        evidence.add(tally, (tally.total() / mean_size) ** (_SIZE_POWER - 1))
    return evidence


def _tally(pairs: Iterable[tuple[str, str]], ignore_case: bool) -> Counter[Rule]:
    return Counter(
        (reading.printed, reading.read)
        for ocr, truth in pairs
        for reading in readings(tidy(ocr), tidy(truth), ignore_case)
        if reading.printed and (reading.printed == reading.read or _is_misreading(reading))
    )


def _is_misreading(reading: WordReading) -> bool:
    """Whether the difference is the OCR's doing, and small enough to say which symbol became which."""
    printed, read = reading.printed, reading.read
    if not reading.is_word:
        # Transcribers differ on whether to keep the hyphen of a line end.
        breaks_line = len(printed) > 1 and any(hyphen in printed for hyphen in HYPHENS)
        has_stray_word = not is_gap(read) and len(read) > len(printed)
        return max(len(printed), len(read)) <= _LONGEST_GAP and not breaks_line and not has_stray_word
    # A word cut short is a lost margin, or a word that the transcriber made whole or spelt out.
    if len(printed) - len(read) > 1 and len(read) in (
        Prefix.similarity(printed, read),
        Postfix.similarity(printed, read),
    ):
        return False
    most = min(len(printed) // 2 + 1, _MOST_EDITS)
    return (
        bool(read)
        and len(printed) - len(read) <= _MOST_LOST_SYMBOLS
        and Levenshtein.distance(printed, read, score_cutoff=most) <= most
    )
