import shlex

import pytest
from searching import inkgrep

QUOTATION = "the committee appointed to consider the proposed railway reported yesterday"


def advice(*arguments, text="nothing\n"):
    return inkgrep(*arguments, stdin=text, terminal=True).errors.strip()


def test_parts_of_a_quotation_are_suggested_and_find_it():
    text = "the committee appointed to consider, at great length and in private, a canal\n"
    part = advice(QUOTATION, text=text).partition("such as ")[2].partition(", or")[0]
    assert inkgrep(*shlex.split(part), stdin=text).status == 0


@pytest.mark.parametrize(("pattern", "text"), [("market", "mxrkxt"), ("Billington", "Bxllxngxon")])
def test_the_cost_that_is_suggested_reaches_further(pattern, text):
    cost = advice(pattern, text=text).partition("-k ")[2].partition(",")[0]
    assert inkgrep("-k", cost, pattern, stdin=text).status == 0


def test_a_flag_that_narrows_is_named():
    assert "without -w" in advice("-w", "market")
    assert "--any-order" in advice("town council")
    assert "-k" not in advice("-k1", "inn")


def test_the_language_is_named_and_may_be_given():
    ran = inkgrep("--stats", "--explain", "-k1", "--language", "English", "market", stdin="markct")
    assert "judged as English (1)" in ran.errors
    assert "judged as English" in ran.output.decode()
    assert "did you mean 'de'" in inkgrep("--language", "germen", "Zeitung", stdin="").errors


def test_a_warning_about_a_list_is_passed_on(tmp_path):
    (tmp_path / "mine.yaml").write_text("language: germen\nmisreadings: {e: {c: 0.3}}\n")
    ran = inkgrep("--confusions", tmp_path / "mine.yaml", "--explain", "-k1", "market", stdin="markct")
    assert "germen" in ran.errors
    assert "mine.yaml has the rule e→c" in ran.output.decode()
