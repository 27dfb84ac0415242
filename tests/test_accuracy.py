"""A quick gate on the score: searches of examples/pages, judged by examples/truth.

The pages are too few to measure accuracy on, but enough to show that a change has broken the score. Each
floor is a few hits below the figure beside it, so that one borderline hit fails nothing. When the score gets
better, raise the floors.
"""

import re
from difflib import SequenceMatcher
from pathlib import Path

import pytest

import inkgrep

EXAMPLES = Path(__file__).parent.parent / "examples"
WORD = re.compile(r"[^\W\d_]{4,}")


def true_lines(page):
    """For each line of OCR, the line of the true text that is most like it."""
    truth = (EXAMPLES / "truth" / page.name).read_text(encoding="utf-8").lower().splitlines()
    return [
        max(truth, key=lambda true: SequenceMatcher(None, true, line).ratio()) if line else ""
        for line in page.read_text(encoding="utf-8").lower().splitlines()
    ]


class Trial:
    """Every word of the true text is sought. Only what an exact search would miss counts."""

    def __init__(self):
        self.truth = {str(page): true_lines(page) for page in sorted((EXAMPLES / "pages").iterdir())}
        self.words, self.garbled = {}, set()
        for path, truth in self.truth.items():
            text = (EXAMPLES / "truth" / Path(path).name).read_text(encoding="utf-8")
            # A word is typed as it was printed, since capitals bear on the score.
            self.words |= {word.lower(): word for word in WORD.findall(re.sub(r"\w+-\n\w+", "", text))}
            read = Path(path).read_text(encoding="utf-8").lower().splitlines()
            for number, (true, line) in enumerate(zip(truth, read, strict=True), 1):
                self.garbled |= {(word, path, number) for word in WORD.findall(true) if word not in line}
        self.garbled = {place for place in self.garbled if place[0] in self.words}

    def judged(self, **options):
        """For each garbled word that is found, True; for each false hit, False. The best come first."""
        verdicts = {}
        for hit in inkgrep.search(self.words.values(), list(self.truth), inexact=True, **options):
            word = hit.pattern.lower()
            true = "\n".join(self.truth[hit.path][hit.line - 1 : hit.end_line]).replace("-\n", "")
            place = (word, hit.path, hit.line)
            if place in self.garbled or word not in true:
                verdicts.setdefault(place, place in self.garbled)
        return list(verdicts.values())


@pytest.fixture(scope="module")
def trial():
    return Trial()


@pytest.mark.parametrize("local_score", [False, True])
def test_a_plain_search_finds_garbled_words_and_little_else(trial, local_score):
    verdicts = trial.judged(local_score=local_score)
    f1 = 2 * sum(verdicts) / (len(verdicts) + len(trial.garbled))
    counts = f"{sum(verdicts)} of {len(trial.garbled)} found, and {verdicts.count(False)} false"
    assert f1 >= 0.70, counts  # Measured: 0.77 pooled, and 0.72 local.


def test_right_hits_rank_above_wrong_ones(trial):
    verdicts = trial.judged(min_score=0.001)
    precisions = [sum(verdicts[:rank]) / rank for rank, right in enumerate(verdicts, 1) if right]
    average_precision = sum(precisions) / len(trial.garbled)
    assert average_precision >= 0.77  # Measured: 0.80.
