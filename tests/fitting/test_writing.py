import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inkgrep.confusions.load import load_confusions
from inkgrep.errors import InkgrepError
from inkgrep.fitting.estimate import LearnedRule
from inkgrep.fitting.writing import learned_list, save

CHARACTERS = st.integers(0, 0x10FFFF).filter(lambda code: not 0xD800 <= code < 0xE000).map(chr)
SYMBOLS = st.text(CHARACTERS | st.sampled_from('"\\#:~ \n\x85\u2028\ufeff'), max_size=3)


@given(st.sets(st.tuples(SYMBOLS, SYMBOLS).filter(lambda rule: rule[0] != rule[1]), max_size=8), SYMBOLS)
def test_any_symbol_survives_the_yaml(tmp_path_factory, rules, note):
    learned = {rule: LearnedRule(0.5, 2, 10) for rule in rules}
    path = str(tmp_path_factory.getbasetemp() / "written.yaml")
    save(path, learned_list(learned, notes=[note + "\udce9"], description=note, extends=[], language="no"))
    confusions = load_confusions(path)
    assert {(printed, read) for printed, costs in confusions.rules.items() for read in costs} == rules
    assert (confusions.description, confusions.language) == (note.strip(), "no")


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def fail(*_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "mine.yaml"
    path.write_text("old")
    monkeypatch.setattr(os, "replace", fail)
    with pytest.raises(InkgrepError, match=r"mine\.yaml: No space"):
        save(str(path), "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "real.yaml").write_text("old")
    (tmp_path / "link.yaml").symlink_to("real.yaml")
    save(str(tmp_path / "link.yaml"), "new")
    assert (tmp_path / "real.yaml").read_text() == "new"
