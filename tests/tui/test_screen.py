import asyncio
import os
import shutil
import sys
from contextlib import asynccontextmanager
from functools import wraps
from pathlib import Path

import pytest
from PIL import Image
from textual.events import Key

import inkgrep
from inkgrep.cli.search.interactive import explore, prepare
from inkgrep.cli.search.parsing import parse
from inkgrep.confusions.costs import edit_cost, folded
from inkgrep.confusions.verdicts import spelling_key
from inkgrep.tui import drawing, scans, searching
from inkgrep.tui.app import SearchScreen
from inkgrep.tui.dialogs import Overlay
from inkgrep.tui.keeper import ListKeeper

EXAMPLES = Path(__file__).parents[2] / "examples"
TEXT = """\
Mrs. Billington sang at the hall.
Mrs. Billington and Mr. Braham
and Mrs. Billlngton was encored,
as was Mrs. Billmgton before her.
Mr. Harrlson conducted, and Mr. Harrison played.
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(searching, "PREVIEW_AFTER", 1000)
    Path("a.txt").write_text(TEXT)
    Path("own.yaml").write_text("# My notes\nextends: [english]  # for now\n")


def piloted(test):
    @wraps(test)
    def run(*arguments, **fixtures):
        asyncio.run(test(*arguments, **fixtures))

    return run


@asynccontextmanager
async def screen(command, size=(100, 30)):
    flags = parse(["-Q", *command.split()])
    app = SearchScreen(prepare(flags)[1], ListKeeper(tuple(flags.confusions or ())), ".")
    async with app.run_test(size=size) as pilot:
        yield pilot


async def press(pilot, *keys):
    """Press keys, wait for all the work that they start, and give what is then on the screen."""
    await pilot.press(*keys)
    await pilot.pause()
    await until(pilot, lambda: all(worker.is_finished for worker in pilot.app.workers))
    return shown(pilot)


async def until(pilot, condition):
    async with asyncio.timeout(120):
        while not condition():
            await asyncio.sleep(0.02)
    await pilot.pause()


def shown(pilot):
    return "\n".join(strip.text for strip in pilot.app.screen._compositor.render_strips())


async def choose(pilot, spelling, pattern="Billington"):
    await press(pilot, "enter")
    pilot.app.panes.choose((pattern, spelling_key(spelling)))
    assert pilot.app.panes.variant.text == spelling
    return await press(pilot)


def reported(pilot):
    return {
        (hit.line, hit.text, hit.score)
        for variant in pilot.app.panes.variants
        for hit in map(variant.hit, range(variant.count))
    }


@pytest.mark.parametrize("size", [(80, 24), (140, 40)])
@piloted
async def test_typing_a_pattern_shows_its_spellings_hits_and_alignment(size):
    async with screen("a.txt", size) as pilot:
        assert "4 hits" in await press(pilot, *"Billington")
        assert [variant.count for variant in pilot.app.panes.variants] == [2, 1, 1]
        text = await choose(pilot, "Billmgton")
        for part in ("a.txt:4:13", "as was Mrs. Billmgton before her.", "combine", "in all", "y accept"):
            assert part in text


@piloted
async def test_the_usual_flags_apply():
    async with screen("--inexact -k 0.5 --confusions shapes -e Billington -e Harrison a.txt") as pilot:
        assert "Harrlson (Harrison)" in await press(pilot)
        assert {text for _, text, _ in reported(pilot)} == {"Billlngton", "Billmgton", "Harrlson"}


@piloted
async def test_doubtful_spellings_are_listed_and_marked():
    async with screen("--min-score 0.9999 -e Billington a.txt") as pilot:
        assert "2 hits and 2 doubtful" in await press(pilot)
        assert "? Billmgton" in shown(pilot)


@piloted
async def test_a_plain_search_with_the_saved_list_gives_what_the_screen_showed():
    async with screen("--confusions own.yaml -e Billington a.txt") as pilot:
        await choose(pilot, "Billmgton")
        assert "✗ Billmgton" in await press(pilot, "n")
        await choose(pilot, "Billlngton")
        assert "✓ Billlngton" in await press(pilot, "y")
        hits = inkgrep.search("Billington", "a.txt", confusions="own.yaml")
        assert reported(pilot) == {(hit.line, hit.text, hit.score) for hit in hits}
        assert {line for line, _, _ in reported(pilot)} == {1, 2, 3}
    assert Path("own.yaml").read_text().startswith("# My notes\nextends: [english]  # for now\n")


@piloted
async def test_accepting_helps_the_next_name_and_can_be_undone():
    before = Path("own.yaml").read_text()
    cost = edit_cost(folded(inkgrep.load_confusions("own.yaml")), "i", "l")
    async with screen("--confusions own.yaml -e Billington a.txt") as pilot:
        await choose(pilot, "Billlngton")
        assert "i→l now costs" in await press(pilot, "y")
        await press(pilot, "slash", *"Harrison")
        await choose(pilot, "Harrlson", "Harrison")
        assert pilot.app.panes.hit.cost < cost
        await press(pilot, "u")
        assert pilot.app.panes.hit.cost == cost
        assert "nothing to undo" in await press(pilot, "u")
    assert Path("own.yaml").read_text() == before


@piloted
async def test_the_first_verdict_asks_for_a_file_which_extends_the_lists_in_use():
    async with screen("--confusions shapes -e Billington a.txt") as pilot:
        await choose(pilot, "Billmgton")
        await press(pilot, "n", "escape")
        assert not Path("mine.yaml").exists()
        await press(pilot, "n", "enter")
    assert 'extends: ["shapes"]' in Path("mine.yaml").read_text()
    assert inkgrep.load_confusions("mine.yaml").reject == {"Billington": ("Billmgton",)}


@piloted
async def test_a_verdict_of_an_earlier_day_can_be_taken_back():
    Path("own.yaml").write_text("extends: english\nreject: {Billington: [Billmgton]}\n")
    async with screen("--confusions own.yaml -e Billington a.txt") as pilot:
        assert "✗ Billmgton" in await choose(pilot, "Billmgton")
        assert "4 hits" in await press(pilot, "x")


@piloted
async def test_verdicts_given_just_before_leaving_are_saved():
    async with screen("--confusions own.yaml -e Billington a.txt") as pilot:
        assert "needs no verdict" in await press(pilot, "enter") + await press(pilot, "n")
        await pilot.press("down", "y", "y", "p")
        await until(pilot, lambda: pilot.app.return_value)
    assert pilot.app.return_value == ("Billington",)
    assert sorted(inkgrep.load_confusions("own.yaml").accept["Billington"]) == ["Billlngton", "Billmgton"]


@piloted
async def test_keys_that_come_all_at_once_keep_their_order():
    async with screen("a.txt") as pilot:
        for key in ["x", "ctrl+u", *"Brx", "backspace", *"aham", "ctrl+p"]:
            pilot.app.post_message(Key(key, key if len(key) == 1 else None))
        await until(pilot, lambda: pilot.app.return_value)
    assert pilot.app.return_value == ("Braham",)


@piloted
async def test_mistakes_are_told_and_the_screen_goes_on():
    async with screen("-E --confusions own.yaml a.txt") as pilot:
        assert "hits" not in (await press(pilot, *"(Bill")).split("\n")[1]
        assert "4 hits" in await press(pilot, *"ington)")
        Path("own.yaml").write_text("costs: 7")
        assert "own.yaml:1: costs must be a mapping" in await press(pilot, "enter", "end", "y")
    assert Path("own.yaml").read_text() == "costs: 7"


@piloted
async def test_markup_and_escapes_in_a_corpus_stay_text():
    Path("[b]\x1b[2J.txt").write_text("[red]x[/] \x1b[31m Billmgton \x1b]0;t\x07 [@click=quit]y\x9b\n")
    async with screen("--exclude a.txt -e Billington .", (140, 30)) as pilot:
        text = await press(pilot)
    assert text.count("[red]x[/] ␛[31m Billmgton ␛]0;t␇ [@click=quit]y") == 2
    assert "[b]␛[2J.txt:1:" in text
    assert not {"\x1b", "\x07", "\x9b"} & set(text)


@piloted
async def test_a_keystroke_kills_a_search_that_would_never_end(monkeypatch):
    started, start = [], searching.subprocess.Popen
    monkeypatch.setattr(
        searching.subprocess, "Popen", lambda *a, **k: started.append(start(*a, **k)) or started[-1]
    )
    os.mkfifo("silent")
    async with screen("-e Billington silent") as pilot:
        await until(pilot, lambda: started)
        await pilot.press("end", "s")
        await until(pilot, lambda: len(started) == 2 and started[0].returncode is not None)
        assert "Billingtons" in shown(pilot)
    assert started[1].wait(60) < 0


@piloted
async def test_a_long_search_shows_its_first_hits_meanwhile(monkeypatch):
    monkeypatch.setattr(searching, "PREVIEW_AFTER", 0)
    Path("b.txt").write_text(TEXT * 600)
    os.mkfifo("silent")
    async with screen("-e Billington b.txt silent") as pilot:
        await until(pilot, lambda: pilot.app.panes.variants)
        assert "First spellings" in shown(pilot)


@piloted
async def test_of_many_hits_only_those_in_view_are_drawn(monkeypatch):
    drawn, draw = [], drawing.hit_row
    monkeypatch.setattr(drawing, "hit_row", lambda hit, *rest: drawn.append(hit.line) or draw(hit, *rest))
    Path("b.txt").write_text("Billington\n" * 10_000)
    async with screen("-e Billington b.txt") as pilot:
        await press(pilot)
        assert "10,000 of 10,000" in await press(pilot, "enter", "right", "end")
    assert 10_000 in drawn
    assert len(set(drawn)) < 100


@piloted
async def test_a_key_shows_the_scan_with_the_word_marked(monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda _: None)
    shutil.copytree(EXAMPLES / "alto", "alto")
    async with screen("-e Billington alto") as pilot:
        await press(pilot)
        await press(pilot, "enter", "o")
        assert isinstance(pilot.app.screen, Overlay)
        assert any("#ffe46e" in span.style for span in pilot.app.screen.text.spans)
        os.remove("alto/concert.jpg")
        assert "no scan was found" in await press(pilot, "escape", "o")


def test_faint_print_still_shows_in_dots():
    picture = Image.new("RGB", (6, 4), (230, 230, 230))
    picture.paste((170, 170, 170), (2, 0, 4, 4))
    assert scans.in_dots(picture, 3, 1).plain == "⠀⣿⠀"


@pytest.mark.parametrize(
    ("command", "message"), [("-v a.txt", "cannot be used with -v"), ("Billington a.txt", "pattern with -e")]
)
def test_what_the_screen_cannot_do_is_refused_before_it_opens(command, message):
    with pytest.raises(inkgrep.InkgrepError, match=message):
        explore(parse(["-Q", *command.split()]))


def test_without_textual_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "textual", None)
    with pytest.raises(inkgrep.InkgrepError, match=r"pip install 'inkgrep\[tui\]'"):
        explore(parse(["-Q"]))
