"""What was written against release 0.2.0, or stored with it, keeps working.

That release wrote the other files here. Never make them again.
"""

import inspect
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer
import yaml
from searching import inkgrep as command
from typer.testing import CliRunner

import inkgrep
from inkgrep.cli import confusions, distance, index
from inkgrep.cli.search.help import help_app
from inkgrep.cli.search.parsing import parse
from inkgrep.corpus.index import entry

HERE = Path(__file__).parent
EXAMPLES = HERE.parent.parent / "examples"
RELEASED = json.loads((HERE / "interface.json").read_text())
APPS = {
    "inkgrep": help_app(),
    "inkgrep-confusions": confusions.app,
    "inkgrep-distance": distance.app,
    "inkgrep-index": index.app,
}
HIT = ["pattern", "path", "line", "column", "end_line", "text", "context", "cost", "score"]
STEP = ["op", "printed", "read", "cost"]
VARIANT = ["text", "count", "score", "cost", "pattern"]


def begins(fields, released):
    return list(fields)[: len(released)] == released


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_every_flag_is_there_and_takes_what_it_took(name):
    program, *subcommand = name.split()
    found = typer.main.get_command(APPS[program])
    found = found.commands[subcommand[0]] if subcommand else found
    kinds = {
        flag: "switch" if getattr(option, "is_flag", False) else "value"
        for option in found.params
        for flag in (*option.opts, *option.secondary_opts)
    }
    for kind, flags in RELEASED["commands"][name].items():
        assert {flag: kinds.get(flag) for flag in flags.split()} == dict.fromkeys(flags.split(), kind)


def test_an_abbreviation_that_named_one_flag_names_it_still():
    kinds = RELEASED["commands"]["inkgrep"]
    flags = ["--help", *kinds["switch"].split(), *kinds["value"].split()]
    for flag in flags:
        value = {"--sort": "cost", "--color": "never", "--colour": "never"}.get(flag, "1")
        rest = [value] * (flag in kinds["value"].split())
        for short in (flag[:length] for length in range(3, len(flag))):
            if sum(other.startswith(short) for other in flags) == 1:
                assert parse([short, *rest]) == parse([flag, *rest]), short


@pytest.mark.parametrize("name", RELEASED["python"])
def test_every_public_name_takes_the_arguments_that_it_took(name):
    assert name in inkgrep.__all__
    if (released := RELEASED["python"][name]) is None:
        assert issubclass(getattr(inkgrep, name), ValueError)
        return
    now = [
        f"{p.kind.name.lower()} {p.name}" + ("" if p.default is p.empty else f"={p.default!r}")
        for p in inspect.signature(getattr(inkgrep, name)).parameters.values()
    ]
    assert set(released) <= set(now)
    assert begins(now, [argument for argument in released if not argument.startswith("keyword_only")])
    assert all("=" in added or added.startswith("var_") for added in set(now) - set(released))


def test_json_has_the_old_fields_first(tmp_path):
    hit = command("--json", "Billington", EXAMPLES / "alto/concert.xml").hits[0]
    assert begins(hit, [*HIT, "alignment", "page", "boxes"])
    assert begins(hit["alignment"][0], STEP)
    assert begins(hit["boxes"][0], ["page", "x", "y", "width", "height"])
    (tmp_path / "a.jsonl").write_text('{"text": "Mrs. Bullington"}\n')
    flags = ("--json", "--field=text", "--explain", "--sort=normalized", "-k2")
    (hit,) = command(*flags, "Billington", tmp_path).hits
    assert begins(hit, [*HIT, "alignment", "page", "boxes", "record", "normalized", "reasons"])
    assert begins(command("--json", "--variants", "Billington", EXAMPLES / "pages").hits[0], VARIANT)


def test_csv_has_the_old_columns_first():
    header = command("--csv", "Billington", EXAMPLES / "pages").lines[0]
    assert begins(header.split(","), [*HIT, "page", "boxes", "record"])
    assert begins(
        command("--csv", "--variants", "Billington", EXAMPLES / "pages").lines[0].split(","), VARIANT
    )
    assert command("--variants", "-k0", "inn", stdin="inn").lines == ["inn\t1\t1\t0\tinn"]


def test_the_other_commands_print_the_old_fields_first():
    measured = json.loads(CliRunner().invoke(distance.app, ["--json", "bone", "brown"]).stdout)
    assert begins(measured, ["metric", "printed", "read", "distance", "alignment"])
    arguments = ["evaluate", "--json", str(EXAMPLES / "pages"), str(EXAMPLES / "truth")]
    evaluated = json.loads(CliRunner().invoke(confusions.app, arguments).stdout.splitlines()[0])
    assert begins(evaluated, ["list", "garbled", "found", "false", "precision", "recall", "f1"])


def test_a_learned_list_opens_whole():
    path = HERE / "learned.yaml"
    loaded = inkgrep.load_confusions(path)
    assert (loaded.description, loaded.language) == ("The example pages", "en")
    for printed, readings in yaml.safe_load(path.read_text(encoding="utf-8"))["misreadings"].items():
        assert {read: loaded.rules[printed][read] for read in readings} == readings
    assert command("--confusions", path, "-ok0.5", "concert", stdin="eoncert").lines == ["eoncert"]


def test_an_index_entry_is_used_or_passed_over_and_a_build_renews_it(tmp_path, monkeypatch):
    page = Path(shutil.copy(EXAMPLES / "alto/concert.xml", tmp_path.resolve()))
    stored = Path(os.environ["INKGREP_INDEX_DIR"], "index-v1/files" + str(page))
    stored.parent.mkdir(parents=True)
    shutil.copy(HERE / "concert.entry", stored)
    expected = command("--json", "--no-index", "Billington", page)
    assert expected.hits[0]["boxes"] == [{"page": 1, "x": 328, "y": 82, "width": 97, "height": 23}]
    with stored.open("rb") as file, monkeypatch.context() as patch:
        # The copy has another inode and other times than the file that the release indexed.
        stamp, stamp_of = json.loads(next(entry.frames(file)).payload), entry.stamp_of
        patch.setattr(entry, "stamp_of", lambda status: [stamp_of(status)[0], *stamp[1:]])
        assert command("--json", "Billington", page) == expected
    build = "import sys; from inkgrep.cli.index import main; sys.exit(main())"
    subprocess.run([sys.executable, "-c", build, "build", page], check=True, capture_output=True)
    assert command("--json", "Billington", page) == expected
