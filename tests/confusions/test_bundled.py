"""What the bundled lists promise, whatever they were learned from."""

from pathlib import Path

import make_confusion_lists
import pytest

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import edit_cost, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.match.matcher import Matcher
from inkgrep.match.options import MatchOptions
from inkgrep.measures.edrc import edrc
from inkgrep.symbols import unaccented


@pytest.mark.parametrize("name", bundled_names())
def test_an_accent_alone_is_cheap_in_every_list(name):
    confusions = folded(load_confusions(name))
    accents = [
        edit_cost(confusions, printed, read)
        for printed, readings in confusions.rules.items()
        for read in readings
        if len(printed) == len(read) == 1 and unaccented(printed) == unaccented(read)
    ]
    assert max([confusions.accent, *accents]) <= 0.25
    assert not confusions.warnings


@pytest.mark.parametrize(
    ("printed", "read"), [("l", "i."), ("$", "s"), (".", " "), (".", ","), ("e", "c"), ("1", "l")]
)
def test_the_default_has_room_for_short_names_and_prices(printed, read):
    assert edrc(printed, read, folded(load_confusions())).value <= 0.6


@pytest.mark.parametrize(
    ("pattern", "read"),
    [
        ("swátek", "froátef"),
        ("gewesen", "gemefen"),
        ("þetta", "petta"),
        ("χώρα", "xώρα"),
        ("Ленин", "Лѣпинъ"),
        ("Москва", "Mocквa"),
    ],
)
def test_the_default_reaches_the_misreadings_of_other_types(pattern, read):
    def costs(*lists):
        matcher = Matcher([pattern], MatchOptions(confusions=load_confusions(*lists), max_cost=3.9))
        return [candidate.cost for candidate in matcher.candidates(f"{read}\n".encode())]

    assert min(costs()) < min(costs("english"), default=3900) - 150
    assert Matcher([pattern], MatchOptions(confusions=load_confusions())).candidates(f"{read}\n".encode())


def test_the_default_leaves_the_language_to_the_text_and_others_name_theirs():
    detecting = {name for name in bundled_names() if load_confusions(name).detect_language}
    assert detecting == {"default", "shapes", "early-print", "early-modern", "cyrillic"}


def test_the_default_is_as_the_other_lists_now_make_it():
    made = make_confusion_lists.default_list(make_confusion_lists.BUNDLED)
    assert (make_confusion_lists.BUNDLED / "default.yaml").read_text(encoding="utf-8") == made


def test_a_language_that_is_left_out_leaves_no_trace_in_the_default(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.argv", ["", str(tmp_path), "--without", "is", "--output", str(tmp_path)])
    make_confusion_lists.main()
    assert "p" in load_confusions().rules["þ"]
    for name in ("default", "icelandic"):
        assert "þ" not in load_confusions(Path(tmp_path, f"{name}.yaml")).rules
