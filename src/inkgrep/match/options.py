"""What a matcher is asked."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from inkgrep.confusions.costs import Confusions

DEFAULT_MIN_SCORE = 0.4
# A match is settled by the text within this many bytes of its start.
MARGIN = 8192
# Among the `word_forms`, this leaves out the bundled ones.
NO_WORD_FORMS = ("none", "")
KINDS = ("text", "person", "regex", "sound")


class Query(NamedTuple):
    """A row of a table of patterns, which stands at `place`. Without a `kind`, the options decide that."""

    pattern: str
    label: str
    kind: str = ""
    place: str = ""


@dataclass(frozen=True)
class MatchOptions:
    """What counts as a hit. `words` are the user's own, added to the language's word list.

    `language` overrides both that of the confusions and the one that is told from the text.
    `people` are those of the patterns that name a person. `name_forms` are the user's own lists of the forms
    of names, each as its path and its YAML, and `word_forms` those of the forms of words.
    `passages` are the patterns that name a passage whose reprints are sought, each with its text.
    `queries` are the rows of a table, which the first patterns are in that case.
    In `little_text` a search can afford to look further.
    """

    confusions: Confusions = field(default_factory=Confusions)
    max_cost: float | None = None
    min_score: float | None = None
    ignore_case: bool = True
    whole_words: bool = False
    within_line: bool = False
    inexact: bool = False
    transitive: bool = False
    regex: bool = False
    sounds_like: bool = False
    any_order: bool = False
    within: int | None = None
    words: tuple[str, ...] = ()
    language: str | None = None
    people: tuple[str, ...] = ()
    name_forms: tuple[tuple[str, str], ...] = ()
    passages: tuple[tuple[str, str], ...] = ()
    word_forms: tuple[tuple[str, str], ...] = ()
    queries: tuple[Query, ...] = ()
    capitals: bool = False
    little_text: bool = False

    def of_pattern(self, number: int) -> "MatchOptions":
        """The options under which one of the patterns is sought."""
        if number >= len(self.queries) or not self.queries[number].kind:
            return self
        pattern, _, kind, _ = self.queries[number]
        people, sound = (
            (pattern,) * (kind == "person"),
            kind == "sound" or (kind == "person" and self.sounds_like),
        )
        return replace(self, regex=kind == "regex", sounds_like=sound, people=people, any_order=False)
