"""Fits the weights of the score, src/inkgrep/scoring/weights.json.

    pip install numpy scipy
    python tools/fit_score.py --among FOLDER default=en-trove.train.tsv french=fr-books.train.tsv ...

Each argument is a confusion list and a table of lines, with the columns doc, ocr and truth. FOLDER is a large
corpus of English text. docs/internals/scoring.md explains the method.
"""

import argparse
import json
import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from score_examples import PHRASES, QUOTATIONS, WORDS, Example, Table, altered
from score_optimiser import Labelled, fit

from inkgrep.confusions.load import load_confusions
from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.scoring import model, pooled
from inkgrep.scoring.census import MOST_DOUBT_COUNTED, Census
from inkgrep.scoring.local import bound, neighbours, phrases
from inkgrep.scoring.local.hypotheses import hypotheses
from inkgrep.scoring.local.languages import Languages
from inkgrep.scoring.local.scorer import Scorer

# Where each fit starts, and what it leans to where the tables say little.
EXPECTED = {
    "bound": {
        "pattern": {"cost": -5},
        "known word": {"base": -4, "frequency": 1},
        "noise": {"length": -4},
        "name": {"base": -6, "frequency": 1},
        "rival": {"base": 2, "weight": -4},
    },
    "local": {
        "pattern": {"cost": -7},
        "longer word": {"cost": -7, "base": -4},
        "known word": {"base": 6, "chance": 4, "another title": 5},
        "unknown word": {"base": 2, "chance": 4},
        "another number": {"base": 0},
        "name": {"base": -4, "frequency": 1},
        "rival": {"base": -4, "cost": -6, "frequency": 1.3, "another title": 5},
        "rival name": {"base": -6, "cost": -6, "frequency": 1},
        "noise": {"length": -5},
        "other form": {"base": -4},
        "two words": {"base": -11},
        "fragment": {"base": -6},
        "stump": {"base": -8},
    },
    "phrase": {"one other word": {"doubt": 1}, "other text": {"base": -7, "share of other words": 10}},
    "pooled": {
        "pattern": {"dilution": -1},
        "as read": {"local odds": 1},
        "garbled": {"local odds": 1},
        "recurring": {"base": -3, "beside exact": 1},
        "word of the corpus": {"base": -2, "local odds": 0.5},
        "form in the corpus": {"base": -2, "local odds": 0.5},
        "rival in the corpus": {"base": -2, "local odds": 0.5},
    },
}
# In nats: the bound is this much above the model that it is fitted as. Chosen on held-out tables.
BOUND_SLACK = 0.8
# The bound has the English word list unless it is told otherwise, so other languages have little to teach it.
FOREIGN_IN_BOUND = 0.05
# The lists were learned from the same tables, so right candidates cost less there than elsewhere. This much
# on the odds for the pattern makes up for it. Chosen on held-out tables too.
ALLOWANCE = 0.4
# Of the patterns that people seek, this share is taken to stand nowhere in the corpus.
ABSENT_SHARE = 0.25
# The parts of the large corpus that are laid beside each English table, and the most names sought there.
AMONG_SHARES, MOST_NAMES_AMONG = (1 / 16, 1 / 4, 1), 200
NO_WORD_LIST = "la"
# Candidates a little past the bound are fitted too, since a low --min-score reports them.
LEAST_FITTED = 0.03
LEAST_KEPT = 1 / (1 + MOST_DOUBT_COUNTED)


class Collection:
    """One table, searched with one list for patterns from its true text."""

    def __init__(self, list_name: str, path: str) -> None:
        rng = random.Random(0)
        self.table = table = Table(path)
        self.options = MatchOptions(load_confusions(list_name))
        self.words = table.draw(WORDS, rng)
        longer = table.draw(PHRASES, rng) + table.draw(QUOTATIONS, rng)
        meant = dict(altered(longer[::2], table.truth, rng))
        self.matcher = Matcher([*self.words, *longer, *meant], self.options)
        self.examples = [*table.examples(self.matcher, meant)]
        self.scorer = Scorer(self.matcher, 0)
        languages = Counter(self.scorer.language(table.text, e.candidate) for e in self.examples[::50])
        self.is_english = languages.most_common(1)[0][0] == "en"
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


def store(stage: str, weights: dict) -> None:
    path = Path(model.WEIGHTS_FILE)
    stages = json.loads(path.read_text()) | {stage: weights}
    path.write_text(json.dumps(stages, indent=1) + "\n")
    model.stages.cache_clear()
    model.model_for.cache_clear()


