"""Fits the weights of the score, src/inkgrep/scoring/local/weights.json.

    pip install numpy scipy
    python tools/fit_score.py english=en-trove.train.tsv french=fr-periodicals.train.tsv ...

Each argument is a confusion list and a table of lines, with the columns ocr and truth. Words, short words,
numbers and phrases of the true text are searched for in the OCR text. A match is right if the true text of
its line has the pattern. The weights are those under which the right and wrong matches are likeliest.
"""

import argparse
import json
import random
import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from inkgrep.fitting.tables import table_pairs
from scipy import optimize, sparse

from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.textfile import read_text
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.scoring.local.context import decoded, decoded_around, site_within, unspaced_around
from inkgrep.scoring.local.hypotheses import FOR_THE_PATTERN, Account, Reading
from inkgrep.scoring.local.model import WEIGHTS_FILE
from inkgrep.symbols import HYPHENS, fold

# Kinds of pattern, and how many of each to draw from a table.
QUERIES = {
    r"[^\W\d_]{5,}": 2000,
    r"[^\W\d_]{3,4}": 200,
    r"\d{3,}": 100,
    r"[^\W\d_]{2,} [^\W\d_]{3,}": 400,
    r"[^\W\d_]{2,4}\. [^\W\d_]{3,}": 200,
    r"[^\W\d_]{3,} [^\W\d_]+ [^\W\d_]{3,}": 150,
}
MOST_OCCURRENCES = 40
# Where the fit starts, and what it leans to where the tables say little: few rules cost under 0.2.
EXPECTED = {
    ("pattern", "cost"): -7,
    ("pattern", "cost under 0.2"): 8,
    ("longer word", "cost"): -7,
    ("longer word", "base"): -4,
    ("known word", "base"): 8,
    ("known word", "chance"): 7,
    ("unknown word", "chance"): 4,
    ("rival", "base"): -4,
    ("rival", "cost"): -6,
    ("rival", "frequency"): 1.3,
    ("noise", "length"): -5,
    ("other form", "base"): -3,
    ("two words", "base"): -12,
    ("fragment", "base"): -6,
    ("stump", "base"): -8,
}
LEANING = 0.15
# The pattern inside a longer word is a hit, but less often the one that was wanted.
INSIDE_WORD_WEIGHT = 0.3
# The lists were learned from the same tables, so right matches cost less there than elsewhere. This much
# on the odds for the pattern makes up for it; the figure was chosen on held-out tables.
ALLOWANCE = 0.95


class Example(NamedTuple):
    accounts: list[Account]
    right: bool
    weight: float


def draw_queries(truth: list[str], rng: random.Random) -> list[str]:
    queries = []
    for shape, count in QUERIES.items():
        found = Counter(re.findall(rf"(?<![{HYPHENS}\w]){shape}(?![{HYPHENS}\w])", "\n".join(truth)))
        rare = [query for query, times in found.items() if times <= MOST_OCCURRENCES]
        queries += rng.sample(rare, min(count, len(rare)))
    return queries


def is_whole_word(pattern: str, text: str) -> bool:
    return bool(re.search(rf"\b{re.escape(pattern)}\b", text))


def examples(list_name: str, path: str) -> Iterator[Example]:
    rng = random.Random(0)
    ocr, truth = zip(*table_pairs(path, read_text(path)), strict=True)
    truth = [fold(line) for line in truth]
    matcher = Matcher(draw_queries(truth, rng), MatchOptions(load_confusions(list_name), min_score=0.1))
    scorer, lexicon = matcher.scorer, matcher.scorer.lexicon
    text = "\n".join(ocr).encode()
    line_ends = [found.start() for found in re.finditer(b"\n", text)]
    explained = set()
    # The cheapest match of a line is taken to be the one that its true text means.
    for span in sorted(matcher.finder.scan(text), key=lambda span: span[3]):
        start, end, number, cost = span
        pattern, line = matcher.patterns[number], bisect_left(line_ends, start)
        if (number, line) in explained:
            continue
        true_text = " ".join(truth[line : bisect_left(line_ends, end) + 1])
        joined = re.sub(f"[{HYPHENS}] ?", "", true_text)
        right = pattern in true_text or (pattern in joined and is_whole_word(pattern, joined))
        if right or not cost:
            explained.add((number, line))
        read = decoded(text[start:end])
        # Wrong matches are many and most are easy, so a sample stands for them.
        share = 1 if right or cost < 110 * len(pattern) else 0.04 if lexicon.frequency(read.lower()) else 0.12
        if not cost or rng.random() >= share:
            continue
        before, after = map(decoded, unspaced_around(text, start, end))
        wider = decoded_around(text, start, end)
        claims = scorer.claims(text, span)
        # A phrase is as likely as its least likely word, which is most often its dearest.
        claim = max(claims, key=lambda claim: claim.cost)
        reading = Reading(claim, site_within(claim, before, read, after, unspaced=True), lexicon)
        if not reading.is_same_word():
            fragments = reading.as_a_fragment(site_within(claim, wider[0], read, wider[1], unspaced=False))
            accounts = [*reading.for_pattern(), *reading.as_it_stands(), *reading.rival(), *fragments]
            inside = right and not is_whole_word(pattern, f"{true_text} {joined}")
            yield Example(accounts, right, INSIDE_WORD_WEIGHT if inside else 1 / share)


def fit(found: list[Example]) -> dict[str, dict[str, float]]:
    columns = {key: index for index, key in enumerate(EXPECTED)}
    values, indices, row_starts, owners, agrees = [], [], [0], [], []
    for number, example in enumerate(found):
        for name, facts, _ in example.accounts:
            indices += [columns.setdefault((name, fact), len(columns)) for fact in facts]
            values += facts.values()
            row_starts.append(len(values))
            owners.append(number)
            agrees.append((name in FOR_THE_PATTERN) == example.right)
    facts = sparse.csr_array(
        (np.array(values, float), indices, row_starts), shape=(len(owners), len(columns))
    )
    owners, agrees = np.array(owners), np.array(agrees)
    counts = np.array([example.weight for example in found])
    expected = np.array([EXPECTED.get(key, 0.0) for key in columns])

    def loss(weights):
        odds = np.exp(np.clip(facts @ weights, -200, 200))
        everything, true = np.bincount(owners, odds), np.bincount(owners, odds * agrees)
        slope = counts[owners] * odds * (1 / everything[owners] - agrees / true[owners])
        off = weights - expected
        return counts @ np.log(everything / true) + LEANING * off @ off, facts.T @ slope + 2 * LEANING * off

    best = optimize.minimize(
        loss, expected, jac=True, method="L-BFGS-B", options={"maxiter": 500, "maxcor": 50}
    )
    fitted = defaultdict(dict)
    for (name, fact), weight in sorted(zip(columns, best.x, strict=True)):
        fitted[name][fact] = round(weight, 2)
    for name in FOR_THE_PATTERN:
        fitted[name]["base"] = round(fitted[name]["base"] + ALLOWANCE, 2)
    return fitted


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", metavar="LIST=TABLE")
    parser.add_argument("--output", default=WEIGHTS_FILE)
    arguments = parser.parse_args()
    found = [example for table in arguments.tables for example in examples(*table.split("=", 1))]
    with open(arguments.output, "w", encoding="utf-8") as file:
        print(json.dumps(fit(found), indent=2), file=file)


if __name__ == "__main__":
    main()
