"""Chooses the language that a candidate is judged in, and loads what is known of it when first needed."""

import os
from functools import cached_property
from typing import NamedTuple

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.language_names import known_language, language_code
from inkgrep.match.options import MatchOptions
from inkgrep.scoring.languages.channels import SecondOpinion, second_opinion
from inkgrep.scoring.languages.detection import detected_language
from inkgrep.scoring.languages.lexicon import Lexicon, spelling
from inkgrep.scoring.languages.stored import read_word_list
from inkgrep.scoring.languages.words import listed_language
from inkgrep.scoring.model import Model, model_for

NAMES_FILE = os.path.join(os.path.dirname(__file__), "names.trie")
ENGLISH = "en"


class Language(NamedTuple):
    """`stage` names the weights. A language with no word list has weights that trust English's but little."""

    code: str | None
    lexicon: Lexicon
    names: Lexicon | None
    stage: str
    confusions: Confusions

    @property
    def model(self) -> Model:
        return model_for(self.stage)

    @property
    def second_opinion(self) -> SecondOpinion | None:
        return second_opinion(self.code, self.confusions)


class Languages:
    def __init__(self, options: MatchOptions) -> None:
        self._confusions = folded(options.confusions)
        self._own_words = {word for entry in options.words for word in spelling(entry).split()}
        self._detects = options.confusions.detect_language and options.language is None
        chosen = options.language
        self._stated = language_code(chosen) if chosen else known_language(options.confusions.language)
        self._loaded: dict[str | None, Language] = {}

    @cached_property
    def stated(self) -> Language:
        """The one that the user or the confusion list names."""
        return self._language(self._stated)

    def code_near(self, text: bytes, start: int, end: int) -> str | None:
        return detected_language(text, start, end) if self._detects else self._stated

    def near(self, text: bytes, start: int, end: int) -> Language:
        return self._language(self.code_near(text, start, end))

    def _language(self, code: str | None) -> Language:
        if code not in self._loaded:
            self._loaded[code] = self._load(code)
        return self._loaded[code]

    def _load(self, code: str | None) -> Language:
        listed = code and listed_language(code)
        lexicon = Lexicon(listed or ENGLISH, self._confusions, self._own_words)
        names = Lexicon(read_word_list(NAMES_FILE), self._confusions) if code == ENGLISH else None
        stage = "English" if names else "with a word list" if listed else "without a word list"
        return Language(code, lexicon, names, stage, self._confusions)
