"""Makes up searches: patterns, confusion lists, limits, and texts full of near matches."""

from functools import cache
from typing import NamedTuple

import inkgrep.native
from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.backends import native
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.literal import literal
from inkgrep.match.patterns.phonetic import sound_alikes
from inkgrep.match.patterns.regex import regex_spellings
from inkgrep.match.prefilter import program, views

COMMON = "aabeimnnrs"
RARE = [
    *"AZ1_.,'éÉжЖßſﬁﬃæİǆ中한😀\0\x7f",
    "e\u0301",
    "\u0301",
    "\u05b8",
    "中 中",
    "a b é",
    " ch ",
    " st",
    "\u1112\u1161\u11ab",
    "a" + "\u0323" * 9,
]
LOOSE = [*"   \n\n\t\r\x0c\x1c\x85\u00a0\u2028-‐¬⸗\u00ad\u05be\u200b", "-\n", " \n ", "¬\n\n", "- \n"]
# More symbols than the prefilter has classes.
WIDE = [chr(code) for code in (*range(33, 127), *range(0x3B1, 0x3C9))]
COSTS = [0.0, 0.001, 0.1, 0.25, 0.3, 0.55, 0.9, 1.0, 1.4, 7.0, 1000.0]
LIMITS = [0, 1, 249, 250, 300, 600, 1000, 1000, 1250, 1500, 2000, 2500, 4000, 30_000]
# Each as it is written, and a text that it matches.
ATOMS = {".": "x", r"\w": "ж", r"\d": "1", r"\s": "\n", "[a-n]": "m", "[^a]": "ﬁ", r"\W": "-", " ": " "}
ANCHORS = ["^", "$", r"\b", r"\B", r"\<", r"\>"]
REPEATS = {"?": 1, "*": 2, "+": 3, "{2}": 2, "{0,7}": 4}
_USUAL = program.SECOND_PASS_FROM, views.MOST_IN_ONE_VIEW, program.FINE_PAST


class Scan(NamedTuple):
    """`samples` are texts that the patterns match, or nearly. `as_for_lists` forces a list's prefilter."""

    patterns: list
    confusions: Confusions
    options: MatchOptions
    samples: list
    as_for_lists: bool
    is_viewed: bool

    def finder(self, engine):
        inkgrep.native.CHOSEN = engine
        settings = (1, 1, 1500) if self.as_for_lists else _USUAL
        program.SECOND_PASS_FROM, views.MOST_IN_ONE_VIEW, program.FINE_PAST = settings
        native.VIEWED_PATHS = {engine} if self.is_viewed else set()
        return Finder(self.patterns, self.confusions, self.options)

    def is_quick(self):
        """Whether matches stay short, so that a long text can be afforded."""
        cheapest = 1000 * min(self.confusions.indel, self.confusions.substitution)
        return all(
            spellings.states < 20
            and bounds.limit < 2 * cheapest
            and all(a.source < a.target for a in spellings.arcs)
            for spellings, bounds in self.patterns
        )


@cache
def _bundled(name):
    return load_confusions(name)


def any_word(rng):
    if rng.chance(0.03):
        return rng.text(WIDE, 20, 70)
    return rng.text(rng.choice([COMMON, COMMON, [*COMMON * 4, *RARE], [*COMMON * 4, *LOOSE]]), 1, 9)


def any_list(rng):
    if rng.chance(0.1):
        return _bundled(rng.choice(["shapes", "shapes", "english"]))
    symbols = rng.choice([COMMON, [*COMMON * 5, *RARE, *LOOSE]])
    rules = {}
    for _ in range(rng.randrange(10)):
        rules.setdefault(rng.text(symbols, 0, 3), {})[rng.text(symbols, 0, 3)] = rng.choice(COSTS)
    substitution, indel, accent = (rng.choice(COSTS) if rng.chance(0.2) else 1.0 for _ in range(3))
    return Confusions(substitution=substitution, indel=indel, accent=accent, rules=rules)


def any_expression(rng, depth=0):
    """A regular expression with at least one character, and a text that it matches but for its anchors."""
    expression = sample = ""
    for _ in range(rng.randint(1, 4)):
        if depth < 2 and rng.chance(0.2):
            (first, text), (second, _) = any_expression(rng, depth + 1), any_expression(rng, depth + 1)
            atom = f"({first}|{second})"
        elif rng.chance(0.4):
            atom, text = rng.choice(list(ATOMS.items()))
        else:
            atom = text = rng.text([*COMMON, "é", "ﬁ", "-"], 1, 3)
        repeat, times = rng.choice(list(REPEATS.items())) if depth < 2 and rng.chance(0.25) else ("", 1)
        expression += f"({atom}){repeat}" + (rng.choice(ANCHORS) if rng.chance(0.1) else "")
        sample += text * times
    return expression, sample[:40]


def any_scan(rng):
    options = MatchOptions(
        max_cost=rng.choice([None, 1]),
        ignore_case=rng.chance(0.7),
        whole_words=rng.chance(0.2),
        within_line=rng.chance(0.2),
    )
    patterns, samples = [], []
    for _ in range(rng.choice([1, 1, 1, 1, 2, 3, 6])):
        spell = rng.choice([literal] * 6 + [regex_spellings] * 3 + [sound_alikes])
        pattern, sample = any_expression(rng) if spell is regex_spellings else [any_word(rng)] * 2
        limit = rng.choice(LIMITS)
        bounds = Bounds(limit, rng.choice([limit, limit + 500, NEVER]), options.whole_words)
        patterns.append((spell(pattern, options.ignore_case), bounds))
        samples.append(sample)
    confusions = folded(any_list(rng), options.ignore_case)
    return Scan(patterns, confusions, options, samples, rng.chance(0.5), rng.chance(0.5))


def misread(rng, text, confusions):
    for _ in range(rng.randrange(3)):
        at = rng.randint(0, len(text))
        printed = text[at : at + rng.randrange(3)]
        listed = list(confusions.rules.get(printed, ()))
        read = rng.choice(rng.choice([listed or [""], COMMON, RARE, LOOSE]))
        text = text[:at] + read + text[at + len(printed) :]
    return text


def any_text(rng, samples, confusions, pieces):
    """Valid UTF-8."""
    noise = [*COMMON, *RARE, *LOOSE * 2]
    return "".join(
        rng.text(noise, 0, 3) + misread(rng, rng.choice(samples), confusions) for _ in range(pieces)
    ).encode()
