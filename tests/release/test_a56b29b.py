"""What was written against the release at commit a56b29b, or stored with it, keeps working.

The files in a56b29b/ were made with that release. Never make them again. No test here depends on the value
of a score, and each allows new fields after the old ones.
"""

import csv
import dataclasses
import inspect
import json
import os
import pickle
import subprocess
import sys
import sysconfig
from importlib.metadata import entry_points
from pathlib import Path

import pytest
import yaml
from searching import inkgrep as command
from searching import write_files

import inkgrep

STORED = Path(__file__).parent / "a56b29b"
EXAMPLES = Path(__file__).parents[2] / "examples"
PAGES, ALTO = EXAMPLES / "pages", EXAMPLES / "alto"
VERDICTS, FORMS = STORED / "verdicts.yaml", STORED / "forms.yaml"
RELEASED = json.loads((STORED / "interface.json").read_text())
HIT = ["pattern", "path", "line", "column", "end_line", "text", "context", "cost", "score"]
JSON = [*HIT, "alignment", "page", "boxes"]
CSV = [*HIT, "page", "boxes", "record", "local_score"]
STEP = ["op", "printed", "read", "cost"]
BOX = ["page", "x", "y", "width", "height"]
VARIANT = ["text", "count", "score", "cost", "pattern"]
PERIOD = ["period", "hits", "pages_with_hit", "pages_searched"]
# The flags whose value cannot be 1.
VALUES = {"--sort": "cost", "--timeline": "year", "--color": "never", "--colour": "never"}
# These would write to the user's home, or ask which shell is running.
COMPLETION = ["--install-completion", "--show-completion"]


def begins(fields, released):
    return list(fields)[: len(released)] == released


def run(program, *arguments, **environment):
    """An installed command, in a process of its own."""
    words = [Path(sysconfig.get_path("scripts"), program), *arguments]
    return subprocess.run(words, env=os.environ | environment, capture_output=True, text=True)


def accepts(monkeypatch, name, *words):
    """Whether a command takes these words. It is asked for its version or help, so that it does no work."""
    program, *subcommand = name.split()
    if program == "inkgrep":
        return command("--version", *words).status == 0
    monkeypatch.setattr(sys, "argv", [program, *subcommand, "--help", *words])
    return entry_points(group="console_scripts")[program].load()() == 0


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_every_flag_is_there_and_takes_what_it_took(name, monkeypatch):
    switches, others = (RELEASED["commands"][name][kind].split() for kind in ("switch", "value"))
    assert accepts(monkeypatch, name) and not accepts(monkeypatch, name, "--never-a-flag")
    for flag in set(switches) - set(COMPLETION):
        assert accepts(monkeypatch, name, flag), flag
    for flag in others:
        assert accepts(monkeypatch, name, flag, VALUES.get(flag, "1")), flag
        assert accepts(monkeypatch, name, flag) == (flag in ("--color", "--colour")), flag


def test_the_flags_that_have_no_row_of_their_own_are_there():
    assert all(flag in run("inkgrep", "--help").stdout for flag in COMPLETION)
    assert command("-1", "-k0", "rye", stdin="a\nb\nrye\nc\nd\n").lines == ["b", "rye", "c"]


def test_an_abbreviation_that_named_one_flag_is_taken_still(monkeypatch):
    switches, others = (RELEASED["commands"]["inkgrep"][kind].split() for kind in ("switch", "value"))
    flags = ["--help", *switches, *others]
    for flag in set(switches + others) - set(COMPLETION):
        value = [VALUES.get(flag, "1")] * (flag in others)
        for short in (flag[:length] for length in range(3, len(flag))):
            if sum(other.startswith(short) for other in flags) == 1:
                assert accepts(monkeypatch, "inkgrep", short, *value), short


@pytest.mark.parametrize("name", RELEASED["python"])
def test_every_public_name_takes_the_arguments_that_it_took(name):
    released = RELEASED["python"][name]
    now = [
        f"{p.kind.name.lower()} {p.name}" + ("" if p.default is p.empty else f"={p.default!r}")
        for p in inspect.signature(getattr(inkgrep, name)).parameters.values()
    ]
    assert name in inkgrep.__all__
    assert set(released) <= set(now)
    assert begins(now, [argument for argument in released if argument.startswith("positional")])
    assert all("=" in added or added.startswith("var_") for added in set(now) - set(released))


def test_the_options_of_a_search_are_taken_where_they_were():
    keywords = [word.split()[1].partition("=")[0] for word in RELEASED["python"]["search"][2:]]
    parameters = inspect.signature(inkgrep.search).parameters
    defaults = {name: parameters[name].default for name in keywords}
    matching = {name: defaults[name] for name in keywords[: keywords.index("width") + 1]}
    assert inkgrep.compile("Billington", **matching).find("Billington")
    assert inkgrep.variants("Billington", PAGES, **defaults)
    assert inkgrep.timeline("Billington", PAGES, **defaults)


