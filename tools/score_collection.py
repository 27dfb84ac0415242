"""One table as tools/fit_score.py uses it: searched with one list, for patterns from its true text."""

import random
from collections.abc import Iterator
from dataclasses import replace

from score_examples import PHRASES, QUOTATIONS, WORDS, Example, Table, altered

from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.scoring.languages.detection import detected_language
from inkgrep.scoring.local.languages import Languages
from inkgrep.scoring.local.scorer import Scorer

NO_WORD_LIST = "la"
# Many tables share the weights for other languages, so fewer patterns are drawn from the large ones.
LARGE, SHARE_OF_OTHERS = 140_000, 0.35


class Collection:
    def __init__(self, list_name: str, path: str) -> None:
        rng = random.Random(0)
        self.table = table = Table(path)
        self.options = MatchOptions(load_confusions(list_name))
        middle = len(table.text) // 2
        self.is_english = detected_language(table.text, middle, middle) == "en"
        share = 1 if self.is_english or len(table.text) < LARGE else SHARE_OF_OTHERS
        self.words = table.draw(WORDS, share, rng)
        longer = table.draw(PHRASES, share, rng) + table.draw(QUOTATIONS, share, rng)
        meant = dict(altered(longer[::2], table.truth, rng))
        self.matcher = Matcher([*self.words, *longer, *meant], self.options)
        self.examples = [*table.examples(self.matcher, meant)]
        self.scorer = Scorer(self.matcher, 0)
        # A small table is as much a language's voice as a large one.
        self.weight = min((1500 / sum(bool(e.right) for e in self.examples)) ** 0.5, 2)

    def sample(self, examples: list[Example], most_wrong: int) -> Iterator[Example]:
        """The right ones, and some of the wrong ones to stand for all. The cheap are likelier to be taken."""
        rng, patterns = random.Random(0), self.matcher.patterns
        wrong = [example for example in examples if example.right is False]
        interest = [0.02 ** min(e.candidate.cost / 300 / len(patterns[e.pattern]), 1) for e in wrong]
        scale = most_wrong / sum(interest)
        yield from (e._replace(weight=e.weight * self.weight) for e in examples if e.right)
        for example, share in zip(wrong, interest, strict=True):
            if rng.random() < (share := min(share * scale, 1)):
                yield example._replace(weight=self.weight / share)

    def languages(self) -> Iterator[Languages]:
        """Text in another language also shows what is left to go by where there is no word list."""
        yield Languages(self.options)
        if not self.is_english and self.options.confusions.detect_language:
            yield Languages(replace(self.options, language=NO_WORD_LIST))
