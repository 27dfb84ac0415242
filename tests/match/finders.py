"""What the tests of the search modes share."""

from dataclasses import replace

import pytest
from engines import use_engine
from hypothesis import strategies as st

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.match.automaton.compiler import Bounds
from inkgrep.match.automaton.labels import NEVER
from inkgrep.match.finder import Finder
from inkgrep.match.options import MatchOptions
from inkgrep.native import PYTHON, engine_names

OPS = {"match", "substitute", "insert", "delete", "combine", "split", "recombine", "join"}
PLAIN = Confusions()
USUAL = MatchOptions()


def small_lists(letters, longest=2):
    sides = st.text(letters, max_size=longest)
    readings = st.dictionaries(sides, st.sampled_from([0.1, 0.3, 0.55, 1.4]), max_size=3)
    return st.dictionaries(sides, readings, max_size=4).map(lambda rules: folded(Confusions(rules=rules)))


def check_alignment(finder, data, span):
    steps = finder.align(data, span)
    assert "".join(step.read for step in steps) == data[span[0] : span[1]].decode()
    assert sum(step.cost for step in steps) == pytest.approx(span[3] / 1000)
    assert {step.op for step in steps} <= OPS


def texts_found(finder, text):
    """The text and cost of each hit. Every alignment is checked on the way."""
    data = text.encode()
    spans = finder.scan(data)
    for span in spans:
        check_alignment(finder, data, span)
    return [(data[start:end].decode(), cost / 1000) for start, end, _, cost in spans]


def found(spellings, text, limit=0, confusions=PLAIN, options=USUAL):
    bounds = Bounds(round(limit * 1000), NEVER, options.whole_words)
    return texts_found(Finder([(spellings, bounds)], confusions, replace(options, max_cost=limit)), text)


def least_cost(spellings, text, limit, confusions):
    """The cost of reading a spelling as this one word, or None if it is past the limit."""
    hits = found(spellings, text, limit, confusions, MatchOptions(whole_words=True))
    return min((cost for _, cost in hits), default=None)


def check_engines_agree(patterns, confusions, options, text):
    data = text.encode()
    spans = {}
    for engine in engine_names():
        with pytest.MonkeyPatch.context() as patch:
            use_engine(patch, engine)
            finder = Finder(patterns, confusions, options)
        spans[engine] = finder.scan(data)
    assert spans == dict.fromkeys(spans, spans[PYTHON])
    for span in spans[PYTHON].between(0, 12):
        check_alignment(finder, data, span)
