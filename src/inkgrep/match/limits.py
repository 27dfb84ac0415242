"""How far a search looks, and what it refuses to look for."""

import math
from collections.abc import Sequence

from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.labels import NEVER, UNIT
from inkgrep.match.options import DEFAULT_MIN_SCORE, MatchOptions

LONGEST_PATTERN = 1000
MOST_PATTERNS = 20_000
MOST_CHARACTERS = 200_000
HIGHEST_COST = 50
# In bytes: in so much text, a wider search for one word takes about as long as starting the program.
LITTLE_TEXT = 4 << 20

# With no -k, by the number of symbols: the cost beyond which hardly any match reaches the default score.
# The shortest have room for an accent on every letter.
_REACH = (0.0, 0.3, 0.5, 0.75, 1.0, 1.25, 1.55, 1.9, 2.2, 2.4, 2.5, 2.7, 2.9, 3.05, 3.2)
# A passage gets this much for each symbol past those, if that is more. It takes in 95% of the garbled
# quotations in the English training sets, while unrelated text costs over 0.5 a symbol.
_PER_SYMBOL = 0.22
# Outside English, OCR is worse: this adds 3 to 7 points to the share of garbled words that are within reach.
_OTHER_LANGUAGES = 0.3
# What each halving of the least odds adds to that, and the most that they add together.
_PER_HALVING, _MOST_ADDED = 0.1, 0.7
# A single word gets more where that is cheap: so much for each symbol past so many, up to a limit. In much
# text, a short word has too many look-alikes for that.
_IN_LITTLE_TEXT, _IN_MUCH_TEXT = (0.14, 2, 1.0), (0.1, 5, 0.3)


def least_score(options: MatchOptions) -> float:
    if options.min_score is not None:
        return options.min_score
    return DEFAULT_MIN_SCORE if options.max_cost is None else 0.0


def bounds_for(symbols: int, options: MatchOptions, pattern: str = "", is_broad: bool = False) -> Bounds:
    """A broad pattern, with wildcards or sound-alikes, matches much as it is, so it gets less room."""
    if options.max_cost is not None:
        return Bounds(int(options.max_cost * UNIT + 1e-6), NEVER, options.whole_words)
    longest = len(_REACH) - 1
    usual = _REACH[min(symbols, longest)]
    usual = min(usual, 0.3 + 0.11 * symbols) if is_broad else max(usual, _PER_SYMBOL * (symbols - longest))
    halvings = math.log2(DEFAULT_MIN_SCORE / max(least_score(options), 1e-9))
    added = min(max(halvings, 0) * _PER_HALVING, _MOST_ADDED)
    if not is_broad and not _is_english(pattern, options):
        added += _OTHER_LANGUAGES
    added *= min(symbols / 5, 1)
    if not is_broad and " " not in pattern:
        per_symbol, free, most = _IN_LITTLE_TEXT if options.little_text else _IN_MUCH_TEXT
        added = max(added, min(per_symbol * (symbols - free), most))
    reach = round(min(usual + added, HIGHEST_COST) * UNIT)
    return Bounds(reach, reach, options.whole_words)


def _is_english(pattern: str, options: MatchOptions) -> bool:
    """As far as can be told before any text is read."""
    language = options.language or options.confusions.language
    return language[:2].lower() == "en" and (
        pattern.isascii() or "".join(filter(str.isalpha, pattern)).isascii()
    )


def check_request(patterns: Sequence[str], options: MatchOptions) -> None:
    if len(patterns) > MOST_PATTERNS:
        raise InkgrepError(f"{len(patterns):,} patterns pass the limit of {MOST_PATTERNS:,}")
    if sum(map(len, patterns)) > MOST_CHARACTERS:
        raise InkgrepError(f"the patterns together pass the limit of {MOST_CHARACTERS:,} characters")
    for pattern in patterns:
        if not pattern:
            raise InkgrepError("a pattern is empty, and no hit can be")
        if len(pattern) > LONGEST_PATTERN:
            raise InkgrepError(
                f"a pattern of {len(pattern):,} characters passes the limit of {LONGEST_PATTERN:,}"
            )
    if options.max_cost is not None and not 0 <= options.max_cost <= HIGHEST_COST:
        raise InkgrepError(f"-k takes a cost from 0 to the limit of {HIGHEST_COST}, not {options.max_cost:g}")
    if options.min_score is not None and not 0 <= options.min_score <= 1:
        raise InkgrepError(f"--min-score takes a number from 0 to 1, not {options.min_score:g}")
    if options.regex and (options.sounds_like or options.any_order):
        raise InkgrepError("-E cannot be combined with --sounds-like or --any-order")
    if options.within is not None and not options.any_order:
        raise InkgrepError("--within needs --any-order")


def check_limit(pattern: str, symbols: int, options: MatchOptions) -> None:
    """At a cost that pays for changing every symbol, all text matches."""
    limit = symbols * min(options.confusions.substitution, options.confusions.indel)
    if options.max_cost and 0 < limit <= options.max_cost:
        raise InkgrepError(
            f"-k {options.max_cost:g} would let “{pattern}” match any text; "
            f"the limit for this pattern is a cost under {limit:g}"
        )
