"""Fits src/inkgrep/scoring/languages/detection.bin, the model that tells a text's language.

    pip install wordfreq==3.1.1 numpy scipy
    python tools/make_language_model.py [FOLDER]

It is a multinomial logistic regression from a word's features to its language. The words are drawn from
wordfreq, and some are put into old spelling or garbled. A language that wordfreq lacks has only the
model-written words of common_words.tsv, commonest first. Latin also has the true text of
la-gt4hist.train.tsv, if FOLDER holds that.
"""

import re
import sys
import unicodedata
from collections import Counter
from pathlib import Path
from random import Random

import numpy as np
import wordfreq
from scipy.sparse import csr_matrix

from inkgrep.native.limits import FEATURE_BITS, LANGUAGES
from inkgrep.native.plain.language import features, words_of
from inkgrep.scoring.languages.detection import COLUMNS, MODEL, UNDETERMINED
from inkgrep.scoring.languages.words import BUNDLED, EXTRA

DRAWS = 40_000
EPOCHS, BATCH, RATE = 4, 8192, 0.35
# In nats. Smaller weights are dropped.
LEAST = 0.15
PARTS = 8
# In nats: the lead over English that a language needs. Chosen on the dev sets and on American newspapers.
LEAD, LEAD_OF_RARER = 12, 15

# How print differs from wordfreq's modern, case-folded words: an expression, its replacement, and how often.
OLD_ROMAN = [(r"s(?=.)", "f", 0.06), (r"s(?=.)", "ſ", 0.03), (r"^u", "v", 0.1), (r"(?<=.)v", "u", 0.06)]
RESPELLINGS = {
    "cs": [("v", "w", 0.15), ("j", "g", 0.1), ("í", "j", 0.1), ("š", "ss", 0.1)],
    "da": [("å", "aa", 0.5), ("ø", "ö", 0.1)],
    "de": [("ss", "ß", 0.4), ("ei", "ey", 0.05), ("t(?=[aeiouü])", "th", 0.05), ("ü", "u\u0364", 0.1)],
    "el": [
        ("σ$", "ς", 1),
        ("ά", "ὰ", 0.3),
        ("ί", "ὶ", 0.3),
        ("^α", "ἀ", 0.5),
        ("^ε", "ἐ", 0.5),
        ("ώ", "ῶ", 0.4),
    ],
    "es": [("j", "x", 0.1), ("z", "ç", 0.15), ("^cua", "qua", 0.3)],
    "fr": [("ai(?=[st]$|ent$)", "oi", 0.1), ("i$", "y", 0.05)],
    "nb": [("å", "aa", 0.3)],
    "nl": [
        ("ij", "y", 0.2),
        ("aa", "ae", 0.2),
        ("k", "ck", 0.1),
        ("(?<=[aeiou])g", "gh", 0.1),
        ("z", "s", 0.1),
    ],
    "pl": [("j", "i", 0.15), ("j", "y", 0.1), ("a", "á", 0.05)],
    "ru": [("(?<=[бвгджзклмнпрстфхцчшщ])$", "ъ", 0.35), ("и(?=[аеийоюя])", "і", 0.35), ("е", "ѣ", 0.12)],
    "sl": [("[šž]", "sh", 0.2), ("č", "zh", 0.2), ("z", "s", 0.1)],
    "sv": [("v", "w", 0.15), ("^v", "hv", 0.1), ("v$", "f", 0.3)],
}
# Ranges of scripts that none of the languages uses: Armenian, Syriac, others of India and South-East Asia,
# Georgian, Ethiopic, Cherokee, Khmer and Mongolian.
OTHER_SCRIPTS = [
    (0x561, 0x586),
    (0x710, 0x72C),
    (0xA05, 0xB39),
    (0xC05, 0xF69),
    (0x1000, 0x1021),
    (0x10D0, 0x10F0),
]
OTHER_SCRIPTS += [(0x1200, 0x135A), (0x13A0, 0x13F4), (0x1780, 0x17B3), (0x1820, 0x1877)]


