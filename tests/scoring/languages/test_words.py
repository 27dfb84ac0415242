"""The bundled word lists, and those of the extra."""

import pytest
from verdicts import features

from inkgrep.confusions.language_names import language_code
from inkgrep.scoring.languages import from_wordfreq, words
from inkgrep.scoring.languages.detection import COLUMNS, UNDETERMINED
from inkgrep.scoring.languages.word_list import spelling
from inkgrep.scoring.languages.words import BUNDLED, listed_language, needs_extra, word_list

COMMON_WORDS = {
    "en": "Government",
    "cs": "vláda",
    "da": "Regering",
    "de": "Regierung",
    "el": "Κυβέρνηση",
    "es": "gobierno",
    "fi": "hallitus",
    "fr": "gouvernement",
    "is": "ríkisstjórn",
    "it": "governo",
    "nb": "regjering",
    "nl": "regering",
    "pl": "człowiek",
    "pt": "governo",
    "ru": "Правительство",
    "sl": "vlada",
    "sv": "regeringen",
}


@pytest.mark.parametrize("language", BUNDLED)
def test_a_bundled_list_knows_its_language_as_text_is_folded(language):
    known, word = word_list(language), spelling(COMMON_WORDS[language])
    assert known.trie.frequency(word) > 40
    assert features(word, "".join(sorted(word)), language=language)["likeness_gain"] < -3
    assert [spelling(symbol) for symbol in known.alphabet] == [*known.alphabet]


def test_every_language_that_can_be_told_has_a_name():
    for code in set(COLUMNS) - {UNDETERMINED}:
        assert language_code(code) == code


def test_a_language_without_the_extra_has_no_list_and_says_what_it_needs(monkeypatch):
    monkeypatch.setattr(words, "_extra_is_installed", lambda: False)
    names = ["Deutsch", "nn", "Croatian", "la", "germna"]
    assert [*map(listed_language, names)] == ["de", "nb", None, None, None]
    assert [*map(needs_extra, names)] == [False, False, True, False, False]


@pytest.fixture
def small_wordfreq(monkeypatch, tmp_path):
    """Returns the languages that were asked for."""
    wordfreq, asked = pytest.importorskip("wordfreq"), []
    shares = {"місто": 0.5, "м’яч": 1e-4, "м'яч": 1e-4, "the": 1e-4, "00": 0.01}
    monkeypatch.setattr(wordfreq, "get_frequency_dict", lambda language: asked.append(language) or shares)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return asked


def test_a_list_of_the_extra_is_made_once_and_again_after_damage(small_wordfreq, tmp_path):
    expected = {"місто": 80, "м'яч": 53}
    assert [dict(from_wordfreq.cached_words("uk").items()) for _ in range(2)] == [expected] * 2
    assert small_wordfreq == ["uk"]
    (path,) = tmp_path.glob("*/*")
    path.write_bytes(path.read_bytes()[:-20])
    assert [dict(from_wordfreq.cached_words("uk").items()) for _ in range(2)] == [expected] * 2
    assert small_wordfreq == ["uk", "uk"]


def test_a_cache_that_cannot_be_written_stops_nothing(small_wordfreq, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    assert from_wordfreq.cached_words("uk").trie.frequency("місто") == 80


def test_the_extra_serves_a_script_with_vowel_signs():
    wordfreq = pytest.importorskip("wordfreq")
    assert set(wordfreq.available_languages()) >= {*words.EXTRA, *BUNDLED}
    assert from_wordfreq.commonest_words("hi", 1000).trie.frequency(spelling("सरकार")) > 50
