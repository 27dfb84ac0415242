"""Regular expressions. One is refused, or it compiles, and its hits are those of the plain finder."""

from choices import Choices, random_seeds
from scans import any_expression

from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.match.patterns.regex import regex_spellings
from inkgrep.match.patterns.regex.finder import RegexFinder

CONFUSIONS = Confusions(accent=0.25, rules={"m": {"rn": 0.3}, "in": {"m": 0.3}, "s": {"": 0.7}})
TEXT = "Mrs. Bil-\nlington  sang\n\n12 ﬁne arias,\nrnen\nsay; é ж\n".encode()
# Past this many states only the parser is tried: instrumented, the compiler would take all the time.
MOST_STATES = 60
SYNTAX = r"""
( ) (?: (?i) (?P<a> (?= | [ ] [^ - ^ $ . .* .+ * + ? {2} {0} {,3} {2,} {0,9} {1000} {e<=1} () (|) \ \b \B
\< \> \d \D \s \S \w \W \n \t \0 \101 \1 \x41 \x{e9} \u0301 \U0010ffff \N{SPACE} \N{} \pL \P{Lu} \p{}
[:alpha:] [[:upper:]] [[:^space:]] [[.a.]] [a-z] [^\s\S] [\0-\U0010ffff] é ß ﬁ İ ſ 한 ¬ ing sang
"""
WORDS = [*SYNTAX.split(), " ", "\n", "\u0301", "\u00ad"]


def seeds():
    written = [r"Bil+ington.*", r"^(Mrs?\.|Miss) [A-Z]\w+$", r"\d{1,2} [[:alpha:]]+\b", r"sang.{0,9}\s"]
    made = [any_expression(Choices(seed))[0] for seed in random_seeds()[:8]]
    return [bytes([number * 5]) + pattern.encode() for number, pattern in enumerate(written + made)]


def check(data):
    """The first byte holds the options, and the rest is the expression, as a shell would pass it."""
    flags, pattern = sum(data[:1]), data[1:].decode(errors="surrogateescape")
    options = MatchOptions(
        ignore_case=not flags & 1, whole_words=flags & 6 == 6, within_line=flags & 24 == 24
    )
    bounds = Bounds([0, 300, 1000, 2000][flags >> 5 & 3], NEVER, options.whole_words)
    try:
        spellings = regex_spellings(pattern, options.ignore_case)
        if spellings.states > MOST_STATES:
            return
        finder = RegexFinder([(spellings, bounds)], CONFUSIONS, options)
    except InkgrepError:
        return
    text = TEXT + pattern[:12].encode(errors="replace")
    spans = finder.scan(text)
    assert spans == Finder([(spellings, bounds)], CONFUSIONS, options).scan(text), (pattern, options, bounds)
    for span in spans[:2]:
        steps = finder.align(text, span)
        assert "".join(step.read for step in steps) == text[span[0] : span[1]].decode(), (pattern, steps)
        assert round(1000 * sum(step.cost for step in steps)) == span[3], (pattern, steps)
