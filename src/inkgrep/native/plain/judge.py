"""The twin of score/features.c and score/python_judge.c, and so the definition of each feature."""

import math
import re
from array import array
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from mmap import mmap
from struct import iter_unpack
from typing import Any, NamedTuple

from inkgrep.native import features as f
from inkgrep.native.features import Language
from inkgrep.native.limits import HIGHEST_FREQUENCY, LETTERS, LONGEST_WORD, PARTS, RARITY
from inkgrep.native.plain.language import likeliest_language
from inkgrep.native.plain.letters import Describe, Letters, joined, letters_of, surroundings
from inkgrep.native.plain.pairs import affinity, case_chance, class_of, mark_in, pair_count
from inkgrep.symbols import shared_start

# The kinds of letter that make words, and those that words are sought in.
_IN_WORD = f.SMALL + f.CAPITAL + f.DIGIT + f.ATTACHED
_ANY_LETTER = _IN_WORD + f.WIDE_LETTER
_PART = re.compile(f"[{_ANY_LETTER}]+")
# From a reading's edge outwards: the rest of its word, what parts that from the next word, and that one.
_OUTWARDS = re.compile(f"([{_IN_WORD}]*)([^{_IN_WORD}]*)([{_IN_WORD}]*)")

Features = dict[str, float]


class Reading(NamedTuple):
    printed: Letters
    before: Letters
    read: Letters
    after: Letters
    cost: int

    @property
    def whole(self) -> Letters:
        return joined(self.before, self.read, self.after)

    @property
    def host(self) -> Letters:
        """The whole, were the pattern right."""
        return joined(self.before, self.printed, self.after)

    @property
    def scale(self) -> float:
        """From thousandths to a cost for a word of ordinary length."""
        return f.FULL_LENGTH / max(_length(self.printed), f.FULL_LENGTH) / 1000


class Rival(NamedTuple):
    word: str = ""
    frequency: int = 0
    cost: int = 0


def _length(word: Letters) -> int:
    return len(word.kinds) + word.kinds.count(f.WIDE_LETTER)


def _listed(symbols: str) -> str:
    return symbols.replace("ß", "ss")


def _in_trie(trie: Any, word: Letters) -> int:
    return int(trie.frequency(_listed(word.small))) if trie and word.kinds else 0


def _frequency(language: Language, word: Letters) -> int:
    """A number counts as a word, the rarer the more digits it has."""
    if set(word.kinds) == {f.DIGIT}:
        return max(70 - 8 * len(word.kinds), 1)
    return max(_in_trie(language.words, word), _in_trie(language.own_words, word))


def _parts(word: Letters) -> list[Letters]:
    return [word.cut(*part.span()) for part in _PART.finditer(word.kinds)]


def _likeness(language: Language, word: Letters) -> float:
    """In nats: the chance of each letter after the two before it, among the words of the list."""
    own, context, total = language.alphabet[: LETTERS - 2], 0, 0
    for symbol, bare in zip(_listed(word.small), _listed(word.bare), strict=True):
        context = context * LETTERS + own.find(symbol if symbol in own else bare) + 2
        total += language.letter_table[context]
        context %= LETTERS * LETTERS
    return -(total + language.letter_table[context * LETTERS]) / PARTS


def _more(reading: Reading, kinds: str) -> int:
    """How many more letters of these kinds the reading has than the pattern."""
    read, printed = (sum(map(each.kinds.count, kinds)) for each in (reading.read, reading.printed))
    return max(min(read - printed, 3), -3)


