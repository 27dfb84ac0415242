"""Puts the weightiest features of a reading into plain words, for --explain."""

from collections.abc import Iterator

from inkgrep.native.features import FEATURES, PACKED, Verdict
from inkgrep.scoring.census import DOUBTFUL
from inkgrep.scoring.model import chance
from inkgrep.scoring.phrases import QUOTATION
from inkgrep.scoring.scorer import Weighing

# From this chance on, nothing speaks against a reading that is worth telling.
_SURE = 0.87
# From this frequency on, a word is called common: ten times in a million words.
_COMMON = 40
# Under this one it is too rare to be a reason, and half of a pair of words is.
_RARE, _RARE_HALF = 20, 45
# A rival is named if it weighs less than this over the pattern.
_CLOSE = 0.15
# In nats: words that stand together seven times as often as chance would have it.
_FITS = 2.0
# In nats a letter: the letter model finds the words of its own list about this likely, or more.
_WORD_LIKE = -2.8


def reasons_of(weighing: Weighing) -> Iterator[str]:
    log_odds, limits, words, doubtful = weighing
    if not doubtful or limits.least == limits.most:
        return
    if chance(log_odds) < _SURE:
        for verdict in doubtful[:2]:
            if verdict is doubtful[0] or chance(verdict.log_odds) < 0.5:
                yield from [*_against(verdict)][:2] or ["too garbled to tell"] * (log_odds < 0)
        if len(words) >= QUOTATION:
            yield "too much of it differs"
    if len(words) == 1 and chance(log_odds) >= DOUBTFUL:
        yield from _in_favour(doubtful[0])


def _features(verdict: Verdict) -> dict[str, float]:
    return dict(zip(FEATURES, PACKED.unpack(verdict.features), strict=True))


def _against(verdict: Verdict) -> Iterator[str]:
    """The weightiest first."""
    has, whole = _features(verdict), verdict.whole
    is_word = has["frequency"] >= _RARE and not has["host_frequency"] >= has["frequency"]
    if is_word and whole.isdigit():
        yield "is another number"
    elif is_word and " " in whole:
        yield "reads as words of its own"
    elif is_word and whole.isalpha():
        yield "is a common word" if has["frequency"] >= _COMMON else "is itself a word"
    elif has["as_name"] and has["capital"]:
        yield "is a name of its own"
    if (
        max(has["fragment_before"], has["fragment_after"]) >= _RARE
        or has["hyphen_before"]
        or has["hyphen_after"]
    ):
        yield "may be part of a broken word"
    rivals = [(has["margin"], verdict.rival), (has["name_margin"], verdict.name.title())]
    for margin, rival in sorted(each for each in rivals if each[1])[:1]:
        if margin < _CLOSE:
            yield f"closer to {rival}"
    if has["rests"] and not has["host_frequency"]:
        yield "is inside a longer word"
    if has["other_ending"] >= 2 and has["same_start"] >= 4 and whole.isalpha():
        yield "may be another form of the word"
    if has["halves_frequency"] >= _RARE_HALF and not is_word:
        yield "may be two words run together"
    if whole.isalpha() and not is_word and has["likeness"] > _WORD_LIKE:
        yield "looks like a word or name of its own"
    if has["capital_lost"]:
        yield "has no capital"


def _in_favour(verdict: Verdict) -> Iterator[str]:
    has = _features(verdict)
    if has["has_word_list"] and not (has["is_listed"] or has["as_name"]) and has["margin"] >= _CLOSE:
        yield "is no known word, and no other is as close"
    if has["pattern_fit_before"] + has["pattern_fit_after"] >= _FITS:
        yield "the pattern fits the words beside it"
