import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import inkgrep

TEXT = "Mrs. Billmgton sang\r\nfor \ud800 Bil-\r\nlington\rand Billington\n"


@pytest.fixture(scope="module")
def pattern():
    return inkgrep.compile("Billington")


def test_hits_come_in_the_order_of_the_text_with_their_offsets(pattern):
    assert [TEXT[hit.start : hit.end] for hit in pattern.find(TEXT)] == [
        "Billmgton",
        "Bil-\r\nlington",
        "Billington",
    ]


def test_they_are_those_of_a_search_by_local_scores(pattern, tmp_path):
    (tmp_path / "a.txt").write_bytes(TEXT.encode(errors="replace"))
    searched = inkgrep.search("Billington", tmp_path, sort="file")
    assert [replace(hit, path="", start=None, end=None) for hit in pattern.find(TEXT)] == [
        replace(hit, path="") for hit in searched
    ]


def test_a_long_string_is_searched_to_its_end(pattern):
    (hit,) = pattern.find("some filler\n" * 50_000 + "Billington")
    assert (hit.line, hit.start) == (50_001, 600_000)


def test_a_pattern_can_be_pickled_and_shared_by_threads(pattern):
    expected = pattern.find(TEXT)
    assert pickle.loads(pickle.dumps(pattern.find))(TEXT) == expected == pickle.loads(pickle.dumps(expected))
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(pattern.find, [TEXT] * 9)) == [expected] * 9


def test_a_missing_value_has_no_hits_and_any_other_type_is_refused(pattern):
    assert [pattern.find(value) for value in ("", None, float("nan"))] == [[], [], []]
    for value in (b"Billington", 1.5):
        with pytest.raises(TypeError, match="string"):
            pattern.find(value)


def test_bad_patterns_and_options_are_refused_at_once():
    with pytest.raises(inkgrep.InkgrepError):
        inkgrep.compile("(", regex=True)
    with pytest.raises(TypeError, match="jobs"):
        inkgrep.compile("market", jobs=2)
