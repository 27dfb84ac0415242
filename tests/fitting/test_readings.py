import textwrap

import pytest
from misprints import misread, prose

from inkgrep.fitting.readings import readings, tidy


def words(ocr, truth):
    return [(each.printed, each.read) for each in readings(tidy(ocr), tidy(truth)) if each.is_word]


def errors(ocr, truth):
    return [(printed, read) for printed, read in words(ocr, truth) if printed != read]


@pytest.mark.parametrize(
    ("ocr", "truth", "expected"),
    [
        ("to the rnarket place", "to the market place", [("market", "rnarket")]),
        ("to the mar ket place", "to the market place", [("market", "mar ket")]),
        ("said the e boys to him", "said the boys to him", []),
        ("the rail-\n  way bill", "the railway bill", []),
        ("the railway bill was read", "the rail¬\nway bill was read", []),
        ("THE FIRST Cafe\u0301 of İzmir", "the ﬁrſt café of İzmir", []),
    ],
)
def test_each_word_is_paired_with_its_reading(ocr, truth, expected):
    assert errors(ocr, truth) == expected
    assert len(words(ocr, truth)) >= 3


def test_a_dropped_space_is_the_reading_of_a_gap():
    gaps = [each[:2] for each in readings("the towncouncil met", "the town council met") if not each.is_word]
    assert gaps == [(" ", " "), (" ", ""), (" ", " ")]


def test_unrelated_texts_give_almost_nothing():
    assert len(words(prose(1000, seed=1), prose(1000, seed=2))) < 10


def test_lines_order_and_extent_need_not_correspond():
    first, second, extra = (prose(700, seed) for seed in range(3))
    ocr = textwrap.fill(misread(f"{second} {extra} {first}", "h", "b", 0.2), 37)
    found = words(ocr, f"{first}\n{second}")
    assert sum(printed.replace("h", "b") == read.replace("h", "b") for printed, read in found) > 1390


def test_a_long_text_that_repeats_itself_is_still_aligned():
    truth = "the market was held in the morning " * 2000
    found = errors(truth.replace("market", "rnarket"), truth)
    assert found == [("market", "rnarket")] * 2000
