"""The searches that tools/fit_score.py learns from, and what each network sees of them."""

import math
import random
import re
from array import array
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from score_examples import ALTERED_WEIGHT, Table, altered
from score_network import Examples, together

from inkgrep.confusions.load import load_confusions
from inkgrep.match.candidate import Candidates
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import DEFAULT_MIN_SCORE, MatchOptions
from inkgrep.native.features import FEATURES
from inkgrep.scoring.census import Evidence, least_local_score
from inkgrep.scoring.languages.detection import detected_language
from inkgrep.scoring.languages.word_list import bare
from inkgrep.scoring.model import LOOKS, PASSING, Model, log_odds_of
from inkgrep.scoring.phrases import PHRASE_FEATURES, phrase_features
from inkgrep.scoring.pooled import POOLED_FEATURES, USUAL_SIZE, Facts, pooled_features
from inkgrep.scoring.scorer import Scorer

# A language with neither a word list nor a channel, and how much a table counts when it is taken for that.
UNKNOWN_LANGUAGE, UNKNOWN_WEIGHT = "cy", 0.2
# Of each table's wrong candidates, about so many stand for all.
MOST_WRONG, MOST_WRONG_PHRASES = 30_000, 3000
# Twice the text has twice the look-alikes, and somewhat more occurrences of a pattern too.
DILUTION = 0.7
# The share of searches whose pattern is not in the text at all: for an English word, another, and a phrase.
ABSENT_ENGLISH, ABSENT_OTHER, ABSENT_PHRASES = 0.35, 0.1, 0.02
# The weight of the examples in which a cheap error is made every time, and its most cost a letter.
EVERY_TIME_WEIGHT, EVERY_TIME_COST = 0.6, 0.15
# Few names are rare, so their examples in a large corpus would be drowned without this weight.
RARE_NAME_WEIGHT = 3
MOST_RARE_NAMES = 1500
LEAST = least_local_score(DEFAULT_MIN_SCORE)


class Hit(NamedTuple):
    """A candidate that the pooled score would see."""

    pattern: int
    start: int
    evidence: Evidence
    right: bool
    weight: float


def _table_of(rows: np.ndarray) -> Candidates:
    return Candidates(array("q", rows.tobytes()))


def _matrix(packed: list[bytes], width: int) -> np.ndarray:
    return np.frombuffer(b"".join(packed), np.float32).reshape(-1, width)