def of_the_spelling(reading: Reading, language: Language) -> Features:
    printed, before, read, after, cost = reading
    whole, length, letters = reading.whole, _length(printed), reading.whole.only(_ANY_LETTER)
    parts, rests = _parts(whole), [rest for rest in (before, after) if rest.kinds]
    rarest = min((_frequency(language, part) for part in parts), default=0)
    frequency, likeness = max(_frequency(language, whole), rarest), _likeness(language, letters)
    start, own = shared_start(printed.small, read.small), reading.host.only(_ANY_LETTER)
    pattern_capital, capital = printed.kinds[:1] == f.CAPITAL, whole.kinds[:1] == f.CAPITAL
    return {
        "cost": cost * reading.scale,
        "cost_a_letter": cost / 1000 / max(length, 1),
        "length": min(length, f.FULL_LENGTH),
        "is_number": f.DIGIT in printed.kinds,
        "is_foreign": not printed.small.isascii(),
        "pattern_frequency": _frequency(language, printed),
        "pattern_as_name": _in_trie(language.names, printed),
        "frequency": frequency,
        "is_listed": frequency > 0,
        "as_name": _in_trie(language.names, whole),
        "joined_frequency": _frequency(language, letters) if len(parts) > 1 else 0,
        "rest_before": min(len(before.kinds), 6),
        "rest_after": min(len(after.kinds), 6),
        "rests": len(rests),
        "rest_frequency": min((_frequency(language, r) * (len(r.kinds) > 1) for r in rests), default=0),
        "host_frequency": _frequency(language, reading.host) if rests else 0,
        "capital_after_rest": before.kinds[-1:] == f.SMALL and read.kinds[:1] == f.CAPITAL,
        "longer": min(max(len(read.kinds) - len(printed.kinds), 0), 4),
        "shorter": min(max(len(printed.kinds) - len(read.kinds), 0), 4),
        "same_start": min(start, 4),
        "same_end": min(shared_start(printed.small[::-1], read.small[::-1]), 4),
        "other_ending": max(4 - (len(printed.kinds) - start), 0),
        "lost_s": printed.small == read.small + "s",
        "same_letters": letters.small == own.small,
        "same_bare": letters.bare == own.bare,
        "spaces": _more(reading, f.BLANK_SPACE + f.LINE_FEED),
        "line_ends": f.LINE_FEED in read.kinds,
        "marks": _more(reading, f.DASH + f.STOP + f.JUNK),
        "digits": _more(reading, f.DIGIT),
        "likeness": likeness / (len(letters.kinds) + 1),
        "likeness_gain": max(min(likeness - _likeness(language, own), 20), -30),
        "pattern_capital": pattern_capital,
        "capital": capital,
        "capital_lost": pattern_capital and read.kinds[:1] == f.SMALL,
        "mixed_case": bool(re.search("aA|AAa", whole.kinds)),
        "all_capitals": whole.kinds.count(f.CAPITAL) > 1 + whole.kinds.count(f.SMALL),
    }


def may_be_respelt(reading: Reading, accent: int) -> bool:
    """Whether case, or accents, spaces and marks at `accent` each, could explain all of the cost."""
    both = joined(reading.printed, reading.read)
    odd = sum(
        symbol != bare or symbol == "ß" or kind not in f.SMALL + f.CAPITAL + f.DIGIT + f.WIDE_LETTER
        for symbol, bare, kind in zip(both.small, both.bare, both.kinds, strict=True)
    )
    return reading.cost <= accent * max(odd, 1) or reading.printed.small == reading.read.small


def _weight(frequency: int, cost: int) -> int:
    return RARITY * (HIGHEST_FREQUENCY - frequency) + cost


def _rival(trie: Any, memo: mmap | None, language: Language, reading: Reading, bound: int) -> Rival:
    """The lightest word under the bound that is not the whole itself, and does not hold the pattern."""
    whole, more = reading.whole, () if memo is None else (memo,)
    question = _listed(whole.small), _listed(whole.bare), _listed(reading.printed.small)
    found = trie and trie.nearest(language.costs, *question, bound, *more)
    return Rival(found[0], found[1], round(1000 * found[2])) if found else Rival()


