"""Fits the weights of the score, src/inkgrep/scoring/weights.json.

    pip install numpy scipy
    python tools/fit_score.py --among FOLDER default=en-trove.train.tsv french=fr-books.train.tsv ...

Each argument is a confusion list and a table of lines, with the columns doc, ocr and truth. FOLDER is a large
corpus of English text. docs/internals/scoring.md explains the method.
"""

import argparse
import gc
import json
from collections import defaultdict
from copy import deepcopy
from pathlib import Path

from score_collection import Collection
from score_optimiser import Labelled, fit
from score_pooling import corpora, find_look_alikes, pages_of

from inkgrep.scoring import model
from inkgrep.scoring.local import bound, neighbours, phrases
from inkgrep.scoring.local.hypotheses import hypotheses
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
        "pattern": {"dilution": -1, "further dilution": -1},
        "as read": {"local odds": 1},
        "garbled": {"local odds": 1},
        "unforeseen": {"base": -6},
        "recurring": {"base": -3, "beside exact": 1},
        "word of the corpus": {"base": -2, "local odds": 0.5},
        "form in the corpus": {"base": -2, "local odds": 0.5},
        "rival in the corpus": {"base": -2, "local odds": 0.5},
    },
}
# In nats: the bound is this much above the model that it is fitted as. Chosen on held-out tables.
BOUND_SLACK = 1.9
# The lists were learned from the same tables, so right candidates cost less there than elsewhere. This much
# on the odds for the pattern makes up for it. Chosen on held-out tables too.
ALLOWANCE, POOLED_ALLOWANCE = 0.4, 0.5
# That allowance is too much in a large corpus. Chosen on held-out tables as well.
MORE_DILUTION = 0.05
# Candidates a little past the bound are fitted too, since a low --min-score reports them.
LEAST_FITTED = 0.03


def store(stage: str, weights: dict) -> None:
    path = Path(model.WEIGHTS_FILE)
    stages = json.loads(path.read_text()) | {stage: weights}
    path.write_text(json.dumps(stages, indent=1) + "\n")
    model.stages.cache_clear()
    model.model_for.cache_clear()


def raised(weights: dict, nats: float) -> dict:
    weights = deepcopy(weights)
    for name in weights.keys() & model.FOR_THE_PATTERN:
        weights[name]["base"] = round(weights[name].get("base", 0) + nats, 2)
    return weights


def fit_bound(collections: list[Collection]) -> None:
    found = []
    # The bound has the English word list unless it is told otherwise, so other languages cannot teach it.
    for each in filter(lambda each: each.is_english, collections):
        spellings = each.scorer.spellings
        for example in each.sample(each.examples, 6000):
            spelling = spellings.of(each.table.text, example.candidate)
            if len(spelling.readings) == 1 and len(spelling.words) <= bound.MOST_WORDS_BOUNDED:
                word, (before, read, after) = spelling.readings[0].word, spelling.readings[0].context
                weighed = spellings.bound.hypotheses(word, before.rest, read, after.rest)
                found.append(Labelled(weighed, example.right, example.weight))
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
                weighed = hypotheses(reading, language)
                for hypothesis in weighed:
                    hypothesis.features.update(neighbours.all_features(hypothesis, reading, context, unknown))
                weighed += neighbours.fragments(reading, context, language.lexicon)
                found[language.stage].append(Labelled(weighed, example.right, example.weight))
    expected, leaning = EXPECTED["local"], 0.15
    for stage in ("English", "with a word list", "without a word list"):
        expected, leaning = fit(found[stage], expected, leaning), 1.0
        store(stage, raised(expected, ALLOWANCE))


def fit_phrases(collections: list[Collection]) -> None:
    found = []
    for each in filter(lambda each: each.is_english, collections):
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


def fit_pooled(found: list[tuple]) -> None:
    plain = fit([example for own_words, example in found if not own_words], EXPECTED["pooled"], 1.0)
    own = fit([example for own_words, example in found if own_words], EXPECTED["pooled"] | plain, 1.0)
    for weights in plain, own:
        weights["pattern"]["dilution"] = round(weights["pattern"]["dilution"] - MORE_DILUTION, 2)
    store("pooled", raised(plain, POOLED_ALLOWANCE))
    store("pooled with the corpus's words", raised(own, POOLED_ALLOWANCE))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", metavar="LIST=TABLE")
    parser.add_argument("--among", required=True, metavar="FOLDER")
    arguments = parser.parse_args()
    gc.disable()  # It would walk millions of examples again and again.
    collections = [Collection(*table.split("=", 1)) for table in arguments.tables]
    fit_bound(collections)
    fit_local(collections)
    fit_phrases(collections)
    pages = pages_of(arguments.among)
    find_look_alikes(collections, pages)
    fit_pooled(corpora(collections, pages))


if __name__ == "__main__":
    main()
