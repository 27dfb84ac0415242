"""Observations made on OCR text alone: rare spellings beside frequent words.

`tbe` is taken for a misreading of `the` when `the`, misread, would give it more often than the language
would by itself. That needs costs, so the guesses and the costs are refined in turn.

Guesses miss whole kinds of error, so they never raise a cost. They also take some real words for errors, so
they lower one only where many words agree.
"""

import math
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

import regex
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein, Postfix

from inkgrep.confusions.costs import NATS_PER_COST, Confusions, folded
from inkgrep.confusions.stated import Rule
from inkgrep.fitting.edits import cheapest_edits, core
from inkgrep.fitting.estimate import LearnedRule, learn, with_costs
from inkgrep.fitting.evidence import Observations
from inkgrep.fitting.readings import spelling, tidy

MOST_WORDS = 2_000_000
# The time grows with the product of these two. Beyond them, the words are sampled.
_MOST_SUSPECTS = 15_000
_MOST_TRUSTED = 15_000
_ROUNDS = 3
_RIVALS = 4
# No edit is likelier than this, which rules out most real words before any is aligned.
_BEST_CHANCE = 0.05
_SHORTEST_WORD = 3
_LONGEST_WORD = 24
# A word that no word list vouches for is trusted from this count, and over spellings this much rarer.
_OFTEN = 5
# The share of running text of any one unlisted word, of no letters, and its fall with each letter.
_UNLISTED_SHARE = 1e-7
_UNLISTED_FALL = 0.3
# Words that are misread beyond recognition, or as other words, go unseen: about this share is seen.
_SHARE_SEEN = 0.5
# Two words that differ within this many letters of their end, and in its half, may well be two forms of one.
_ENDING = 3
# A rule is believed if so many different words show it, and it is so much cheaper than it was. It must
# also be common, at once in 250 or more: a rarer one finds too little to pay for its false hits.
_LEAST_WORDS = 5
_LEAST_FALL = 0.15
_DEAREST = 0.55

# From letter to letter: what lies between may be a speck, but what lies outside is punctuation.
_TOKEN = regex.compile(r"[\p{L}\p{N}](?:\S{0,40}[\p{L}\p{M}\p{N}])?")
_WORD = regex.compile(r"[\p{L}\p{M}]+")


def count_spellings(texts: Iterable[str]) -> Counter[str]:
    """The spellings in the texts, which are read until `MOST_WORDS` words have been met."""
    counts: Counter[str] = Counter()
    total = 0
    for text in texts:
        words = _TOKEN.findall(spelling(tidy(text)))
        counts.update(words)
        if (total := total + len(words)) >= MOST_WORDS:
            break
    return counts


def from_spellings(counts: Counter[str], language: Mapping[str, float], start: Confusions) -> Observations:
    """The likely misreadings among the spellings. `language` is each word's share of ordinary text."""
    words = [word for word, _ in counts.most_common() if _SHORTEST_WORD <= len(word) <= _LONGEST_WORD]
    trusted = [
        word for word in words if _WORD.fullmatch(word) and (word in language or counts[word] >= _OFTEN)
    ]
    trusted = trusted[:_MOST_TRUSTED]
    total = counts.total()
    expected = {
        word: total * language.get(word, _UNLISTED_SHARE * _UNLISTED_FALL ** len(word)) for word in words
    }
    suspects = [word for word in words if expected[word] < counts[word]]
    sample = sorted(suspects, key=lambda word: zlib.crc32(word.encode()))[:_MOST_SUSPECTS]
    sources = {suspect: _sources(suspect, expected[suspect], trusted, counts, language) for suspect in sample}
    sampled_share = len(sample) / len(suspects) if suspects else 1.0

    confusions = start = folded(start)
    for remaining in reversed(range(_ROUNDS)):
        misread = {}
        for suspect, candidates in sources.items():
            as_misreading = {word: counts[word] * _chance(confusions, word, suspect) for word in candidates}
            best = max(as_misreading, key=as_misreading.__getitem__, default=None)
            if best and 2 * as_misreading[best] > sum(as_misreading.values()) + expected[suspect]:
                misread[best, suspect] = counts[suspect]
        evidence = _evidence(misread, {word: counts[word] for word in trusted}, sampled_share)
        if remaining:
            confusions = with_costs(
                start, {rule: each.cost for rule, each in believed(evidence, start).items()}
            )
    return evidence


def believed(guesses: Observations, start: Confusions) -> dict[Rule, LearnedRule]:
    """The learned rules for which guessed evidence is good enough."""
    start = folded(start)
    # What seems an added character is mostly the hyphen of a compound or of a broken word.
    cheaper = {
        (printed, read): each
        for (printed, read), each in learn(guesses, start).items()
        if each.seen >= _LEAST_WORDS
        and printed not in read
        and each.cost <= min(cheapest_edits(start, printed, read)[0] - _LEAST_FALL, _DEAREST)
    }
    after = with_costs(start, {rule: each.cost for rule, each in cheaper.items()})
    words: dict[Rule, set[str]] = defaultdict(set)
    for printed, read in guesses.counts:
        if printed != read:
            for rule in cheapest_edits(after, *core(printed, read))[1]:
                words[rule].add(printed)
    return {rule: each for rule, each in cheaper.items() if len(words[rule]) >= _LEAST_WORDS}


def _sources(
    suspect: str, expected: float, trusted: list[str], counts: Counter[str], language: Mapping[str, float]
) -> list[str]:
    """The few words that the suspect might be a misreading of."""
    near = process.extract(
        suspect, trusted, scorer=Levenshtein.distance, score_cutoff=1 + (len(suspect) > 4), limit=None
    )
    sources = []
    for word, edits, _ in near:
        if counts[word] * _BEST_CHANCE**edits < expected:
            continue
        vouched_for = language.get(word, 0) > 100 * language.get(suspect, 0)
        is_commoner = counts[word] >= counts[suspect] * (1 if vouched_for else _OFTEN)
        # A word with another ending, or with more or less at one end, is more often another form of it, or a
        # piece, than an error. No ending has a digit or a sign in it.
        shorter, longer = sorted((word, suspect), key=len)
        is_inflected = suspect.isalpha() and Postfix.similarity(word, suspect) < min(_ENDING, len(word) // 2)
        if is_commoner and not (is_inflected or longer.startswith(shorter) or longer.endswith(shorter)):
            sources.append(word)
    return sources[:_RIVALS]


def _chance(confusions: Confusions, printed: str, read: str) -> float:
    return math.exp(-NATS_PER_COST * cheapest_edits(confusions, *core(printed, read))[0])


def _evidence(misread: Mapping[Rule, int], trusted: Mapping[str, int], sampled_share: float) -> Observations:
    misreadings = {read for _, read in misread}
    evidence = Observations()
    evidence.add({**{(word, word): n for word, n in trusted.items() if word not in misreadings}, **misread})
    for rule in misread:
        evidence.weights[rule] /= _SHARE_SEEN * sampled_share
    return evidence