def raised(weights: dict, nats: float) -> dict:
    for name in weights.keys() & model.FOR_THE_PATTERN:
        weights[name]["base"] = round(weights[name].get("base", 0) + nats, 2)
    return weights


def fit_bound(collections: list[Collection]) -> None:
    found = []
    for each in collections:
        spellings = each.scorer.spellings
        for example in each.sample(each.examples, 6000 if each.is_english else 500):
            spelling = spellings.of(each.table.text, example.candidate)
            if len(spelling.readings) == 1 and len(spelling.words) <= bound.MOST_WORDS_BOUNDED:
                weight = example.weight * (1 if each.is_english else FOREIGN_IN_BOUND)
                word, (before, read, after) = spelling.readings[0].word, spelling.readings[0].context
                weighed = spellings.bound.hypotheses(word, before.rest, read, after.rest)
                found.append(Labelled(weighed, example.right, weight))
    store("bound", raised(fit(found, EXPECTED["bound"], 0.15), BOUND_SLACK))
    for each in collections:
        each.scorer = Scorer(each.matcher, LEAST_FITTED)
        text, spellings = each.table.text, each.scorer.spellings
        each.examples = [e for e in each.examples if spellings.of(text, e.candidate)]


def fit_local(collections: list[Collection]) -> None:
    found = defaultdict(list)
    for each in collections:
        text, scorer = each.table.text, Scorer(each.matcher, 0)
        for scorer.languages in each.languages():
            for example in each.sample(each.examples, 12_000 if each.is_english else 2500):
                spelling = scorer.spellings.of(text, example.candidate)
                if not spelling.readings or len(spelling.words) > bound.MOST_WORDS_BOUNDED:
                    continue
                # A phrase is most often wrong for its dearest word.
                reading = max(spelling.readings, key=lambda reading: reading.word.cost)
                language, unknown, words = scorer.occurrence(text, example.candidate, spelling)
                _, context = words[spelling.readings.index(reading)]
                weighed = [*hypotheses(reading, language.lexicon, language.names)]
                for hypothesis in weighed:
                    for clue in neighbours.clues(reading, context, unknown):
                        for name, value in clue.features(hypothesis, reading).items():
                            hypothesis.features[name] = hypothesis.features.get(name, 0) + value
                weighed += neighbours.fragments(reading, context, language.lexicon)
                found[language.stage].append(Labelled(weighed, example.right, example.weight))
    expected, leaning = EXPECTED["local"], 0.15
    for stage in ("English", "with a word list", "without a word list"):
        if not found[stage]:
            continue
        expected, leaning = fit(found[stage], expected, leaning), 1.0
        store(stage, raised(json.loads(json.dumps(expected)), ALLOWANCE))


def fit_phrases(collections: list[Collection]) -> None:
    found = []
    for each in collections:
        text, scorer = each.table.text, each.scorer
        longer = [e for e in each.examples if " " in each.matcher.patterns[e.pattern]]
        for example in each.sample(longer, 2000):
            spelling = scorer.spellings.of(text, example.candidate)
            if len(spelling.words) > 1 and spelling.readings:
                totals = [*map(sum, scorer.occurrence(text, example.candidate, spelling).totals())]
                found.append(Labelled(phrases.hypotheses(totals, spelling.words), *example[3:]))
    fitted = fit(found, EXPECTED["phrase"], 0.15)
    for weights in fitted.values():
        weights["base"] = round(weights["base"] - ALLOWANCE, 2)
    store("phrase", fitted)


def with_evidence(scorer: Scorer, text: bytes, examples) -> Iterator[tuple]:
    """The examples that a pooled search would keep, each with its evidence, or None if it is exact."""
    for example in examples:
        if example.right is None:
            yield example, None
        elif spelling := scorer.spellings.of(text, example.candidate):
            score, evidence = scorer.posterior(text, example.candidate, spelling)
            if evidence and score >= LEAST_KEPT:
                yield example, evidence