class Search:
    """Some patterns in one table, with every candidate labelled. `weights` are those of the patterns."""

    def __init__(self, table: Table, options: MatchOptions, weights: dict[str, float], meant: dict[str, str]):
        self.text, self.page_starts, self.weights = table.text, table.page_starts, weights
        self.matcher = Matcher([*weights], options)
        found = np.array(self.matcher.candidates(self.text).cells).reshape(-1, 4)
        right, weight, self.printed = table.labels([meant.get(each, each) for each in weights], found)
        weight *= np.array([*weights.values()])[found[:, 2]]
        is_letter = np.array([chr(byte).isalnum() for byte in range(128)] + [True] * 128)
        letters = is_letter[np.frombuffer(b" " + self.text + b" ", np.uint8)]
        self.exact = found[(found[:, 3] == 0) & ~letters[found[:, 0]] & ~letters[found[:, 1] + 1]]
        kept = (found[:, 3] > 0) & (weight > 0)
        self.candidates, self.right, self.weight = found[kept], right[kept], weight[kept]
        # The local score is for text of the usual size.
        self.offset = DILUTION * math.log(USUAL_SIZE / max(len(self.text), 30_000))

    def _examples(self, features: np.ndarray, rows, scale=1.0) -> Examples:
        return Examples(
            features, self.right[rows], self.weight[rows] * scale, np.full(len(features), self.offset)
        )

    def _sampled(self, interest: np.ndarray, most_wrong: int = MOST_WRONG) -> tuple[np.ndarray, np.ndarray]:
        """The places of the right rows and of some wrong ones, with how many each stands for."""
        interest = interest * self.weight
        share = np.where(self.right, 1, np.minimum(interest * most_wrong / interest.sum(), 1))
        taken = np.flatnonzero(np.random.default_rng(0).random(len(share)) < share)
        return taken, 1 / share[taken]

    def _cheapness(self) -> np.ndarray:
        lengths = np.array([len(pattern) for pattern in self.weights])[self.candidates[:, 2]]
        return 0.01 ** (self.candidates[:, 3] / 250 / lengths)

    def _keep(self, rows: np.ndarray) -> None:
        self.candidates, self.right, self.weight = self.candidates[rows], self.right[rows], self.weight[rows]

    def thin(self, most_wrong: int) -> None:
        rows, scale = self._sampled(self._cheapness() ** 2, most_wrong)
        self._keep(rows)
        self.weight = self.weight * scale

    def _verdicts(self, scorer: Scorer, rows: np.ndarray, passing: float, least: float):
        cells = _table_of(self.candidates[rows]).cells
        return scorer.judge.weigh(self.text, cells, tuple(self.weights), passing, least, None)

    def for_the_sieve(self, model: Model) -> Examples:
        rows, scale = self._sampled(self._cheapness())
        verdicts = self._verdicts(Scorer(self.matcher, 0, model), rows, math.inf, -math.inf)
        return self._examples(_matrix([each.features for each in verdicts], len(FEATURES)), rows, scale)

    def sift(self, model: Model) -> float:
        """Forget the candidates that the sieve stops. Returns the share of the right ones among them."""
        passed = self._verdicts(Scorer(self.matcher, 0, model), slice(None), math.inf, log_odds_of(PASSING))
        rows, before = np.array([each.row for each in passed], int), self.weight[self.right].sum()
        self._sieve_odds = np.array([each.log_odds for each in passed])
        self._keep(rows)
        return 1 - self.weight[self.right].sum() / before

    def for_words(self, model: Model, as_unknown: bool = False) -> Examples:
        rows, scale = self._sampled(np.exp(np.minimum(self._sieve_odds, 0) / 2))
        matcher = self.matcher
        if as_unknown:
            matcher = Matcher(["-"], replace(matcher.options, language=UNKNOWN_LANGUAGE))
            scale *= UNKNOWN_WEIGHT
        verdicts = self._verdicts(Scorer(matcher, 0, model), rows, -math.inf, -math.inf)
        return self._examples(_matrix([each.features for each in verdicts], len(FEATURES)), rows, scale)

    def for_phrases(self, model: Model) -> Examples:
        scorer = Scorer(self.matcher, 0, model)
        weighed = [scorer.weigh(self.text, candidate) for candidate in _table_of(self.candidates)]
        rows = [row for row, each in enumerate(weighed) if len(each.words) > 1 and each.doubtful]
        packed = [phrase_features(weighed[row].words, weighed[row].doubtful) for row in rows]
        return self._examples(_matrix(packed, len(PHRASE_FEATURES)), rows)._replace(
            offset=np.zeros(len(rows))
        )

    def hits(self, model: Model) -> list[Hit]:
        _, evidence = Scorer(self.matcher, LEAST, model).score(self.text, _table_of(self.candidates))
        rows = self.candidates.tolist()
        return [
            Hit(rows[n][2], rows[n][0], seen, self.right[n], self.weight[n]) for n, seen in evidence.items()
        ]

    def with_facts(self, hits: list[Hit], start: int, end: int) -> Iterator[tuple[Hit, Facts]]:
        """The hits in a part of the table, as a search of that part alone would count them."""
        exact = self.exact[(start <= self.exact[:, 0]) & (self.exact[:, 0] < end)]
        counts = Counter(exact[:, 2].tolist())
        on_page = {
            *zip(
                exact[:, 2].tolist(),
                np.searchsorted(self.page_starts, exact[:, 0], "right").tolist(),
                strict=True,
            )
        }
        hits = [hit for hit in hits if start <= hit.start < end]
        times = Counter((hit.pattern, hit.evidence.spelling) for hit in hits)
        pages = np.searchsorted(self.page_starts, [hit.start for hit in hits], "right").tolist()
        for hit, page in zip(hits, pages, strict=True):
            pattern = hit.pattern
            yield (
                hit,
                Facts(
                    end - start,
                    counts[pattern],
                    times[pattern, hit.evidence.spelling],
                    (pattern, page) in on_page,
                ),
            )

    def for_pooling(self, hits: list[Hit], absent_share: float) -> Iterator[tuple[Hit, Facts]]:
        """The table and its parts. Every pattern stands in it, so each is also shown as if it were absent."""
        size = len(self.text)
        for parts, weight in (1, 0.7), (4, 0.3):
            for start, end in pairwise(size * part // parts for part in range(parts + 1)):
                is_there = [((start <= places) & (places < end)).any() for places in self.printed]
                present = [hit._replace(weight=hit.weight * weight) for hit in hits if is_there[hit.pattern]]
                yield from self.with_facts(present, start, end)
                for hit, facts in self.with_facts([hit for hit in present if not hit.right], start, end):
                    absent = hit._replace(weight=hit.weight * absent_share / (1 - absent_share))
                    yield absent, facts._replace(exact=0, exact_on_page=False)


class Collection:
    """One table, searched with one list for words and for phrases of its true text."""

    def __init__(self, list_name: str, path: str) -> None:
        rng, table = random.Random(0), Table(path)
        options = MatchOptions(load_confusions(list_name), little_text=True)
        middle = len(table.text) // 2
        self.is_english = detected_language(table.text, middle, middle) == "en"
        self.detects = options.confusions.detect_language
        self.words = Search(
            table,
            options,
            table.words(1 if self.is_english else min(150_000 / len(table.text), 1) ** 0.7, rng),
            {},
        )
        phrases = table.phrases(1 if self.is_english else 0.1, rng)
        meant = dict(altered(phrases[::3], table.truth, rng))
        self.phrases = Search(
            table, options, dict.fromkeys(phrases, 1) | dict.fromkeys(meant, ALTERED_WEIGHT), meant
        )
        self.phrases.thin(MOST_WRONG_PHRASES if self.is_english else MOST_WRONG_PHRASES // 10)
        # A small table is as much a language's voice as a large one. English has half of the say.
        share = min((1500 / self.words.weight[self.words.right].sum()) ** 0.5, 2) * (
            2 if self.is_english else 0.7
        )
        self.words.weight *= share


def pooling_examples(cases: list[tuple[Hit, Facts]]) -> Examples:
    features = _matrix(
        [pooled_features(hit.evidence, facts.features(hit.evidence.words)) for hit, facts in cases],
        len(POOLED_FEATURES),
    )
    columns = np.array([(hit.right, hit.weight, hit.evidence.log_odds) for hit, _ in cases]).reshape(-1, 3)
    return together([Examples(features, *columns.T)])


def made_every_time(hits: list[Hit], rng: random.Random) -> Iterator[tuple[Hit, Facts]]:
    """A type or an engine may make one cheap error every time, as with the long s, and the tables seldom do.

    So hits are shown again as if their spelling recurred, with few exact hits or none. A right one does that
    only if it is cheap, and no other word explains it better. A common word needs less text for it.
    """
    for hit in hits:
        looks = dict(zip(LOOKS, array("f", hit.evidence.looks), strict=True))
        if not hit.right or (looks["cost"] <= EVERY_TIME_COST * looks["length"] and looks["margin"] > 0):
            times = round(math.exp(rng.uniform(1, 8.5)))
            exact = int(times * rng.choice([0, 0, 0.03, 0.1, 0.3]))
            apart = 6 * 10 ** (9 - max(looks["pattern_frequency"], 45) / 10) * math.exp(rng.uniform(-6, 1.5))
            facts = Facts(round(times * apart), exact, times, rng.random() < exact / times)
            # A spelling that lacks or adds a letter every time is seldom the fault of the type.
            is_unusual = hit.right and (looks["longer"] or looks["shorter"])
            yield hit._replace(weight=hit.weight * EVERY_TIME_WEIGHT * (0.2 if is_unusual else 1)), facts


class Haystack:
    """A large corpus with no true text. A name that exact search never finds there is taken to be absent."""

    def __init__(self, folder: str, collections: list[Collection]) -> None:
        self._pages = [path.read_bytes() for path in sorted(Path(folder).rglob("*")) if path.is_file()]
        words = {word for page in self._pages for word in re.sub(rb"-?\n *", b"", page).lower().split()}
        words |= {word for page in self._pages for word in page.lower().split()}
        everything, searches = (
            b" ".join(sorted(words)),
            [each.words for each in collections if each.is_english],
        )
        names = sorted({name for search in searches for name in search.weights if name.istitle()})
        random.Random(0).shuffle(names)
        rare = (name for name in names if bare(name.lower()).encode() not in everything)
        self.names = [name for name, _ in zip(rare, range(MOST_RARE_NAMES), strict=False)]
        self._matcher = Matcher(self.names, MatchOptions(load_confusions()))
        self._candidates = [self._matcher.candidates(page) for page in self._pages]

    def hits(self, model: Model) -> list[Hit]:
        """Each has its page for a start."""
        scorer = Scorer(self._matcher, LEAST, model)
        return [
            Hit(candidates[row].expansion, number, evidence, False, 1)
            for number, (page, candidates) in enumerate(zip(self._pages, self._candidates, strict=True))
            for row, evidence in scorer.score(page, candidates)[1].items()
        ]

    def beside(self, search: Search, own: list[Hit], strays: list[Hit]) -> Iterator[tuple[Hit, Facts]]:
        """A table's rare names, as if it lay beside a part of the corpus."""
        numbers = {pattern: number for number, pattern in enumerate(search.weights)}
        ours = {at: numbers[name] for at, name in enumerate(self.names) if name in numbers}
        scale = search.weight.sum() / np.array([*search.weights.values()])[search.candidates[:, 2]].sum()
        weights, rare = [*search.weights.values()], {*ours.values()}
        alone = [*search.with_facts([hit for hit in own if hit.pattern in rare], 0, len(search.text))]
        exact = Counter(search.exact[:, 2].tolist())
        for step in 16, 4, 1:
            size = len(search.text) + sum(map(len, self._pages[::step]))
            cases = alone + [
                (
                    hit._replace(pattern=(n := ours[hit.pattern]), weight=scale * weights[n]),
                    Facts(0, exact[n], 0, False),
                )
                for hit in strays
                if hit.pattern in ours and hit.start % step == 0
            ]
            times = Counter((hit.pattern, hit.evidence.spelling) for hit, _ in cases)
            for hit, facts in cases:
                hit = hit._replace(weight=hit.weight * RARE_NAME_WEIGHT)
                yield hit, facts._replace(size=size, times=times[hit.pattern, hit.evidence.spelling])