class Judge:
    """`language` gives what is known of a column of the `detector`. That is None if one is `stated`."""

    def __init__(
        self,
        describe: Describe,
        language: Callable[[int], Language],
        detector: memoryview | None,
        stated: int,
        accent: int,
        sieve: Any,
        network: Any,
        /,
    ) -> None:
        self._describe, self._language = lru_cache(1 << 12)(describe), cache(language)
        self._detector, self._stated, self._accent = detector, stated, accent
        self._sieve, self._network = sieve, network

    def weigh(
        self,
        text: bytes,
        candidates: "array[int]",
        words: Sequence[str | None],
        passing: float,
        least: float,
        rejects: mmap | None,
        /,
    ) -> list[f.Verdict]:
        """The verdicts that have at least these log odds, or may be respelt.

        The third cell of a candidate is the index of its word. Those with no word or no cost are passed over.
        Where the sieve gives under `passing`, its odds are final, and the kernel notes the hopeless in
        `rejects`.
        """
        verdicts = []
        for row, (start, end, number, cost) in enumerate(iter_unpack("4q", candidates)):
            if (word := words[number]) is None or not cost:
                continue
            first, last = surroundings(text, start, end)
            printed = letters_of(word[: f.MOST_LETTERS], self._describe).cut(0, f.MOST_LETTERS)
            before, after = self._side(text, start, first)[0], self._side(text, end, last)[0]
            read = self._letters(text, start, min(end, start + 4 * f.MOST_LETTERS)).cut(0, f.MOST_LETTERS)
            reading = Reading(printed, before, read, after, cost)
            features = dict.fromkeys(f.FEATURES, 0.0) | of_the_spelling(reading, self._language(self._stated))
            log_odds, column, rivals = self._sieve.log_odds(f.PACKED.pack(*features.values())), -1, ("", "")
            if (is_respelt := may_be_respelt(reading, self._accent)) or log_odds >= passing:
                language = self._language(column := self._column(text, start, end))
                features |= of_the_spelling(reading, language)
                rivals = self._add_rivals(features, reading, language, text, start, end)
                log_odds = self._network.log_odds(f.PACKED.pack(*features.values()))
            if log_odds >= least or is_respelt:
                texts = reading.whole.small, *rivals
                packed = f.PACKED.pack(*features.values())
                verdicts.append(f.Verdict(row, log_odds, column, is_respelt, *texts, packed))
        return verdicts

    def _letters(self, text: bytes, start: int, end: int) -> Letters:
        # A piece may begin or end inside a character.
        return letters_of(text[max(start, 0) : end].decode(errors="ignore"), self._describe)

    def _side(self, text: bytes, edge: int, limit: int) -> list[Letters]:
        """The rest, the gap and the neighbour, from a reading's edge towards a limit on either side."""
        letters = self._letters(text, *sorted((edge, limit)))
        found = _OUTWARDS.match(letters.kinds[::-1] if limit < edge else letters.kinds)
        assert found
        size, runs = len(letters.kinds), [found.span(run) for run in (1, 2, 3)]
        runs = [(first, min(last, first + f.MOST_LETTERS)) for first, last in runs]
        return [letters.cut(size - b, size - a) if limit < edge else letters.cut(a, b) for a, b in runs]

    def _column(self, text: bytes, start: int, end: int) -> int:
        if self._detector is None:
            return self._stated
        for before, after in (f.CLOSE_BEFORE, f.CLOSE_AFTER), (f.FAR_BEFORE, f.FAR_AFTER):
            around = text[max(start - before, 0) : end + after].decode(errors="ignore")
            column, lead = likeliest_language(self._detector, around)
            if lead >= f.DECISIVE:
                break
        return column

    def _surcharge(self, language: Language, word: str, read: Letters, is_name: bool) -> int:
        """What the channel, which knows capitals, adds to the cost of reading a word in any case so."""
        if not language.channel:
            return 0
        own = letters_of(word, self._describe)
        upper = "".join(symbol if symbol == "ß" else symbol.upper()[0] for symbol in own.small)
        # A name is seldom in lower case, another word seldom has a capital, and few words are all capitals.
        ways = [(own.small, 250 * is_name)]
        ways += [(upper[:1] + own.small[1:], 150 * (not is_name))] * (is_name or f.CAPITAL in read.kinds)
        ways += [(upper, 300)] * (f.CAPITAL in read.kinds[1:])
        fine = min(language.channel.between(way, own.bare, read.cased, read.bare) + c for way, c in ways)
        coarse = language.baseline.between(own.small, own.bare, read.small, read.bare)
        return int(max(min(fine - coarse, 1500), -1500))

    def _add_rivals(
        self, features: Features, reading: Reading, language: Language, text: bytes, start: int, end: int
    ) -> tuple[str, str]:
        """Fills in the features of the place, and gives the best other word and the best other name."""
        printed, _, read, _, cost = reading
        whole, is_name = reading.whole, bool(features["pattern_capital"])
        expected = int(max(features["pattern_frequency"], features["host_frequency"], f.EXPECTED))
        bound = min(_weight(expected, cost) + f.RIVAL_MARGIN, f.HEAVIEST_RIVAL)
        if as_read := _frequency(language, whole):
            bound = min(bound, _weight(as_read, 0) + f.LITERAL_MARGIN)
        rival = _rival(language.words, language.word_memo, language, reading, bound)
        lighter = _weight(*rival[1:]) if rival.word else bound
        rival = own if (own := _rival(language.own_words, None, language, reading, lighter)).word else rival
        names = language.names if features["capital"] else None
        name = _rival(names, language.name_memo, language, reading, bound)

        fine_cost = cost + self._surcharge(language, printed.small, read, is_name)
        ours = _weight(expected, fine_cost)
        features["has_word_list"], features["is_english"] = language.has_word_list, bool(language.pairs)
        features["fine_cost"] = fine_cost * reading.scale
        features["halves_frequency"] = _halves(language, reading)
        features["margin"] = features["name_margin"] = (bound - ours) * reading.scale
        if rival.word:
            rival_cost = rival.cost + self._surcharge(language, rival.word, whole, False)
            features["has_rival"], features["rival_frequency"] = 1, rival.frequency
            features["rival_cost"] = rival_cost / 1000
            features["rival_same_start"] = rival.word[0] == whole.small[:1]
            features["margin"] = (_weight(rival.frequency, rival_cost) - ours) * reading.scale
        if name.word:
            theirs = _weight(name.frequency, name.cost + self._surcharge(language, name.word, whole, True))
            features["has_name"], features["name_margin"] = 1, (theirs - ours) * reading.scale
        self._add_neighbours(features, reading, language, rival.word, text, start, end)
        return rival.word, name.word

    def _add_neighbours(
        self, features: Features, reading: Reading, language: Language, rival: str, text: bytes, *span: int
    ) -> None:
        (start, end), whole = span, reading.whole
        limits = (start, start - f.AROUND_BEFORE), (end, end + f.AROUND_AFTER)
        (_, gap_before, previous), (_, gap_after, following) = (self._side(text, *each) for each in limits)
        around = [part for each in limits for part in _parts(self._letters(text, *sorted(each)))]
        known = [_frequency(language, part) > 0 for part in around if len(part.kinds) >= 4]
        # One word in five, unless there are enough to say otherwise.
        features["unknown_share"] = math.log((1 + known.count(False)) / (5 + len(known)))
        is_spaced = gap_before.small == " "
        features["inside_sentence"] = is_spaced and previous.kinds[:1] == f.SMALL
        features["starts_line"] = f.LINE_FEED in gap_before.kinds
        features["ends_line"] = f.LINE_FEED in gap_after.kinds
        for side, gap, neighbour in ("before", gap_before, previous), ("after", gap_after, following):
            features["junk_beside"] += f.JUNK in gap.kinds
            features[f"unknown_{side}"] = bool(neighbour.kinds) and not _frequency(language, neighbour)
            if neighbour.kinds and len(gap.kinds) <= 2:
                features["word_close_by"] += not {f.BLANK_SPACE, f.LINE_FEED} & {*gap.kinds}
                features[f"hyphen_{side}"] = gap.kinds[:1] == f.DASH
                both = joined(neighbour, whole) if side == "before" else joined(whole, neighbour)
                if reading.printed.small not in both.small:
                    features[f"fragment_{side}"] = _in_trie(language.words, both)
        if not (pairs := language.pairs):
            return
        capital = bool(features["capital"])

        def token(word: str, is_number: bool, is_capital: bool) -> str:
            return word if not word or pair_count(pairs, word) else class_of(is_number, is_capital)

        def beside(gap: Letters, word_before: Letters, neighbour: Letters) -> str:
            mark = mark_in(gap.small, len(word_before.kinds), word_before.kinds[:1] == f.CAPITAL)
            return mark or token(neighbour.small, neighbour.kinds[:1] == f.DIGIT, neighbour.kinds[:1] == "A")

        left, right = beside(gap_before, previous, previous), beside(gap_after, whole, following)
        as_read = whole.small if features["is_listed"] else ""
        for name, word in ("pattern", reading.printed.small), ("whole", as_read), ("rival", rival):
            if not word:
                continue
            own = token(
                word,
                word[0] in "0123456789",
                capital or (name == "pattern" and features["pattern_capital"] > 0),
            )
            fits = affinity(pairs, left, own), affinity(pairs, own, right)
            if name == "pattern":
                features["pattern_fit_before"], features["pattern_fit_after"] = fits
            else:
                features[f"{name}_fit"] = sum(fits)
            features[f"{name}_count"] = math.log1p(pair_count(pairs, word))
            if features["inside_sentence"] or not capital:
                features[f"{name}_case"] = case_chance(pairs, word, capital)


def _halves(language: Language, reading: Reading) -> int:
    """The frequency of the rarer half, where the whole is best taken for two other words run together."""
    whole, size = reading.whole, len(reading.whole.kinds)
    cuts = [(whole.cut(0, at), whole.cut(at)) for at in range(2, size - 1) if size <= LONGEST_WORD]
    others = [halves for halves in cuts if all(half.small != reading.printed.small for half in halves)]
    return max((min(_in_trie(language.words, half) for half in halves) for halves in others), default=0)
