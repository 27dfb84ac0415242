import shutil
import subprocess
import sys

import pytest

from inkgrep.confusions import catalogue, snapshot
from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import Confusions, edit_cost, folded, origin
from inkgrep.confusions.finding import find_list
from inkgrep.confusions.listfile import read_list
from inkgrep.confusions.load import DEFAULT_LIST, load_confusions
from inkgrep.confusions.merging import merge
from inkgrep.errors import InkgrepError


@pytest.fixture
def write(tmp_path):
    def write_list(name, text):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write_list


def test_none_is_plain_edit_distance_and_clears_what_came_before():
    assert load_confusions("none") == load_confusions("shapes", "none") == Confusions()


def test_later_lists_override_rule_by_rule(write):
    first = write("a.yaml", "language: fr\ncosts: {indel: 2}\nmisreadings: {h: {b: 0.3, n: 0.4}}")
    second = write("b.yaml", "misreadings: {h: {b: 0.9}}")
    confusions = load_confusions(first, str(second))
    assert confusions.rules == {"h": {"b": 0.9, "n": 0.4}}
    assert (confusions.language, confusions.indel) == ("fr", 2)


def test_a_dearer_rule_overrides_the_same_rule_in_capitals(write):
    write("a.yaml", "misreadings: {H: {B: 0.3}}")
    later = write("b.yaml", "extends: a.yaml\nmisreadings: {h: {b: 0.9}}")
    assert folded(load_confusions(later)).rules == {"h": {"b": 0.9}}


def test_the_combination_cost_reaches_inherited_combinations(write):
    mine = write("a.yaml", "extends: [shapes]\ncosts: {combination: 0.1}")
    assert load_confusions(mine).rules["in"]["m"] == 0.1


def test_extends_is_relative_to_the_list(write):
    write("base.yaml", "misreadings: {h: {b: 0.3}}")
    assert load_confusions(write("sub/mine.yaml", "extends: [../base.yaml]")).rules == {"h": {"b": 0.3}}


def test_a_shared_base_does_not_undo_an_earlier_list(write):
    first = write("a.yaml", "extends: [shapes]\nmisreadings: {h: {b: 0.05}}")
    assert load_confusions(first, write("b.yaml", "extends: [shapes]")).rules["h"]["b"] == 0.05


def test_a_loop_is_shown_whole(write):
    write("b.yaml", "\nextends: [a.yaml]")
    with pytest.raises(InkgrepError, match=r"b\.yaml:2: .*loop .*a\.yaml -> .*b\.yaml -> .*a\.yaml"):
        load_confusions(write("a.yaml", "extends: [b.yaml]"))


def test_an_unknown_name_gets_the_choices():
    with pytest.raises(InkgrepError, match=r"choose from .*early-print, english"):
        load_confusions("klingon")


