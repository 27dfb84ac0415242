import re

import pytest

from inkgrep.alignment import Step
from inkgrep.corpus.document import Source
from inkgrep.output import status
from inkgrep.output.drawing import draw_alignment
from inkgrep.output.hits.terminal import HitView, Screen
from inkgrep.output.looks import EDIT_COLOURS, cells
from inkgrep.output.plain import printable
from inkgrep.pipeline.hit import Hit
from inkgrep.pipeline.tally import Tally

COMBINED = (
    Step("match", "Bill", "Bill", 0),
    Step("combine", "in", "m", 0.3),
    Step("match", "gton", "gton", 0),
)


def hit(steps=COMBINED, before="Mrs. ", after=" sang", path="a.txt", line=1):
    text = "".join(step.read for step in steps)
    context = before + text + after
    return Hit("Billington", path, line, len(before) + 1, line, text, context, len(before), 0.3, 0.98, steps)


def test_hits_stand_in_one_column_with_their_edits_in_short():
    edits = (
        Step("delete", "B", "", 1),
        Step("match", "il", "il", 0),
        Step("join", "", "-\n  ", 0),
        Step("insert", "", " ", 1),
    )
    assert HitView(Screen()).draw([hit(), hit(edits, before="", after="", line=10)]).splitlines() == [
        "0.98  a.txt:1:6   Mrs. Billmgton sang  [in→m]",
        "0.98  a.txt:10:1       il-⏎   [-B +␣]",
    ]


@pytest.mark.parametrize("width", [40, 60, 80, 120])
@pytest.mark.parametrize("filler", ["x", "日", "e\u0301"])
def test_context_is_trimmed_to_the_width(width, filler):
    drawn = HitView(Screen(width)).draw([hit(before=filler * 200, after=filler * 200)])
    assert "Billmgton" in drawn
    assert width - 2 <= max(map(cells, drawn.splitlines())) <= width


def test_colour_changes_no_text_and_each_edit_has_its_own():
    coloured = HitView(Screen(colour=True)).draw([hit()])
    assert re.sub(r"\x1b\[[\d;]*m", "", coloured) == HitView(Screen()).draw([hit()]) != coloured
    assert len(set(EDIT_COLOURS.values())) == len(EDIT_COLOURS)


def test_a_path_links_to_its_file_or_archive(tmp_path):
    (tmp_path / "a b\x1b.zip").touch()
    drawn = HitView(Screen(links=True)).draw([hit(path=f"{tmp_path}/a b\x1b.zip!p1.txt")])
    assert f"\x1b]8;;file://{tmp_path}/a%20b%1B.zip\x1b\\" in drawn


def test_control_characters_are_shown_and_not_obeyed():
    assert printable("a\x1b[2J\r\x7f\x9b\u202e\udce9\té") == "a␛[2J␍␡���\té"


def test_a_drawing_aligns_wide_and_combining_characters():
    steps = [
        Step("match", "日本", "日本", 0),
        Step("substitute", "e", "e\u0301", 0.25),
        Step("delete", "x", "", 1),
    ]
    assert draw_alignment(steps, colour=False, width=80) == [
        "printed  日本  e           x",
        "read     日本  e\u0301           ·",
        "edit           substitute  delete",
        "cost           0.25        1",
    ]


def test_a_wide_drawing_goes_on_below():
    lines = draw_alignment([Step("match", "a" * 70, "a" * 70, 0), *COMBINED], colour=False, width=30)
    assert max(map(len, lines)) <= 30
    assert (
        "".join(line[4:] for line in lines if line.startswith("read")).replace(" ", "")
        == "a" * 70 + "Billmgton"
    )


def test_the_bar_shows_the_share_done_but_only_after_a_while(capsys, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(status, "monotonic", lambda: 0)
    bar = status.ProgressBar(iter([Source("a", 100), Source("b", 300)]))
    bar.update(Tally())
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(status, "monotonic", lambda: 5)
    bar.update(Tally(files=1, hits=2, size=100))
    bar.clear()
    assert re.search("25%.*2 hits in 1 file", capsys.readouterr().err)