def test_results_have_the_attributes_that_they_had():
    hit = next(inkgrep.search("Billington", ALTO / "concert.xml"))
    results = [hit, hit.alignment[0], hit.boxes[0], inkgrep.distance("a", "b"), inkgrep.load_confusions()]
    for name, result in zip(["Hit", "Step", "Box", "Distance", "Confusions"], results, strict=True):
        assert isinstance(result, getattr(inkgrep, name))
        attributes = [word.split()[1].partition("=")[0] for word in RELEASED["python"][name]]
        assert [attribute for attribute in attributes if not hasattr(result, attribute)] == []
    assert (type(hit.alignment), type(hit.boxes)) == (tuple, tuple)
    row = dataclasses.asdict(hit)
    assert begins(row, [*HIT[:7], "context_offset", *JSON[7:]])
    assert begins(row["alignment"][0], STEP) and begins(row["boxes"][0], BOX)


def test_summaries_and_progress_are_named_tuples():
    reports = []
    variant = inkgrep.variants("Billington", PAGES, max_cost=0, on_progress=reports.append)[0]
    assert begins(variant._fields, VARIANT) and variant[:2] == ("Billington", 3)
    (row,) = inkgrep.timeline("Billington", PAGES, max_cost=0)
    assert begins(row._fields, PERIOD) and row[:4] == ("1843", 3, 2, 3)
    assert begins(reports[-1]._fields, ["files", "size", "hits"])


def test_a_compiled_pattern_can_be_pickled_and_finds_offsets():
    pattern = pickle.loads(pickle.dumps(inkgrep.compile("Billington", max_cost=0, width=1)))
    assert "Pattern" in inkgrep.__all__ and isinstance(pattern, inkgrep.Pattern)
    assert pattern.patterns == ("Billington",)
    (hit,) = pattern.find(text="Last night Mrs. Billington sang.")
    assert (hit.start, hit.end, hit.left, hit.right) == (16, 26, "Mrs.", "sang.")
    assert pattern.find(None) == pattern.find(float("nan")) == []


def test_a_bad_file_is_an_inkgrep_error(tmp_path):
    assert "InkgrepError" in inkgrep.__all__ and issubclass(inkgrep.InkgrepError, ValueError)
    errors = []
    assert list(inkgrep.search("Billington", tmp_path / "absent", on_error=errors.append)) == []
    assert [isinstance(error, inkgrep.InkgrepError) for error in errors] == [True]


def test_json_has_the_old_fields_first():
    hit = command("--json", "Billington", ALTO / "concert.xml").hits[0]
    assert begins(hit, [*JSON, "local_score"])
    assert begins(hit["alignment"][0], STEP) and begins(hit["boxes"][0], BOX)
    assert begins(command("--json", "--variants", "Billington", PAGES).hits[0], VARIANT)
    assert begins(command("--json", "--timeline=year", "Billington", PAGES).hits[0], PERIOD)


def test_the_fields_that_flags_add_keep_their_places(tmp_path):
    write_files(tmp_path, {"a.jsonl": '{"id": 7, "text": "Mrs. Billmgton sang"}\n'})
    search = ("--field=text", "--keep=id", "--width=1", "--images", "-k1", "Billington", tmp_path)
    (hit,) = command("--json", "--explain", "--sort=normalized", *search).hits
    added = ["record", "normalized", "reasons", "local_score", "left", "right", "fields", "image"]
    assert begins(hit, [*JSON, *added])
    assert (hit["record"], hit["left"], hit["right"], hit["fields"]) == (1, "Mrs.", "sang", {"id": 7})
    header = next(csv.reader(command("--csv", *search).lines))
    assert begins(header, [*CSV, "left", "right", "image", "id"])


@pytest.mark.parametrize(
    ("flags", "columns"), [((), CSV), (("--variants",), VARIANT), (("--timeline=year",), PERIOD)]
)
def test_csv_has_the_old_columns_first(flags, columns):
    assert begins(next(csv.reader(command("--csv", *flags, "Billington", PAGES).lines)), columns)


def test_tab_separated_summaries_have_the_old_columns_first():
    (variant,) = command("--variants", "-k0", "billington", PAGES).lines
    text, count, score, cost, pattern, *_ = variant.split("\t")
    assert (text, count, cost, pattern) == ("Billington", "3", "0", "billington") and 0 < float(score) <= 1
    (period,) = command("--timeline=year", "-k0", "Billington", PAGES).lines
    assert begins(period.split("\t"), ["1843", "3", "2", "3"])


