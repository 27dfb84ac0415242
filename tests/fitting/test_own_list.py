import random
import re
import signal
import subprocess
import sys

import pytest

from inkgrep.confusions.costs import edit_cost, folded
from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.verdicts import Verdicts
from inkgrep.errors import InkgrepError
from inkgrep.fitting.own_list import OwnList

LAYOUTS = [
    "",
    "# one",
    "---\n# one\n",
    "extends: shapes  # one",
    "# one\n---\nextends: [shapes]\n...\n# two\n",
    '{extends: [shapes], description: "é\u2028#x"}  # one\n',
    "  extends: shapes\n  reject:   # one\n  accept:\n",
    "reject: {Lee: [Lea, Leo], Orr: off}  # one\naccept: {}\nadjustments: {e: {c: -0.1}}  # two\n",
    "reject:\n    Lee:  # one\n    - Lea  # two\n    # three\n    - Leo\n# four\n\nextends: shapes\n",
    "accept:\n  lee: [\n    Lea,  # one\n    Leo  # two\n  ]\n  Orr:  # three\ndescription: |\n  Ours\n",
    "reject: {Lee: [Lea,  # one\n  LEA], # two\n  LEE: lea, Orr: }\n",
    "extends: shapes\nadjustments:\n  e:  # one\n    c: -0.2  # two\n    o: 0.1\n  r: {t: 0.1}  # three\n",
    "accept:\n  Lee:\n    - Lea  # one\n  Orr:\n    - 'off'\nreject:\n  Orr: []\n",
]
SPELLINGS = {"Lee": ["Lea", "Leo", "Lec", 'L"e', "Lée", "L#e"], "Orr": ["off", "Ort", "Орр", "O\x1br"]}


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("extends: shapes\n")
    return path


def verdicts_in(path):
    confusions = load_confusions(path)
    return {(p, s): Verdicts(confusions, p).on(s) for p, spellings in SPELLINGS.items() for s in spellings}


def cost(path, printed, read):
    return edit_cost(folded(load_confusions(path)), printed, read)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("seed", range(3))
def test_any_verdicts_in_any_layout_keep_the_comments_and_can_be_undone(path, layout, seed):
    path.write_text(layout, encoding="utf-8")
    own, expected, chance = OwnList(str(path)), verdicts_in(path), random.Random(seed)
    changes = []
    for _ in range(20):
        pair, verdict = chance.choice(list(expected)), chance.choice([True, False, None])
        changes.append(own.record(*pair, verdict))
        expected[pair] = verdict
        assert verdicts_in(path) == expected
    assert re.findall(r"# \w+", path.read_text(encoding="utf-8")) == re.findall(r"# \w+", layout)
    for change in reversed(changes):
        own.undo(change)
    assert path.read_text(encoding="utf-8") == layout


def test_a_verdict_joins_those_before_it_and_nothing_else_moves(path):
    text = "extends:   [ shapes ]\n\nreject:   # wrong people\n    Lee: [Xyz]   # a ship\n\n# The end\n"
    path.write_text(text)
    OwnList(str(path)).record("LEE", "Qq-\n q", False)
    assert path.read_text() == text.replace("Xyz", 'Xyz, "Qqq"')


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_the_line_ends_are_kept(path, encoding):
    path.write_bytes("# Café\r\nreject: {Lee: [Xyz]}\r\n".encode(encoding))
    OwnList(str(path)).record("Lee", "Qqq", False)
    assert path.read_bytes() == '# Café\r\nreject: {Lee: [Xyz, "Qqq"]}\r\n'.encode(encoding)


def test_a_spelling_that_the_encoding_cannot_hold_is_not_lost(path):
    path.write_bytes("# Café\n".encode("cp1252"))
    OwnList(str(path)).record("Orr", "Орр", True)
    assert path.read_text(encoding="utf-8") == '# Café\naccept:\n  "Orr": ["Орр"]\n'


def test_an_alias_is_refused_rather_than_changed_for_all_who_share_it(path):
    text = "reject: {Lee: &both [Lea], Leigh: *both}\n"
    path.write_text(text)
    with pytest.raises(InkgrepError, match="aliases"):
        OwnList(str(path)).record("Lee", "Leo", False)
    assert path.read_text() == text


def test_an_edit_by_hand_outlives_a_verdict_and_its_undoing(path):
    own = OwnList(str(path))
    change = own.record("Lee", "Lec", True)
    path.write_text(path.read_text() + "language: fr\n")
    own.undo(change)
    assert (load_confusions(path).language, load_confusions(path).accept) == ("fr", {})
    assert cost(path, "e", "c") == 0.4


def test_accepting_makes_an_edit_cheaper_and_rejecting_dearer(path):
    own = OwnList(str(path))
    change = own.record("Billington", "Billlngton", True)
    assert change.costs == {("i", "l"): (0.4, cost(path, "i", "l"))}
    assert cost(path, "i", "l") < 0.4
    own.record("Ellice", "Elliee", False)
    assert cost(path, "c", "e") > 0.4


def test_what_is_learned_does_not_depend_on_the_order_of_the_verdicts(path):
    verdicts = [("Miller", "Mlller", True), ("Smith", "Smlth", False), ("Martin", "Martm", True)]
    learned = []
    for order in (verdicts, verdicts[::-1] * 2):
        path.write_text("extends: shapes\n")
        for verdict in order:
            OwnList(str(path)).record(*verdict)
        learned.append(load_confusions(path).rules)
    assert learned[0] == learned[1] != load_confusions("shapes").rules


@pytest.mark.parametrize("verdict", [("Clemens", "Mark Twain"), ("Sm[iy]th", "Smlth")])
def test_a_spelling_that_is_no_misreading_of_the_pattern_teaches_nothing(path, verdict):
    OwnList(str(path)).record(*verdict, True)
    assert load_confusions(path).rules == load_confusions("shapes").rules


def test_a_cost_written_by_hand_still_counts_and_off_stays_off(path):
    path.write_text("extends: shapes\nmisreadings: {i: {l: off}, e: {c: 0.9}}\n")
    for verdict in [("Billington", "Billlngton"), ("Lee", "Lec")]:
        OwnList(str(path)).record(*verdict, True)
    assert cost(path, "i", "l") == 1
    assert 0.4 < cost(path, "e", "c") < 0.9


@pytest.mark.parametrize("step", ["fsync", "chmod", "replace", "remove"])
def test_a_kill_during_a_save_loses_nothing(path, step):
    OwnList(str(path)).record("Lee", "Lea", False)
    code = (
        "import os, sys; from inkgrep.fitting.own_list import OwnList\n"
        f"os.{step} = lambda *_: os.kill(os.getpid(), 9)\n"
        "OwnList(sys.argv[1]).record('Lee', 'Leo', False)"
    )
    assert subprocess.run([sys.executable, "-c", code, path]).returncode == -signal.SIGKILL
    assert load_confusions(path).reject == {"Lee": ("Lea", "Leo") if step == "remove" else ("Lea",)}
