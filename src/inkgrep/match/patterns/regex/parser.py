"""Parses a regular expression by recursive descent.

choice = series { "|" series }      series = { atom [ repeat ] }      atom = group, anchor, class or character
"""

import re

from inkgrep.errors import InkgrepError
from inkgrep.match.automaton.spellings import LINE_END, LINE_START, NO_WORD_EDGE, WORD_EDGE
from inkgrep.match.patterns.regex.classes import ANYTHING, spelt
from inkgrep.match.patterns.regex.reader import Reader
from inkgrep.match.patterns.regex.tree import (
    WORD_END,
    WORD_START,
    Anchor,
    Choice,
    Node,
    Repeat,
    Series,
    Symbol,
    unrolled_size,
)

LONGEST_EXPRESSION = 10_000
MOST_REPEATS = 1_000
DEEPEST_NESTING = 50
LARGEST_UNROLLED = 2_000

_ANCHORS = {
    "^": LINE_START,
    "$": LINE_END,
    r"\b": WORD_EDGE,
    r"\B": NO_WORD_EDGE,
    r"\<": WORD_START,
    r"\>": WORD_END,
}
_ANCHOR = re.compile("|".join(map(re.escape, _ANCHORS)))
_REPEAT = re.compile(r"[*+?]|\{([0-9]+)\}|\{([0-9]*),([0-9]*)\}")
_SHORT_REPEATS = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_FUZZY = re.compile(r"\{[0-9eids<=+, ]{0,40}[eids] ?<[^}]{0,40}\}")
# A run of white space is one space, but for a last one that a repeat applies to.
_MORE_SPACE = re.compile(r"\s+(?![*+?{])")
_PLAIN_GROUP = re.compile(r"\?:|\?P?<[^\W\d]\w*>")
_IGNORE_CASE = re.compile(r"\?i(?::|(?=\)))")
_UNSUPPORTED_GROUPS = {
    r"\?[=!]": "look-ahead (look-around)",
    r"\?<[=!]": "look-behind (look-around)",
    r"\?P=": "a back-reference",
    r"\?>": "an atomic group",
    r"\?\(": "a conditional",
    r"\?(?:R|[+-]?[0-9]+|&|P>)": "recursion",
    r"\?\|": "a branch reset",
    r"\?#": "a comment",
    r"\?[a-zA-Z^-]+[:)]": "an inline flag",
    r"\*[A-Z]+": "a backtracking verb",
    r"\?.?": "this kind of group",
}


def parse(pattern: str, ignore_case: bool) -> Node:
    if len(pattern) > LONGEST_EXPRESSION:
        raise InkgrepError(f"the regular expression passes the limit of {LONGEST_EXPRESSION:,} characters")
    reader = Reader(pattern, ignore_case)
    tree = _choice(reader, 0)
    if reader.peek():
        raise reader.mistake(reader.at, r"this ) closes no group; write \) for the character")
    if unrolled_size(tree) > LARGEST_UNROLLED:
        raise InkgrepError(
            "with its repeats written out, the regular expression passes "
            f"the limit of {LARGEST_UNROLLED:,} symbols; use * or + for a long repeat"
        )
    return tree


def _choice(reader: Reader, depth: int) -> Node:
    branches = [_series(reader, depth)]
    while reader.skip("|"):
        branches.append(_series(reader, depth))
    return branches[0] if len(branches) == 1 else Choice(tuple(branches))


def _series(reader: Reader, depth: int) -> Node:
    parts: list[Node] = []
    while reader.peek() not in ("", "|", ")"):
        start = reader.at
        if repeat := reader.take(_REPEAT):
            raise reader.mistake(start, f"there is nothing to repeat; write \\{repeat[0]} for the text")
        if anchor := reader.take(_ANCHOR):
            parts.append(Anchor(_ANCHORS[anchor[0]]))
        else:
            parts.append(_repeated(reader, _atom(reader, depth)))
    return parts[0] if len(parts) == 1 else Series(tuple(parts))


def _atom(reader: Reader, depth: int) -> Node:
    if reader.peek() == "(":
        return _group(reader, depth + 1)
    if reader.skip("."):
        return Symbol(ANYTHING)
    if (character_class := reader.character_class()) is not None:
        return character_class
    cluster = reader.cluster()
    if cluster.isspace() and (more := reader.take(_MORE_SPACE)):
        cluster += more[0]
    return spelt(cluster, reader.ignore_case)


def _group(reader: Reader, depth: int) -> Node:
    start = reader.at
    reader.skip("(")
    if depth > DEEPEST_NESTING:
        raise reader.mistake(start, f"groups are nested past the limit of {DEEPEST_NESTING}")
    is_plain = reader.take(_PLAIN_GROUP) or (reader.ignore_case and reader.take(_IGNORE_CASE))
    if not is_plain and reader.peek() in ("?", "*"):
        for form, name in _UNSUPPORTED_GROUPS.items():
            if reader.take(re.compile(form)):
                raise reader.mistake(start, f"{name} is not supported")
    body = _choice(reader, depth)
    if not reader.skip(")"):
        raise reader.mistake(start, r"this ( is never closed; write \( for the character")
    return body


def _repeated(reader: Reader, body: Node) -> Node:
    start = reader.at
    if reader.take(_FUZZY):
        raise reader.mistake(start, "an error count is not supported; limit the cost with -k")
    repeat = reader.take(_REPEAT)
    if not repeat:
        return body
    if reader.skip("+"):
        raise reader.mistake(start, "a possessive repeat is not supported")
    reader.skip("?")  # a lazy repeat allows the same strings
    if reader.take(_REPEAT):
        raise reader.mistake(start, "a repeat of a repeat needs a group around the first")
    if repeat[0] in _SHORT_REPEATS:
        return Repeat(body, *_SHORT_REPEATS[repeat[0]])
    least, most = repeat[1] or repeat[2] or "0", repeat[1] or repeat[3]
    # float() takes any number of digits, and int() does not.
    counts = [float(count) for count in (least, most) if count]
    if max(counts) > MOST_REPEATS:
        raise reader.mistake(start, f"this passes the limit of {MOST_REPEATS:,} repeats")
    if counts[0] > counts[-1]:
        raise reader.mistake(start, "the smaller count must come first")
    return Repeat(body, int(counts[0]), int(counts[1]) if most else None)