def test_the_other_commands_print_the_old_fields_first():
    measured = json.loads(run("inkgrep-distance", "--json", "--table", "bone", "brown").stdout)
    assert begins(measured, ["metric", "printed", "read", "distance", "alignment", "table"])
    assert begins(measured["alignment"][0], STEP)
    evaluated = json.loads(run("inkgrep-confusions", "evaluate", "--json", PAGES, EXAMPLES / "truth").stdout)
    assert begins(evaluated, ["list", "garbled", "found", "false", "precision", "recall", "f1"])


def test_a_list_with_verdicts_opens_whole():
    checked = run("inkgrep-confusions", "check", VERDICTS)
    assert (checked.returncode, checked.stderr) == (0, "")
    loaded, default = inkgrep.load_confusions(VERDICTS), inkgrep.load_confusions("default")
    assert (loaded.description, loaded.language, loaded.indel) == ("Concert notices", "en", 0.9)
    assert (loaded.detect_language, loaded.warnings) == (False, ())
    assert (loaded.rules["k"]["%"], loaded.rules["w"]["uv"]) == (0.2, loaded.rules["uv"]["w"])
    assert "b" in default.rules["h"] and "b" not in loaded.rules["h"]
    written = yaml.safe_load(VERDICTS.read_text(encoding="utf-8"))
    for verdict in ("accept", "reject"):
        assert sum(map(len, getattr(loaded, verdict).values())) == sum(map(len, written[verdict].values()))
    change = written["adjustments"]["e"]["c"]
    assert loaded.rules["e"]["c"] == pytest.approx(default.rules["e"]["c"] + change)


def test_verdicts_decide_what_a_search_finds():
    def found(*flags):
        return set(command("-o", *flags, "Billington", stdin="Billington\nBillmgton\nBithagion\n").lines)

    assert "Billmgton" in found("--min-score=0.01") and "Bithagion" not in found("--min-score=0.9")
    for least in ("--min-score=0.01", "--min-score=0.9"):
        assert found("--confusions", VERDICTS, least) == {"Billington", "Bithagion"}


def test_a_rule_that_is_off_costs_what_an_unlisted_edit_does():
    def cost(confusions):
        (hit,) = inkgrep.compile("another", confusions=confusions, max_cost=1).find("anotber")
        return hit.cost

    assert cost("default") < cost(VERDICTS) == 1


@pytest.mark.parametrize(
    ("person", "text", "before", "after"),
    [
        ("Heinrich Mann", "Heinz Mann", False, True),
        ("William Harker", "Gwilym Harker", False, True),
        ("William Harker", "Wm. Harker", True, False),
        ("Mary Fitzroy", "Mary Phitsroy", False, True),
        ("Otto zu Stolberg", "zu Stolberg, Otto", False, True),
        ("Graf Otto Stolberg", "Otto Stolberg", False, True),
    ],
)
def test_each_part_of_a_file_of_name_forms_has_its_effect(person, text, before, after):
    def found(*flags):
        return command("-ok0", *flags, "--person", person, stdin=text).lines == [text]

    assert (found(), found("--name-forms", FORMS)) == (before, after)


def test_each_line_of_a_file_of_defaults_has_its_effect(tmp_path, monkeypatch):
    text = "the markel\nthe market\n"
    write_files(tmp_path, {"a.txt": text, "old b.txt": text, "drafts/c.txt": text})
    monkeypatch.setenv("INKGREP_CONFIG", str(STORED / "defaults"))
    assert command("market", tmp_path) == (0, b"2:the market\n", "")
    assert command("-k1", "--sort=file", "market", tmp_path).lines == ["1:the markel", "2:the market"]
    assert len(command("--no-config", "-k0", "market", tmp_path).lines) == 3


def test_a_variable_chooses_the_kernel():
    assert "python kernel" in run("inkgrep", "--version", INKGREP_KERNEL="python").stdout
    # The message for a name that is unknown lists those that the machine can run.
    offered = run("inkgrep", "--version", INKGREP_KERNEL="abacus").stderr
    for name in ("avx512", "avx2", "neon", "portable"):
        chosen = run("inkgrep", "--version", INKGREP_KERNEL=name).stdout
        assert (f"{name} kernel" in chosen) == (name in offered)


@pytest.mark.parametrize(("variable", "below"), [("INKGREP_INDEX_DIR", ""), ("XDG_CACHE_HOME", "inkgrep")])
def test_a_variable_says_where_the_index_lives(variable, below, tmp_path, monkeypatch):
    monkeypatch.delenv("INKGREP_INDEX_DIR")
    assert run("inkgrep-index", "build", ALTO, **{variable: str(tmp_path)}).returncode == 0
    assert any(path.is_file() for path in (tmp_path / below).rglob("*"))


@pytest.mark.parametrize("value", ["", "1"])
def test_a_variable_turns_colour_off(value, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("NO_COLOR", value)
    shown = command("-k0", "Billington", PAGES, terminal=True).output
    assert b"Billington" in shown and (b"\x1b[" in shown) == (not value)