def pooled_examples(
    found: list[tuple], size: int, text: str, options: MatchOptions, weight: float
) -> Iterator[tuple]:
    """Those of one corpus, as the stage that weighs each and its hypotheses."""
    census = Census(size)
    for example, evidence in found:
        census.count(example.pattern, evidence)
    scorer = pooled.PooledScorer([], options, census, lambda: [text])
    pages = {(example.pattern, example.page) for example, evidence in found if evidence is None}
    present = {example.pattern for example, _ in found if example.right is not False}
    absent = len({example.pattern for example, _ in found} - present)
    absent_weight = min(ABSENT_SHARE / (1 - ABSENT_SHARE) * len(present) / max(absent, 1), 1)
    for example, evidence in found:
        if evidence and evidence.words < pooled.QUOTATION:
            facts = scorer.facts(example.pattern, evidence, (example.pattern, example.page) in pages)
            vocabulary = None if evidence.unknown is None else scorer.vocabulary
            share = weight * example.weight * (1 if example.pattern in present else absent_weight)
            yield (
                bool(vocabulary),
                Labelled([*pooled.hypotheses(evidence, facts, vocabulary)], example.right, share),
            )


def among(each: Collection, found: list[tuple], pages: list[bytes]) -> Iterator[tuple]:
    """The table beside ever more of the large corpus."""
    numbers = [*map(each.matcher.patterns.index, each.absent_names)]
    scorer = Scorer(Matcher(each.absent_names[:MOST_NAMES_AMONG], each.options), LEAST_KEPT)
    weight, wanted = max(len(numbers) / MOST_NAMES_AMONG, 1), set(numbers)
    found, size, done = [pair for pair in found if pair[0].pattern in wanted], len(each.table.text), 0
    for share in AMONG_SHARES:
        for at in range(done, done := round(share * len(pages))):
            size += len(pages[at])
            sought = [(c, scorer.matcher.expansions[c.expansion].pattern) for c in each.look_alikes[at]]
            found += with_evidence(
                scorer, pages[at], [Example(c, numbers[n], -1, False, weight) for c, n in sought]
            )
        yield from pooled_examples(found, size, "", each.options, each.weight)


def pages_of(folder: str) -> list[bytes]:
    pages = [path.read_bytes() for path in sorted(Path(folder).rglob("*.txt"))]
    random.Random(0).shuffle(pages)
    return pages


def find_look_alikes(collections: list[Collection], pages: list[bytes]) -> None:
    """Of names that exact search never finds in the large corpus, so that all their candidates there are wrong."""
    known = "\n".join({word for page in pages for word in page.decode().lower().split()})
    for each in filter(lambda each: each.is_english, collections):
        each.absent_names = [word for word in each.words if word[0].isupper() and word.lower() not in known]
        random.Random(0).shuffle(each.absent_names)
        scorer = Scorer(Matcher(each.absent_names[:MOST_NAMES_AMONG], each.options), LEAST_KEPT)
        each.look_alikes = [[*within_bound(scorer, page)] for page in pages]


def within_bound(scorer: Scorer, text: bytes) -> Iterator[Candidate]:
    for candidate in scorer.matcher.candidates(text):
        if candidate.cost and scorer.spellings.of(text, candidate):
            yield candidate
        elif candidate.cost:
            scorer.matcher.reject(text, candidate)


def fit_pooled(collections: list[Collection], pages: list[bytes]) -> None:
    found = []
    for each in collections:
        text, scorer = each.table.text, Scorer(each.matcher, LEAST_KEPT)
        for scorer.languages in each.languages():
            kept = [*with_evidence(scorer, text, each.examples)]
            # The whole table, and each quarter of it, in which many of the patterns are absent.
            for parts in (1, 4) if len(text) > 200_000 else (1,):
                for part in range(parts):
                    start, end = len(text) * part // parts, len(text) * (part + 1) // parts
                    inside = [pair for pair in kept if start <= pair[0].candidate.start < end]
                    piece = text[start:end].decode(errors="ignore")
                    found += pooled_examples(inside, end - start, piece, each.options, each.weight)
        if each.is_english:
            found += among(each, kept, pages)
    plain = fit([example for own_words, example in found if not own_words], EXPECTED["pooled"], 1.0)
    store("pooled", plain)
    store(
        "pooled with the corpus's words",
        fit([example for own_words, example in found if own_words], EXPECTED["pooled"] | plain, 1.0),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", metavar="LIST=TABLE")
    parser.add_argument("--among", required=True, metavar="FOLDER")
    arguments = parser.parse_args()
    collections = [Collection(*table.split("=", 1)) for table in arguments.tables]
    fit_bound(collections)
    fit_local(collections)
    fit_phrases(collections)
    pages = pages_of(arguments.among)
    find_look_alikes(collections, pages)
    fit_pooled(collections, pages)


if __name__ == "__main__":
    main()
