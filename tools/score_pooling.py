"""Corpora of several sizes, from which tools/fit_score.py fits the pooled score."""

import random
from collections.abc import Iterator
from pathlib import Path

from score_collection import Collection
from score_examples import Example
from score_optimiser import Labelled

from inkgrep.match.candidate import Candidate
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.scoring import pooled
from inkgrep.scoring.census import MOST_DOUBT_COUNTED, Census
from inkgrep.scoring.local.scorer import Scorer

# Of the patterns that people seek, this share is taken to stand nowhere in the corpus.
ABSENT_SHARE = 0.25
# The parts of the large corpus that are laid beside each English table, and the most names sought there.
AMONG_SHARES, MOST_NAMES_AMONG = (1 / 16, 1 / 4, 1), 200
LEAST_KEPT = 1 / (1 + MOST_DOUBT_COUNTED)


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
    """Of names that exact search never finds in the large corpus, where all their candidates are wrong."""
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


def corpora(collections: list[Collection], pages: list[bytes]) -> list[tuple]:
    """All examples, each after whether the corpus's own words had a say in it."""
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
    return found