def test_every_bundled_list_loads_without_a_yaml_parser():
    """If this fails after an edit to a bundled list, run tools/make_confusion_lists.py."""
    code = (
        f"import sys, inkgrep; inkgrep.load_confusions(*{bundled_names()}); sys.exit('yaml' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize("name", bundled_names())
def test_a_snapshot_says_what_its_list_says(name):
    assert snapshot.read_snapshot(name) == read_list(find_list(name))


def test_the_merged_default_is_what_merging_gives():
    assert vars(snapshot.read_merged_snapshot(DEFAULT_LIST)) == vars(merge([DEFAULT_LIST]))


def test_an_edit_to_a_bundled_list_counts_at_once_in_all_that_extend_it(tmp_path, monkeypatch):
    shutil.copytree(catalogue.bundled_folder(), tmp_path / "lists")
    monkeypatch.setattr(catalogue, "bundled_folder", lambda: str(tmp_path / "lists"))
    with open(tmp_path / "lists" / "shapes.yaml", "a") as file:
        file.write("reject: {Lee: [Lea]}\n")
    assert load_confusions().reject == {"Lee": ("Lea",)}


@pytest.mark.parametrize(
    ("text", "language", "detect"),
    [
        ("extends: shapes", "en", True),
        ("extends: fraktur", "de", False),
        ("extends: fraktur\nlanguage: auto", "de", True),
        ("extends: []\nlanguage: pl", "pl", False),
    ],
)
def test_the_language_is_detected_unless_a_list_states_it(write, text, language, detect):
    confusions = load_confusions(write("a.yaml", text))
    assert (confusions.language, confusions.detect_language, confusions.warnings) == (language, detect, ())


def test_a_misspelt_language_gets_a_warning(write):
    [warning] = load_confusions(write("a.yaml", "extends: shapes\nlanguage: germen")).warnings
    assert "a.yaml:2: language: 'germen' is not a known language" in warning
    assert "did you mean 'de' (German)?" in warning


@pytest.mark.parametrize("name", ["de", "German", "deutsch", "de-AT"])
def test_a_language_named_as_a_list_gets_the_right_flags(name):
    with pytest.raises(InkgrepError, match=r"--language de, or use --confusions .*fraktur"):
        load_confusions(name)


@pytest.mark.parametrize("off", ["off", "OFF", '"off"', "false"])
def test_off_removes_an_inherited_rule_in_either_case(write, off):
    mine = write("a.yaml", f"extends: english\nmisreadings: {{m: {{rn: {off}}}, c: {{o: {off}}}}}")
    confusions = folded(load_confusions(mine))
    assert "rn" not in confusions.rules["m"]
    assert "m" in confusions.rules["rn"]
    assert edit_cost(confusions, "c", "o") == 1


def test_off_is_still_text_as_a_side_of_a_rule(write):
    assert load_confusions(write("a.yaml", "misreadings: {off: {on: 0.5}}")).rules == {"off": {"on": 0.5}}


def test_each_rule_knows_its_list(write):
    mine = write("a.yaml", "extends: early-print\nmisreadings: {c: {o: 0.9}}")
    confusions = load_confusions(mine)
    edits = [("C", "O"), ("s", "f"), ("m", "rn"), ("x", "q")]
    assert [origin(confusions, *edit) for edit in edits] == [str(mine), "early-print", "shapes", None]


@pytest.mark.parametrize("name", bundled_names())
def test_no_bundled_rule_is_dearer_than_an_unexplained_edit(name):
    confusions = load_confusions(name)
    assert confusions.description
    assert all(0 < cost <= 1 for costs in confusions.rules.values() for cost in costs.values())


@pytest.mark.parametrize("name", ["shapes", "english"])
def test_the_classic_shapes_are_listed(name):
    rules = load_confusions(name).rules
    assert {"iii", "iin", "in", "ni", "nn", "rn", "rri"} <= rules["m"].keys()
    for printed, read in [("in", "m"), ("n", "ri"), ("d", "cl"), ("b", "lo"), ("bl", "lol"), ("bl", "ld")]:
        assert rules[printed][read] <= 0.65


@pytest.mark.parametrize(
    ("name", "language", "printed", "read"),
    [
        ("english", "en", "h", "b"),
        ("french", "fr", "ç", "c"),
        ("fraktur", "de", "s", "f"),
        ("early-print", "en", "s", "f"),
    ],
)
def test_each_list_knows_its_own_commonest_errors(name, language, printed, read):
    confusions = load_confusions(name)
    assert confusions.language == language
    assert edit_cost(confusions, printed, read) <= 0.5
    assert confusions.rules["ß"]["ss"] <= 0.1


@pytest.mark.parametrize(
    ("text", "remedy"),
    [("```yaml\nextends: []\n```", "backticks"), ("extends:\u00a0[]\nlanguage: fr", "no-break spaces")],
)
def test_a_list_pasted_from_a_web_page_is_refused_with_the_cause(write, text, remedy):
    with pytest.raises(InkgrepError, match=remedy):
        load_confusions(write("a.yaml", text))
