"""The chance that one claim is true."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from inkgrep.scoring.languages.lexicon import Lexicon
from inkgrep.scoring.local.context import Site
from inkgrep.scoring.local.hypotheses import Account, Reading
from inkgrep.scoring.local.model import odds
from inkgrep.scoring.local.words import Claim
from inkgrep.symbols import fold

# Below this chance the search for further accounts stops, whatever the user's limit.
NEGLIGIBLE = 0.004
# From this frequency on, a word is called common: ten times in a million words.
_COMMON = 40

_REASONS = {
    "unknown word": "looks like a word or name of its own",
    "noise": "too garbled to tell",
    "two words": "may be “{}” run together",
    "other form": "may be another form of the word",
    "rival": "closer to {}",
    "fragment": "may be part of {}",
    "stump": "may be part of a broken word",
}


class Verdict(NamedTuple):
    """`doubts` are the odds of each account against the claim, where the odds for it are 1."""

    doubts: tuple[tuple[float, str], ...]
    chance: float
    # Set where the neighbouring words could still lower the chance.
    reading: Reading | None = None
    odds_for: float = 1.0


def verdict_of(
    doubts: Iterable[tuple[float, str]], reading: Reading | None = None, odds_for: float = 1.0
) -> Verdict:
    doubts = tuple(doubts)
    return Verdict(doubts, 1 / (1 + sum(doubt for doubt, _ in doubts)), reading, odds_for)


def by_cost_and_length(claim: Claim, site: Site) -> Verdict:
    """For a language or script with no word list. One unexplained edit in seven letters is an even chance."""
    # An ideograph or a syllable says as much as two letters.
    length = claim.support / 2 + sum(2 if symbol >= "\u2e80" else 1 for symbol in claim.word)
    inside = bool(site.before.rest) + bool(site.after.rest) if claim.word < "\u0e00" else 0
    against = 4.5 * (claim.cost + claim.other_cost / 2) + 1.5 * inside - 0.9 * (length - 2)
    return verdict_of([(math.exp(min(against, 50)), "costly for its length")])


class Judge:
    """Stops weighing once a claim's chance is under `least`, for further accounts could only lower it."""

    def __init__(self, lexicon: Lexicon, least: float) -> None:
        self._lexicon = lexicon
        self._most_doubt = 1 / max(least, NEGLIGIBLE) - 1

    def alone(self, claim: Claim, site: Site) -> Verdict:
        """From the claim's own stretch of text, between white space."""
        reading = Reading(claim, site, self._lexicon)
        if reading.is_same_word():
            return verdict_of([(0.1 * claim.cost, "written a little differently")])
        odds_for = sum(map(odds, reading.for_pattern()))
        doubts, total = [], 0.0
        for accounts in (reading.as_it_stands(), reading.rival()):
            for account in accounts:
                doubts.append((odds(account) / odds_for, self._reason(account)))
                total += doubts[-1][0]
                if total > self._most_doubt:
                    return verdict_of(doubts)
        return verdict_of(doubts, reading, odds_for)

    def among_neighbours(self, verdict: Verdict, site: Site) -> Verdict:
        accounts = verdict.reading.as_a_fragment(site) if verdict.reading else ()
        more = [(odds(account) / verdict.odds_for, self._reason(account)) for account in accounts]
        return verdict_of([*verdict.doubts, *more]) if more else verdict

    def _reason(self, account: Account) -> str:
        if account.name != "known word":
            return _REASONS[account.name].format(account.about)
        if account.facts["more words"]:
            return "reads as words of its own"
        if account.facts["number"]:
            return "is another number"
        return "is a common word" if self._lexicon.frequency(account.about) >= _COMMON else "is itself a word"


def is_latin(word: str) -> bool:
    return word.isascii() or not any(c.isalpha() and c >= "\u0250" for c in fold(word))
