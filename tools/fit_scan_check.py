"""Fits the weights with which --check-scans joins a scan to the score, and prints them for scans/checking.py.

    python tools/fit_scan_check.py FOLDER...

Each folder has OCR files with their scans. Beside it, FOLDER.tsv has a row for every line of those files, in
order, with the columns doc (the file's stem), ocr and truth. The patterns are the true words, and for every
fourth one a decoy with one letter changed: most of what a large archive offers is another word, rightly read.
"""

import random
import re
import string
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import inkgrep
from inkgrep.corpus.document import Document, ReadOptions, Source
from inkgrep.corpus.read import documents
from inkgrep.corpus.scans import ScanFinder
from inkgrep.scans.checking import LEAST_CHECKED, Checker, features

_BREAK = re.compile(r"[-¬]\n")
_DECOYS = 4


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower()


def cases(folder: Path) -> Iterator[tuple[tuple[float, ...], bool]]:
    """The features of each inexact candidate, and whether its pattern is really printed there."""
    truth = defaultdict(list)
    for row in folder.with_suffix(".tsv").read_text(encoding="utf-8").splitlines()[1:]:
        stem, _, line = row.split("\t")
        truth[stem].append(line)
    whole = _BREAK.sub("", "\n".join(line for lines in truth.values() for line in lines))
    words = sorted({folded(word): word for word in re.findall(r"[^\W\d_]{5,}", whole)}.values())
    chance, decoys = random.Random(0), []
    for word in words[::_DECOYS]:
        at = chance.randrange(1, len(word))
        decoys.append(word[:at] + chance.choice(string.ascii_lowercase) + word[at + 1 :])
    hits = defaultdict(list)
    for hit in inkgrep.search(words + decoys, folder, min_score=LEAST_CHECKED, local_score=True, sort="file"):
        hits[hit.path] += [hit] if hit.cost else []
    for path, found in hits.items():
        [document] = [
            item for item in documents(Source(path, -1), ReadOptions()) if isinstance(item, Document)
        ]
        checker = Checker(path, document.format, document.layout.whole(), "", ScanFinder(), print)
        for hit in found:
            if sight := checker.sight(hit.alignment, hit.boxes):
                printed = _BREAK.sub(
                    "", "\n".join(truth[Path(path).stem][max(hit.line - 2, 0) : hit.end_line + 1])
                )
                yield features(hit.score, sight), folded(hit.pattern) in folded(printed)


def fitted(rows: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Logistic regression, by Newton's method."""
    weights = np.zeros(rows.shape[1])
    for _ in range(30):
        chances = 1 / (1 + np.exp(-rows @ weights))
        weights += np.linalg.solve(
            rows.T @ (rows * (chances * (1 - chances))[:, None]), rows.T @ (right - chances)
        )
    return weights


if __name__ == "__main__":
    rows, right = map(
        np.array, zip(*(case for name in sys.argv[1:] for case in cases(Path(name))), strict=True)
    )
    print(f"# {len(right):,} candidates, of which {right.sum():,} are right")
    print("WEIGHTS =", tuple(fitted(rows, right).round(2).tolist()))
