import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inkgrep.confusions.load import load_confusions
from inkgrep.errors import InkgrepError


@pytest.fixture
def load(tmp_path):
    def load_text(text):
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        return load_confusions(tmp_path / "mine.yaml")

    return load_text


def test_every_key_is_read(load):
    confusions = load(
        """
        description: The Northern Star, 1837-1852
        language: FR
        costs: {substitution: 2, indel: 1.5, combination: 0.4, accent: 0.1}
        misreadings:
          m: {rn: 0.7}
          s: {"": 0.7}
          "": {"~": 0.4}
        combinations:
          m: [rn, in]
        """
    )
    assert (confusions.description, confusions.language) == ("The Northern Star, 1837-1852", "fr")
    assert (confusions.substitution, confusions.indel, confusions.accent) == (2, 1.5, 0.1)
    assert confusions.rules == {
        "m": {"rn": 0.7, "in": 0.4},
        "rn": {"m": 0.4},
        "in": {"m": 0.4},
        "s": {"": 0.7},
        "": {"~": 0.4},
    }


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "---\n", "misreadings:\nextends:\ncosts: {}\n"])
def test_every_key_is_optional(load, text):
    confusions = load(text)
    assert (confusions.rules, confusions.accent, confusions.language) == ({}, 0.25, "en")


@pytest.mark.parametrize("symbol", ["n", "no", "on", "1", "01", "~", "null", "1e3", "<<", "="])
def test_symbols_are_always_text(load, symbol):
    rules = load(f"misreadings:\n  {symbol}: {{x: 0.5}}\ncombinations:\n  z: [{symbol}]").rules
    assert rules == {symbol: {"x": 0.5, "z": 0.3}, "z": {symbol: 0.3}}


def test_an_alias_stands_for_its_anchor(load):
    assert load("misreadings:\n  i: &thin {t: 0.5}\n  l: *thin").rules == {"i": {"t": 0.5}, "l": {"t": 0.5}}


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("language: en\nmisreading: {}", 2, "unknown key 'misreading'.*did you mean 'misreadings'"),
        ("costs:\n  speed: 1", 2, "unknown key 'speed'.*choose from substitution"),
        ("misreadings:\n  h: {b: 1}\n  h: {n: 1}", 3, "repeated key 'h', first on line 2; merge"),
        ("misreadings:\n  1: {b: 1}\n  '1': {n: 1}", 3, "repeated key '1'"),
        ("misreadings:\n  h:\n    b: -0.5", 3, "negative.*write 0 or more"),
        ("misreadings:\n  h: {b: cheap}", 2, "'cheap'; write a number"),
        ("misreadings:\n  h: {b: 0,5}", 2, "needs a number"),
        ("misreadings:\n  h: {b:0.5}", 2, "a colon, a space"),
        ("costs: {indel: nan}", 1, "from 0 to the limit"),
        ("costs: {indel: inf}", 1, "from 0 to the limit"),
        ("costs: {indel: .inf}", 1, "write a number"),
        ("misreadings:\n  h: [b, li]", 2, "must be a mapping.*each with its cost"),
        ("misreadings:\n  h: {h: 0.5}", 2, "read as itself"),
        ("misreadings:\n  l: {?: 0.5}", 2, "in quotes"),
        ("misreadings:\n  l:\n    ! : 0.5", 3, "in quotes"),
        ("combinations:\n  et: [&c, x]", 2, "in quotes"),
        ("combinations:\n  x: [*y]", 2, "in quotes"),
        ("combinations:\n  m: rn, in", 2, "no brackets"),
        ("combinations:\n  m: {rn: 0.3}", 2, "must be a list"),
        ("combinations:\n  m: ['']", 2, "under misreadings"),
        ("combinations:\n  m: [rn\n  d: [cl]\n", 2, "not valid YAML.*brackets"),
        ("combinations:\n\tm: [rn]", 2, "spaces, not tabs"),
        ("language: en\ndescription: \x1b[2J", 2, "control character"),
        ("language: en\n---\nlanguage: fr", 3, "second document"),
        ("- m\n- rn", 1, "must be a mapping"),
        ("description: !!python/object/apply:os.getcwd []", 1, "tag"),
        ("\nextends: [englsh]", 2, "did you mean 'english'"),
        ("extends: [.]", 1, "not a regular file"),
        ("extends: [mine.yaml]", 1, "loop.*remove 'mine.yaml'"),
    ],
)
def test_a_mistake_is_reported_with_file_line_and_remedy(load, text, line, message):
    with pytest.raises(InkgrepError, match=rf"mine\.yaml:{line}: .*{message}"):
        load(text)


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        (ALIAS_BOMB, "200,000 values"),
        ("[" * 1_000_000, "20 levels"),
        ("#" * 5_000_000, "4 MB"),
        ("misreadings: {x: {" + "y" * 17 + ": 1}}", "16 symbols"),
        ("combinations: {x: [" + ",".join(map(str, range(25_001))) + "]}", "50,000 rules"),
        ("extends: [" + "shapes," * 101 + "]", "100 lists"),
    ],
    ids=["aliases", "depth", "bytes", "side", "rules", "lists"],
)
def test_a_list_past_a_limit_is_refused_by_name(load, text, limit):
    with pytest.raises(InkgrepError, match=f"limit of {limit}"):
        load(text)


PIECES = [
    *"[]{}:,-?!&*#|>'\"\\%\t\n a1~",
    ": ",
    "\n  ",
    "\\0",
    "misreadings",
    "combinations",
    "extends",
    "costs",
]


@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_any_text_loads_or_is_refused_cleanly(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "random.yaml"
    path.write_text(text, encoding="utf-8")
    with contextlib.suppress(InkgrepError):
        assert load_confusions(path).substitution >= 0
