import gzip
import json
import re
import sys
from dataclasses import replace
from pathlib import Path
from unittest.mock import ANY

import pytest
from misprints import misread, prose

import inkgrep
from inkgrep.cli.confusions import main
from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.load import DEFAULT_LIST, load_confusions

EXAMPLES = Path(__file__).parents[2] / "examples"
TRUTH = prose(1500, vocabulary=100)
OCR = misread(TRUTH, "h", "#", 0.1)


@pytest.fixture
def command(monkeypatch, capsys, tmp_path):
    """Run the command in a folder of its own, and give its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    Path("ocr.txt").write_text(OCR)
    Path("truth.txt").write_text(TRUTH)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["inkgrep-confusions", *map(str, arguments)])
        return main(), *capsys.readouterr()

    return run


def test_list_names_the_bundled_lists_and_the_default(command):
    lines = command("list")[1].splitlines()
    assert [line.split()[0] for line in lines] == [*bundled_names(), "none"]
    assert [line.split()[0] for line in lines if line.endswith("(the default)")] == [DEFAULT_LIST]


def test_the_version_is_shown(command):
    assert command("--version")[1].split()[-1] == inkgrep.__version__


def test_a_new_list_is_sound_and_changes_nothing(command):
    assert command("new", "mine.yaml")[0] == 0
    assert replace(load_confusions("mine.yaml"), description="") == replace(load_confusions(), description="")
    assert command("check", "mine.yaml")[1:] == (ANY, "")


def test_the_examples_in_a_new_list_can_be_used(command):
    text = command("new", "-")[1]
    examples = text[text.index("# reject:") : text.index("#\n# A cost")]
    Path("mine.yaml").write_text(text + re.sub("(?m)^# ", "", examples))
    confusions = load_confusions("mine.yaml")
    assert (confusions.rules["h"]["b"], confusions.reject) == (0.3, {"Billington": ("Bullington",)})
    assert "rn" not in confusions.rules["m"]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("misreadings: {h: {b: 0.3}}", f"add the line `extends: [{DEFAULT_LIST}]`, or `extends: []`"),
        ("extends: none\nmisreadings: {h: {b: 0.3}}", ""),
        ("extends: []\nmisreadings: {h: {b: 0.3}}", ""),
        ("extends: shapes\nmisreadings: {m: {rn: 1}}", "write `off`"),
        ("extends: shapes\nreject: {Lee: [LEE]}", "an exact match is always a hit"),
        ("extends: shapes\nlanguage: germen", "German"),
    ],
)
def test_check_points_out_what_is_probably_not_meant(command, text, warning):
    Path("mine.yaml").write_text(text)
    status, output, errors = command("check", "mine.yaml")
    assert (status, ": ok" in output, errors.count("\n")) == (0, not warning, bool(warning))
    assert warning in errors


def test_show_says_where_each_rule_comes_from(command):
    Path("mine.yaml").write_text("extends: shapes\nmisreadings: {d: {cl: off}}\nreject: {Lee: [Lea]}")
    rows = [line.split() for line in command("show", "mine.yaml")[1].splitlines()]
    assert ["d", "mine.yaml", "cl", "off"] in rows
    assert ["cl", "shapes", "d", "0.3"] in rows
    assert ["Lee", "reject", "Lea"] in rows


def test_show_resolves_extends_and_keeps_text_harmless(command):
    Path("mine.yaml").write_text('extends: [shapes]\nmisreadings: {y: {"\\e[2J": 0.9, "": 0.1, " ": 0.5}}')
    assert "mine.yaml  (nothing) 0.1   ␣ 0.5   ␛[2J 0.9\n" in command("show", "mine.yaml")[1]


@pytest.mark.parametrize("name", ["shapes", "fraktur"])
def test_a_copy_is_commented_and_means_the_same(command, name):
    assert command("copy", name, "mine.yaml")[0] == 0
    assert Path("mine.yaml").read_text(encoding="utf-8").startswith("# A confusion list")
    assert load_confusions("mine.yaml") == load_confusions(name)


@pytest.mark.parametrize(
    "job",
    [
        "new mine.yaml",
        "copy shapes mine.yaml",
        "learn ocr.txt truth.txt -o mine.yaml",
        "suggest ocr.txt truth.txt -o mine.yaml",
    ],
)
def test_nothing_is_overwritten_unasked(command, job):
    Path("mine.yaml").write_text("my work")
    status, _, errors = command(*job.split())
    assert (status, Path("mine.yaml").read_text()) == (2, "my work")
    assert "--force" in errors
    assert command(*job.split(), "--force")[0] == 0
    assert load_confusions("mine.yaml").rules


def test_check_reports_on_every_file(command):
    Path("bad.yaml").write_text("\ncosts: {indel: -1}")
    Path("good.yaml").write_text("extends: []\nlanguage: cy\ncombinations: {m: [rn]}")
    status, output, errors = command("check", "bad.yaml", "good.yaml")
    assert (status, output) == (2, "good.yaml: loads, with 1 warning, 2 rules\n")
    assert "bad.yaml:2: " in errors
    assert "no word list for 'cy'" in errors


@pytest.mark.parametrize("sources", ["ocr.txt truth.txt", "scans typed", "pairs.csv", "ocr.txt", "scans"])
def test_learn_takes_files_folders_tables_and_a_corpus_alone(command, sources):
    Path("pairs.csv").write_text(f"ocr,truth\n{OCR},{TRUTH}\n", encoding="utf-16")
    for folder in ("scans", "typed"):
        Path(folder).mkdir()
    Path("scans/p.1.txt.gz").write_bytes(gzip.compress(OCR.encode()))
    Path("typed/p.1.gt.txt").write_text(TRUTH)
    status, output, _ = command("learn", *sources.split(), "--from", "none")
    Path("mine.yaml").write_text(output)
    assert status == 0
    assert load_confusions("mine.yaml").rules["h"]["#"] < 0.4
    assert "# seen" in output


def test_a_learned_list_finds_its_starting_file_from_anywhere(command, monkeypatch):
    Path("base.yaml").write_text("language: de\nmisreadings: {q: {g: 0.2}}")
    Path("lists").mkdir()
    command("learn", "ocr.txt", "truth.txt", "--from", "base.yaml", "-o", "lists/mine.yaml")
    monkeypatch.chdir("lists")
    confusions = load_confusions("mine.yaml")
    assert (confusions.rules["q"], confusions.language) == ({"g": 0.2}, "de")


def test_pages_without_a_partner_are_named(command):
    for path, text in {"a/1.txt": OCR, "b/1.txt": TRUTH, "b/2.txt": TRUTH}.items():
        Path(path).parent.mkdir(exist_ok=True)
        Path(path).write_text(text)
    status, _, errors = command("learn", "a", "b")
    assert status == 0
    assert "b: skipped 1 of 2 files with no partner" in errors


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("learn truth.txt truth.txt", "nothing to learn"),
        ("learn ocr.txt missing.txt", "missing.txt: No such file"),
        ("learn ocr.txt truth.txt ocr.txt", "two files or two folders"),
        ("learn ocr.txt truth.txt --encoding klingon", "klingon"),
        ("learn ocr.txt truth.txt -o missing/mine.yaml", "missing/mine.yaml: No such file"),
        ("learn ocr.txt truth.txt --from empty.yaml -o empty.yaml --force", "cannot extend itself"),
        ("learn ocr.txt empty.yaml", "no text found"),
        ("evaluate ocr.txt", "two files or two folders"),
        ("suggest ocr.txt", "two files or two folders"),
        ("suggest truth.txt truth.txt", "nothing to find"),
        ("reject default Lee Lea", "no file of your own"),
        ("reject mine.yaml Lee Lea LEE", "an exact match is always a hit"),
        ("accept . Lee Lea", "not a regular file"),
        ("accept ocr.txt Lee Lea", "ocr.txt:1"),
        ("accept missing/mine.yaml Lee Lea", "missing/mine.yaml: No such file"),
        ("copy klingon mine.yaml", "choose from"),
    ],
)
def test_bad_input_is_named(command, arguments, message):
    Path("empty.yaml").touch()
    status, output, errors = command(*arguments.split())
    assert (status, output) == (2, "")
    assert message in errors


def test_evaluate_shows_that_the_default_beats_plain_distance_on_the_examples(command):
    lists = ["--confusions", "english", "--confusions", "none"]
    output = command("evaluate", EXAMPLES / "pages", EXAMPLES / "truth", *lists, "--json")[1]
    english, plain = map(json.loads, output.splitlines())
    assert english["garbled"] == plain["garbled"]
    assert english["f1"] > plain["f1"]


def test_evaluate_shows_the_missed_and_the_false_words(command):
    Path("truth.txt").write_text("the harbour and the market of Billington and of Dillington")
    Path("ocr.txt").write_text("the hxrbxxr and the market of Billington and of Dillington")
    Path("mine.yaml").write_text("extends: []\nmisreadings: {b: {d: 0}}")
    output = command("evaluate", "ocr.txt", "truth.txt", "--confusions", "mine.yaml", "--show", 5)[1]
    missed, false = (" ".join(part.split()) for part in output.split("\n\n")[1:])
    assert missed.endswith("harbour hxrbxxr 1 3.00 h[a→x 1.00]rb[o→x 1.00][u→x 1.00]r")
    assert "Billington Dillington dillington 1 0.00 [b→d 0.00]illington" in false


def test_suggest_proposes_the_rule_that_evaluate_then_shows_to_gain_words(command):
    truth = prose(1200, vocabulary=300)
    Path("truth.txt").write_text(truth)
    Path("ocr.txt").write_text(misread(misread(truth, "h", "#", 0.7), "u", "%", 0.3))
    output = command("suggest", "ocr.txt", "truth.txt", "--from", "shapes", "-o", "mine.yaml")[1]
    assert output.splitlines()[1].startswith("h→#")
    assert len(Path("mine.yaml").read_text().splitlines()) <= 24
    assert load_confusions("mine.yaml").rules["m"]["rn"] == 0.3
    comparison = "evaluate ocr.txt truth.txt --confusions shapes --confusions mine.yaml --show 3".split()  # noqa: SIM905
    before, after = map(json.loads, command(*comparison, "--json")[1].splitlines())
    assert (after["f1"] > before["f1"], after["p"] < 0.05, len(after["gained_words"])) == (True, True, 3)
    assert re.search(r"more than chance.*\n\nGained with mine.yaml:\n.*\n.*\[h→#", command(*comparison)[1])


def test_verdicts_can_be_given_again_and_reversed(command):
    assert "Made mine.yaml" in command("reject", "mine.yaml", "Billington", "Bullington", "Dillington")[1]
    command("reject", "mine.yaml", "Lee", "Lea")
    assert command("accept", "mine.yaml", "billington", "Bullington")[1].startswith("Accepted Bullington")
    confusions = load_confusions("mine.yaml")
    assert confusions.reject == {"Billington": ("Dillington",), "Lee": ("Lea",)}
    assert (confusions.accept, confusions.warnings) == ({"billington": ("Bullington",)}, ())


def test_show_own_leaves_out_what_is_inherited(command):
    Path("mine.yaml").write_text("extends: shapes\nmisreadings: {d: {cl: off}}\nunseen: {m: 0.9}")
    assert command("show", "--own", "mine.yaml")[1].split("its cost\n")[1].split() == [
        "d",
        "mine.yaml",
        "cl",
        "off",
    ]
    assert re.search(r"\nm +mine.yaml \(unseen\) .*iii 0.65", command("show", "mine.yaml")[1])


def test_a_corpus_that_shows_nothing_changes_nothing_and_says_so(command):
    status, _, errors = command("learn", "truth.txt", "-o", "mine.yaml")
    assert (status, load_confusions("mine.yaml").rules) == (0, load_confusions().rules)
    assert "changes no cost" in errors


def test_a_search_warns_of_a_list_that_replaces_the_default_unawares(command):
    Path("mine.yaml").write_text("misreadings: {h: {b: 0.3}}")
    with pytest.warns(UserWarning, match="has no `extends`"):
        list(inkgrep.search("harbour", "ocr.txt", confusions="mine.yaml"))
    assert not load_confusions("default", "mine.yaml").warnings
    assert not load_confusions("none", "mine.yaml").warnings


@pytest.mark.parametrize("unseen", ["[e]", "{e: often}", "{e: -1}", "{e: {c: 1}}"])
def test_a_mistake_under_unseen_is_placed(command, unseen):
    Path("mine.yaml").write_text(f"extends: shapes\nunseen: {unseen}")
    status, _, errors = command("check", "mine.yaml")
    assert (status, "mine.yaml:2: " in errors, "unseen" in errors) == (2, True, True)


def test_a_verdict_leaves_a_learned_list_as_it_was_otherwise(command):
    command("learn", "ocr.txt", "truth.txt", "--from", "shapes", "-o", "mine.yaml")
    learned = Path("mine.yaml").read_text()
    assert ("unseen: {" in learned, "seen 0" in learned) == (True, False)
    assert command("accept", "mine.yaml", "harbour", "#arbonr")[0] == 0
    assert Path("mine.yaml").read_text().startswith(learned)
    assert load_confusions("mine.yaml").accept == {"harbour": ("#arbonr",)}
