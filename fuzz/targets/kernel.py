"""The C kernel on every vector path, against the same in Python. Each input tries one of the checks."""

from dataclasses import replace
from unittest.mock import patch

from choices import Choices, random_seeds
from scans import COMMON, LIMITS, LOOSE, RARE, any_expression, any_list, any_scan, any_text, any_word

import inkgrep.native
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import LONGEST_MATCH
from inkgrep.match.candidate import Candidates
from inkgrep.match.options import MatchOptions
from inkgrep.native import PYTHON, _kernel
from inkgrep.pipeline.find.searcher import Searcher

seeds = random_seeds

# Just short of where the tiles of the vector paths end.
TILE_ENDS = [1440, 2940, 5950]
WILDCARDS = [".*", ".+", ".{0,900}", r"\w*", r"\S+", "[^q]*", r"\s*"]
BROKEN = [b"\x80", b"\xc3", b"\xe2\x80", b"\xf0\x9f\x98", b"\xff", b"\xcc", b"\xed\xa0\x80", b"\xc2\xa0\x80"]


# Compiling a search takes far longer than scanning a text.
TEXTS_A_SEARCH = 6
FASTEST = _kernel.paths()[0]


class EveryPath:
    """Stands in for the kernel's scanner, so that each scan runs on all vector paths, which must agree."""

    scanner = _kernel.Scanner

    def __init__(self, _, *arguments):
        self._scanners = [self.scanner(path, *arguments) for path in _kernel.paths()]

    def scan(self, text, rejects):
        spans, *others = (scanner.scan(text, rejects) for scanner in self._scanners)
        assert all(other == spans for other in others), text
        assert all(0 <= start < end <= len(text) for start, end, _, _ in Candidates(spans)), text
        return spans


def check(data):
    rng = Choices(data)
    with patch.object(_kernel, "Scanner", EveryPath):
        rng.choice([*[check_scanner] * 4, *[check_matcher] * 2, check_long_line])(rng)


def check_steps(steps, read, cost):
    assert "".join(step.read for step in steps) == read.decode(), (steps, read)
    assert abs(sum(step.cost for step in steps) - cost) < 1e-6, (steps, cost)


def check_scanner(rng):
    try:
        scan = any_scan(rng)
        plain, native = scan.finder(PYTHON), scan.finder(FASTEST)
    except InkgrepError:
        return
    for _ in range(TEXTS_A_SEARCH):
        text = any_text(rng, scan.samples, scan.confusions, rng.randrange(3))
        spans = native.scan(text)
        assert spans == plain.scan(text), (scan, text)
        for span in [*spans][:2]:
            check_steps(native.align(text, span), text[span[0] : span[1]], span[3] / 1000)
        # Python divides invalid text otherwise, and is slow on long text: there the paths check each other.
        pieces = [*BROKEN * 3, *(piece.encode() for piece in RARE + LOOSE)]
        native.scan(rng.choice([rng.damaged(text), rng.randbytes(70)]) + b"".join(rng.choices(pieces, k=6)))
    if scan.is_quick():
        padding = (rng.choice(["x\n", "q" * 9 + " ", "ж\n"]).encode() * 4000)[: rng.choice(TILE_ENDS)]
        native.scan(padding[rng.randrange(64) :] + text * 5)


def check_long_line(rng):
    """A wildcard runs to the longest match that there may be, and past the end of a tile."""
    first, last = (rng.text(COMMON, 1, 5) for _ in range(2))
    pattern = rng.choice(["{}{}{}", "{}{}", "^{1}{0}", "{}{}$"]).format(first, rng.choice(WILDCARDS), last)
    options = MatchOptions(max_cost=rng.choice([0, 0, 0.5]), regex=True, within_line=rng.chance(0.3))
    inkgrep.native.CHOSEN = FASTEST
    try:
        matcher = Searcher([pattern], options).matcher
    except InkgrepError:
        return
    filler = rng.choice(["x", "x y", "ж", "😀", " ", "e\u0301", "-"])
    length = rng.choice([1000, LONGEST_MATCH, 2 * LONGEST_MATCH]) - rng.randrange(24)
    text = (first + filler * (length // len(filler.encode())) + last + rng.choice(["", "\n"])).encode()
    assert all(end - start <= LONGEST_MATCH for start, end, _, _ in matcher.candidates(text)), pattern


def any_person(rng):
    """A name as the only pattern, and some ways to print it."""
    first, middle = (rng.choice(["William", "Ann", "H.", any_word(rng).title()]) for _ in range(2))
    last = rng.choice(["", "", "Mc", "St. "]) + any_word(rng).title()
    printed = [f"{first} {last}", f"{first[:1]}. {middle} {last}", f"{last}, {first} {middle}", f"Wm. {last}"]
    return (f"{first} {rng.choice(['', middle])} {last}",), [f" {form} " for form in printed]


def check_matcher(rng):
    mode = rng.choice([None] * 4 + ["regex", "sounds_like", "any_order", "transitive"])
    options = MatchOptions(
        confusions=any_list(rng),
        max_cost=rng.choice(LIMITS) / 1000 if rng.chance(0.4) else None,
        min_score=rng.choice([None, None, 0.0, 0.1]),
        words=tuple(any_word(rng) for _ in range(rng.choice([0, 0, 3]))),
        **{flag: rng.chance(0.3) for flag in ("ignore_case", "whole_words", "within_line", "inexact")},
    )
    options = replace(options, **{mode: True}) if mode else options
    phrases = [" ".join(any_word(rng) for _ in range(rng.randint(1, 2))) for _ in range(rng.randint(1, 2))]
    patterns, samples = zip(*(any_expression(rng) if options.regex else (p, p) for p in phrases), strict=True)
    if mode in (None, "sounds_like") and rng.chance(0.4):
        patterns, samples = any_person(rng)
        options = replace(options, people=patterns)
    inkgrep.native.CHOSEN = FASTEST
    try:
        matcher = Searcher(patterns, options)
    except InkgrepError:
        return
    for _ in range(TEXTS_A_SEARCH):
        text = any_text(rng, samples, options.confusions, 2)
        for match in [*matcher.find(text).matches][:2]:
            assert 0 <= match.score <= 1000, (patterns, options, text)
            check_steps(matcher.align(text, match), text[match.start : match.end], match.cost / 1000)
            matcher.reasons(text, match)
            matcher.normalized(text, match)
