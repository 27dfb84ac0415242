import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.confusions.load import load_confusions
from inkgrep.match.options import MatchOptions
from inkgrep.pipeline.find.searcher import Searcher
from inkgrep.scoring.census import MOST_DOUBT_COUNTED
from inkgrep.scoring.local.bound import Bound
from inkgrep.scoring.local.languages import Languages
from inkgrep.scoring.local.words import Word
from inkgrep.scoring.model import model_for

OPTIONS = MatchOptions(load_confusions())
# One for all examples, so that what it remembers of one reading is put to the test by the next.
BOUND = Bound(Languages(OPTIONS).stated)

patterns = st.sampled_from(["Smith", "market", "Ellice", "the"])
readings = st.sampled_from(["Smlth", "south", "rnarket", "marked", "olllce", "tho", "oharged", "Sm th"])
edges = st.lists(st.sampled_from(["s", "un", ",", "-", "-\n", "é", "\u00ad"]), max_size=2).map("".join)


@settings(max_examples=300)
@given(patterns, readings, st.integers(1, 25), st.sampled_from(["", "s"]))
def test_the_short_cuts_turn_away_what_the_whole_model_would(pattern, read, tenths, rest):
    case = Word(pattern, 0, len(read), tenths / 10), "", read, rest
    doubt = sum(odds for odds, _ in model_for("bound").doubts(BOUND.hypotheses(*case)))
    least = BOUND.least_doubt(*case)
    assert least <= doubt * 1.001
    if doubt != pytest.approx(MOST_DOUBT_COUNTED, rel=0.01):
        assert (least > MOST_DOUBT_COUNTED) == (doubt > MOST_DOUBT_COUNTED)


@settings(max_examples=60)
@given(st.lists(st.tuples(edges, readings, edges, st.sampled_from([" ", "\n", " the "])), max_size=8))
def test_remembered_rejections_lose_no_hit(words):
    text = "".join(map("".join, words * 2)).encode()
    every = Searcher(["Smith", "market"], MatchOptions(OPTIONS.confusions, max_cost=1.2)).find(text).matches
    searcher = Searcher(["Smith", "market"], MatchOptions(OPTIONS.confusions, max_cost=1.2, min_score=0.2))
    assert searcher.find(text) == searcher.find(text)
    assert [m[:6] for m in searcher.find(text).matches] == [m[:6] for m in every if m.score >= 200]