def drawn_words(language: str, folder: Path | None, random: Random) -> list[str]:
    if language == UNDETERMINED:
        starts = (random.randrange(*random.choice(OTHER_SCRIPTS)) for _ in range(DRAWS))
        return [
            "".join(chr(start + random.randrange(12)) for _ in range(random.randint(2, 6)))
            for start in starts
        ]
    if language in BUNDLED or language in EXTRA:
        shares = wordfreq.get_frequency_dict(language, "small")
        words = random.choices([*shares], [*shares.values()], k=DRAWS)
    else:
        rows = Path(__file__).with_name("common_words.tsv").read_text(encoding="utf-8").splitlines()
        common = dict(row.split("\t") for row in rows)[language].split()
        words = random.choices(common, [1 / (rank + 10) for rank in range(len(common))], k=DRAWS // 2)
    if language == "la" and folder:
        rows = (folder / "la-gt4hist.train.tsv").read_text(encoding="utf-8").splitlines()[1:]
        text = " ".join(row.split("\t")[2] for row in rows).replace("ſ", "s")
        words = words[: DRAWS // 4] + random.choices(text.split(), k=DRAWS - DRAWS // 4)
    if language in ("ja", "zh"):  # These put no spaces between words.
        words = [word + "".join(random.choices(words, k=random.randrange(3))) for word in words[: DRAWS // 2]]
    if language in ("ar", "he", "fa", "ur", "ru", "uk", "bg", "mk", "el", "hi", "bn", "ta", "ko", "ja", "zh"):
        words = [word for word in words if not word.isascii()]
    return words


def as_read(word: str, language: str, letters: str, random: Random) -> str:
    """The word, perhaps in old spelling, and perhaps garbled in one of the ways of bad OCR."""
    for old, new, chance in (*RESPELLINGS.get(language, ()), *OLD_ROMAN):
        if random.random() < chance:
            word = re.sub(old, new, word)
    luck, at = random.random(), random.randrange(len(word))
    if luck < 0.1:
        return word[:at] + random.choice(letters) + word[at + 1 :]
    if luck < 0.14:
        return f"{word[:at]} {word[at:]}"
    if luck < 0.22 and word < "\u0370":
        return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", word))
    return word


def examples(folder: Path | None) -> Counter[tuple[str, int]]:
    random = Random(0)
    counts: Counter[tuple[str, int]] = Counter()
    for column, language in enumerate(COLUMNS):
        words = drawn_words(language, folder, random)
        letters = "".join(words[:2000])
        text = " ".join(as_read(word, language, letters, random) for word in words)
        counts.update((word, column) for word, _ in words_of(text))
    return counts


def fitted(counts: Counter[tuple[str, int]]) -> np.ndarray:
    """By AdaGrad. A word that was drawn many times is one example, with that weight."""
    rows = [features(word) for word, _ in counts]
    ends = np.cumsum([0, *map(len, rows)])
    x = csr_matrix(
        (np.ones(ends[-1], np.float32), np.concatenate(rows), ends), (len(rows), 1 << FEATURE_BITS)
    )
    y, times = np.array([column for _, column in counts]), np.array([*counts.values()], np.float32)
    weights = np.zeros((1 << FEATURE_BITS, LANGUAGES), np.float32)
    squares, random = np.ones_like(weights), np.random.default_rng(0)
    # A frequent word is spread over many batches, or it would be met too seldom to be learned.
    copies = np.ceil(np.sqrt(times)).astype(int)
    order, times = np.repeat(np.arange(len(y)), copies), times / copies.astype(np.float32)
    for _ in range(EPOCHS):
        for batch in np.array_split(random.permutation(order), len(order) // BATCH):
            sums = x[batch] @ weights
            errors = np.exp(sums - sums.max(axis=1, keepdims=True))
            errors /= errors.sum(axis=1, keepdims=True)
            errors[np.arange(len(batch)), y[batch]] -= 1
            slope = x[batch].T @ (errors * times[batch, None])
            squares += slope * slope
            weights -= RATE * slope / np.sqrt(squares)
    return weights


def main() -> None:
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    weights = fitted(examples(Path(sys.argv[1]) if sys.argv[1:] else None))
    # Only differences within a row count, and zeros compress well.
    weights -= np.median(weights, axis=1, keepdims=True)
    weights[np.abs(weights) < LEAST] = 0
    leads = [
        0 if language == "en" else LEAD if language in BUNDLED else LEAD_OF_RARER for language in COLUMNS
    ]
    table = np.vstack([leads, weights]) * PARTS
    Path(MODEL).write_bytes(np.clip(np.rint(table), -127, 127).astype(np.int8).tobytes())


if __name__ == "__main__":
    main()
