"""Fits the score's four networks, and writes scoring/data/model.json.

    python tools/fit_score.py --among FOLDER [LIST=]TABLE...

Each TABLE has lines of OCR beside their true text, and is searched with the confusion list LIST, or the
default. FOLDER is a large corpus of English OCR. It needs numpy. The same inputs give the same file, which
records their names and checksums. docs/internals/scoring.md has the command for the bundled model.
"""

import argparse
import hashlib
import json
import os
import random
from pathlib import Path

# With more threads, sums would be taken in another order on another machine.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

from score_network import Examples, fit, tempered, together
from score_searches import (
    ABSENT_ENGLISH,
    ABSENT_OTHER,
    ABSENT_PHRASES,
    Collection,
    Haystack,
    made_every_time,
    pooling_examples,
)

from inkgrep.native.features import FEATURES, OF_THE_SPELLING
from inkgrep.scoring.model import MODEL_FILE, Model, network
from inkgrep.scoring.phrases import PHRASE_FEATURES
from inkgrep.scoring.pooled import POOLED_FEATURES

# For each network: its features, the widths of its hidden layers, and how often it sees each example.
SHAPES = {
    "sieve": (OF_THE_SPELLING, (32, 16), 10),
    "word": (FEATURES, (48, 32), 30),
    "phrase": (PHRASE_FEATURES, (16,), 60),
    "pooled": (POOLED_FEATURES, (32, 16), 12),
}
# The features that can only speak for the pattern, and those that can only speak against it.
FOR = {
    "margin",
    "name_margin",
    "pattern_fit_before",
    "pattern_fit_after",
    "worst",
    "next_worst",
    "exact",
    "on_page",
}
AGAINST = {"cost", "cost_a_letter", "fine_cost", "others", "share", "dilution"}


class Fitting:
    """Each network is fitted on what those before it let through. Until then it says nothing."""

    def __init__(self) -> None:
        self.layers = {name: [[[0.0], [0.0]]] for name in SHAPES}

    @property
    def model(self) -> Model:
        return Model(*map(network, self.layers.values()))

    def fit(self, name: str, parts: list[Examples]) -> None:
        features, hidden, epochs = SHAPES[name]
        examples = together(parts)
        examples = examples._replace(features=examples.features[:, : len(features)])
        print(f"{name}: {len(examples.right):,} examples, {int(examples.right.sum()):,} right", flush=True)
        # What a word's looks say is in the local odds already, so the pooled stage may take some of it back.
        directed = features[: features.index("cost")] if name == "pooled" else features
        directions = [(each in FOR) - (each in AGAINST) if each in directed else 0 for each in features]
        self.layers[name] = fit(examples, directions, hidden, epochs)

    def sieve(self, collections: list[Collection]) -> None:
        self.fit("sieve", [each.words.for_the_sieve(self.model) for each in collections])
        lost = [each.words.sift(self.model) for each in collections]
        print(f"the sieve stops {sum(lost) / len(lost):.1%} of the right candidates")

    def words(self, collections: list[Collection]) -> list[Examples]:
        foreign = [each for each in collections if each.detects and not each.is_english]
        parts = [each.words.for_words(self.model) for each in collections]
        parts += [each.words.for_words(self.model, as_unknown=True) for each in foreign[::2]]
        return [*map(tempered, parts)]

    def phrases(self, collections: list[Collection]) -> list[Examples]:
        return [each.phrases.for_phrases(self.model) for each in collections]

    def pooling(self, collections: list[Collection], haystack: Haystack) -> list[Examples]:
        strays, rng, parts = haystack.hits(self.model), random.Random(0), []
        for each in collections:
            words = each.words.hits(self.model)
            cases = [
                *each.words.for_pooling(words, ABSENT_ENGLISH if each.is_english else ABSENT_OTHER),
                *each.phrases.for_pooling(each.phrases.hits(self.model), ABSENT_PHRASES),
            ]
            cases += made_every_time(words, rng)
            cases += haystack.beside(each.words, words, strays) if each.is_english else []
            parts.append(pooling_examples(cases))
        return parts

    def text(self, inputs: dict[str, str]) -> str:
        networks = {
            name: {"features": SHAPES[name][0], "layers": layers} for name, layers in self.layers.items()
        }
        text = json.dumps({"inputs": inputs} | networks, separators=(",", ":"))
        return text.replace("],", "],\n").replace("},", "},\n") + "\n"


def checksum(path: Path) -> str:
    digest = hashlib.sha256()
    for file in [path] if path.is_file() else sorted(filter(Path.is_file, path.rglob("*"))):
        digest.update(file.read_bytes())
    return digest.hexdigest()[:16]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", metavar="[LIST=]TABLE")
    parser.add_argument("--among", required=True, metavar="FOLDER")
    parser.add_argument("--output", default=MODEL_FILE, metavar="FILE")
    options = parser.parse_args()
    tables = [each.rpartition("=")[::2] for each in options.tables]
    tables = sorted(
        ((name or "default", path) for name, path in tables), key=lambda t: (t[0], Path(t[1]).name)
    )
    collections, fitting = [Collection(*table) for table in tables], Fitting()
    fitting.sieve(collections)
    fitting.fit("word", fitting.words(collections))
    fitting.fit("phrase", fitting.phrases(collections))
    fitting.fit("pooled", fitting.pooling(collections, Haystack(options.among, collections)))
    inputs = {f"{name}={Path(path).name}": checksum(Path(path)) for name, path in tables}
    inputs[f"--among={Path(options.among).name}"] = checksum(Path(options.among))
    Path(options.output).write_text(fitting.text(inputs), encoding="utf-8")


if __name__ == "__main__":
    main()
