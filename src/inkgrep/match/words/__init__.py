"""How common each word of a language is. NOTICE.md gives the format of the lists, and their licence."""

import os


def word_frequencies(language: str) -> dict[str, float]:
    """Each word's share of running text. Empty for a language that has no list."""
    import gzip

    folder, name = os.path.dirname(__file__), f"{language}.txt.gz"
    if name not in os.listdir(folder):
        return {}
    with gzip.open(os.path.join(folder, name), "rt", encoding="utf-8") as lines:
        return {word: 10 ** (int(tenths) / 10 - 9) for word, tenths in map(str.split, lines)}
