import random

from inkgrep.scans.order import Extent, reading_order


def column(left, rows):
    return [Extent(left, left + 90, 10 * row, 10) for row in rows]


def is_read_in_order(lines):
    shuffled = random.Random(0).sample(lines, len(lines))
    return [shuffled[index] for index in reading_order(shuffled)] == lines


def test_a_line_across_columns_ends_those_above_it():
    above = [*column(0, range(3)), *column(100, range(3))]
    below = [*column(0, range(4, 9)), *column(100, range(4, 7))]
    assert is_read_in_order([*above, Extent(20, 170, 30, 10), *below])


def test_the_words_of_a_headline_stay_together():
    words = [Extent(0, 40, 0, 10), Extent(50, 60, -1, 10), Extent(70, 90, 1, 10)]
    assert is_read_in_order([*words, Extent(0, 40, 10, 10), *column(0, range(2, 5))])


def test_every_line_is_read_once_however_they_lie():
    chance = random.Random(0)
    for _ in range(300):
        lefts = [chance.randrange(100) for _ in range(chance.randrange(20))]
        lines = [Extent(left, left + chance.randrange(30), chance.randrange(50), 10) for left in lefts]
        assert sorted(reading_order(lines)) == list(range(len(lines)))
