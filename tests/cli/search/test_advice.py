import shlex

import pytest
from searching import inkgrep

QUOTATION = "the committee appointed to consider the proposed railway reported yesterday"


@pytest.fixture
def advice(tmp_path):
    def told(*arguments, text="nothing\n"):
        (tmp_path / "a.txt").write_text(text)
        return inkgrep(*arguments, tmp_path / "a.txt", terminal=True).errors.strip()

    return told


def test_parts_of_a_quotation_are_suggested_and_find_it(advice):
    text = "the committee appointed to consider, at great length and in private, a canal\n"
    part = advice(QUOTATION, text=text).partition("with ")[2].partition(", there is 1")[0]
    assert inkgrep(*shlex.split(part), stdin=text).status == 0


@pytest.mark.parametrize(
    ("arguments", "text", "told"),
    [
        (["-w", "market"], "the supermarketing", "without -w there is 1"),
        (["--capitals", "Reading"], "was reading, reading", "without --capitals there are 2"),
        (["town council"], "council of the town", "with --any-order --within 2 there is 1"),
        (["William Harker"], "said HARKER, Wm., of York", "with --person there is 1"),
        (["mill|railway station"], "the mill", "with -E, there is 1"),
    ],
)
def test_only_what_finds_something_is_suggested(advice, arguments, text, told):
    assert advice(*arguments, text=text).endswith(told)
    assert advice(*arguments) == "inkgrep: no hits in 1 file"


def test_a_pipe_cannot_be_searched_again_so_the_flags_that_narrow_are_only_named():
    assert inkgrep("-w", "market", stdin="nothing", terminal=True).errors.endswith("1 file, with -w\n")


@pytest.mark.parametrize(("pattern", "text"), [("suffrag*", "a suffragist"), ("wom?n*", "of womenfolk")])
def test_a_wildcard_is_recognised_and_what_is_suggested_finds_the_word(pattern, text):
    instead = inkgrep(pattern, stdin=text).errors.partition("no wildcard; ")[2]
    words = shlex.split(instead.removeprefix("for that, use ").partition(" alone")[0])
    assert inkgrep("-k0", *words, stdin=text) == (0, f"{text}\n".encode(), "")


@pytest.mark.parametrize("arguments", [["-E", "suffrag*"], ["who?"], ["2 * 3"]])
def test_other_stars_and_question_marks_pass_in_silence(arguments):
    assert inkgrep(*arguments, stdin="").errors == ""


def test_a_file_of_people_is_pointed_to_queries():
    ran = inkgrep("--person", "-f", "names.txt", stdin="")
    assert (ran.status, "give --queries a table" in ran.errors) == (2, True)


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
