"""Small inputs of the kinds on which other search tools fail."""

import subprocess

import pytest
from programs import needs
from searching import PLAIN, inkgrep, start, write_files

import inkgrep as library


def hits(text, *arguments):
    return inkgrep("--json", "--sort", "rank", *arguments, stdin=text).hits


def found(text, *arguments):
    return [(hit["text"], hit["cost"]) for hit in hits(text, *arguments)]


def test_the_first_letter_may_be_wrong():
    assert found("Mr Barbour spoke", "Harbour", *PLAIN, "-k1") == [("Barbour", 1)]


def test_an_inexact_hit_does_not_hide_a_later_exact_one():
    spellings = [text for text, _ in found("markel and market and rnarket", "market", "-k1")]
    assert spellings[0] == "market"
    assert sorted(spellings) == ["markel", "market", "rnarket"]


def test_files_are_ranked_together(tmp_path):
    write_files(tmp_path, {"a.txt": "markel\n", "sub/b.txt": "market\n"})
    assert inkgrep("market", "-k1", tmp_path).lines == [
        f"{tmp_path}/sub/b.txt:market",
        f"{tmp_path}/a.txt:markel",
    ]


def test_a_limit_as_large_as_the_pattern_gives_no_empty_hit():
    ran = inkgrep("--json", "--sort", "rank", "inn", "-k3", stdin="the inn")
    if ran.status == 2:
        assert "limit" in ran.errors or "cost" in ran.errors
    else:
        assert ran.hits[0]["text"] == "inn"
        assert all(hit["text"] for hit in ran.hits)


def test_a_hit_takes_in_the_rest_of_its_word():
    assert found("to Liverpoxx by", "Liverpool", *PLAIN, "-k2") == [("Liverpoxx", 2)]


def test_a_listed_confusion_ranks_above_an_unexplained_edit(tmp_path):
    write_files(tmp_path, {"list.yaml": "misreadings: {o: {0: 0.2}}"})
    arguments = ("London", "--confusions", tmp_path / "list.yaml", "-k1")
    assert found("Lxndon\nL0ndon", *arguments) == [("L0ndon", 0.2), ("Lxndon", 1)]


def test_cheap_confusions_reach_further_than_plain_edits(tmp_path):
    write_files(tmp_path, {"list.yaml": "misreadings: {d: {cl: 0.3}}"})
    assert found("Weclnesclay", "Wednesday", "--confusions", tmp_path / "list.yaml") == [("Weclnesclay", 0.6)]


def test_a_dropped_letter_is_one_deletion():
    (hit,) = hits("col", "coal", *PLAIN, "-k1")
    edits = [step for step in hit["alignment"] if step["op"] != "match"]
    assert edits == [{"op": "delete", "printed": "a", "read": "", "cost": 1}]


def test_a_hit_names_its_pattern():
    assert [hit["pattern"] for hit in hits("the markel", "-e", "harbour", "-e", "market", "-k1")] == [
        "market"
    ]


def test_inexact_leaves_out_what_grep_finds():
    assert [text for text, _ in found("market\nmarkel", "market", "--inexact", "-k1")] == ["markel"]


@pytest.mark.parametrize("joint", ["-\n", "¬\n", "⸗\n", "\u00ad\n", "-\r\n", "-\n    "])
def test_a_hyphenated_word_is_one_free_hit(joint):
    (hit,) = hits(f"the rail{joint}way bill", "railway")
    assert (hit["line"], hit["end_line"], hit["cost"]) == (1, 2, 0)


def test_a_phrase_runs_over_a_line_end():
    assert [text for text, _ in found("town\ncouncll", "town council", "-k1")] == ["town\ncouncll"]


def test_one_bad_byte_hides_nothing():
    assert [hit["line"] for hit in hits(b"first\ncaf\xe9 notice\nthe market", "market")] == [3]


def test_an_accented_letter_is_one_edit():
    assert found("Herr Müller", "Muller", *PLAIN, "-k1") == [("Müller", 1)]


def test_a_decomposed_accent_is_free_and_inside_the_hit():
    assert found("Zu\u0308rich", "Zürich", "-k0") == [("Zu\u0308rich", 0)]


def test_columns_count_characters():
    assert [hit["column"] for hit in hits("Café Müller sold", "sold")] == [13]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_encoding_changes_nothing(encoding):
    (hit,) = hits("Notice is given\n".encode(encoding), "Notice")
    assert (hit["column"], hit["context"]) == (1, "Notice is given")


@needs("yes")
def test_an_endless_input_ends_when_the_reader_leaves():
    with (
        subprocess.Popen(["yes", "market"], stdout=subprocess.PIPE) as source,
        start("market", stdin=source.stdout) as search,
    ):
        assert search.stdout.readline() == b"market\n"
        search.stdout.close()
        assert search.wait(20) == 141
        assert search.stderr.read() == b""


@pytest.mark.parametrize(
    ("person", "text", "count"),
    [
        ("William Harker", "the estate of Wm. Harker, deceased", 1),
        ("John Harker", "the estate of Jno. Harkcr, deceased", 1),
        ("John Lee", "the estate of John H. Lee, deceased", 1),
        ("John H. Harker", "the estate of John Harker, deceased", 1),
        ("John H. Harker", "the estate of John B. Harker, deceased", 0),
        ("William Harker", "HARKER, Williarn, 12 Mill Lane", 1),
        ("William Harker", "the estate of W. Harker, deceased", 1),
        ("William Harker", "the estate of Thos. Harker, deceased", 0),
        ("Angus M'Donald", "the estate of Angus MacDonald, deceased", 1),
        ("Mrs. Abel Lindqvist", "a speech by Mr. Abel Lindqvist followed", 0),
        ("Mrs. Abel Lindqvist", "the guests were Mr. and Mrs. Abel Lindqvist, of Dover", 1),
        ("Abel Lindqvist, Jr.", "the will of Abel Lindqvist, Sr., was proved", 0),
        ("Miss Nellie Tarn", "a speech by Mr. H. Tarn followed", 0),
        ("Clara Harker, née Tarn", "the death of Mrs. Clara Harker is reported", 1),
        ("Clara Harker, née Tarn", "the prize went to Miss Clara Tarn, of Dover", 1),
        ("John Harker", "the farm of John and Mary Harker was sold", 1),
    ],
)
def test_a_person_is_found_as_papers_print_the_name(tmp_path, person, text, count):
    write_files(tmp_path, {"page.txt": text + "\n"})
    assert len(inkgrep("--json", "--person", person, tmp_path).hits) == count


def test_and_person_keeps_the_pages_that_name_someone_in_any_form(tmp_path):
    write_files(tmp_path, {"a.txt": "farm of Wm. Harkcr\n\ffarm of Thos. Harker\n\ffarm, W. Harker\n"})
    assert [
        hit["page"] for hit in inkgrep("--json", "farm", "--and-person", "William Harker", tmp_path).hits
    ] == [1, 3]
    assert [hit.page for hit in library.search("farm", tmp_path, and_person="Thomas Harker")] == [2]
    refused = inkgrep("farm", "--and-person", "12, 34, 56", tmp_path)
    assert (refused.status, "takes one name" in refused.errors) == (2, True)


def test_word_forms_can_be_added_to_and_switched_off(tmp_path):
    write_files(
        tmp_path, {"own.yaml": "spellings: {gaol: [], burgh: [borough]}\nabbreviations: {Gasse: [G.]}"}
    )
    text, own = "a gaol, a borough, a draught, Lange G. 4", tmp_path / "own.yaml"

    def texts(*options):
        patterns = "-e", "jail", "-e", "burgh", "-e", "draft", "-e", "Lange Gasse"
        return {spelling for spelling, _ in found(text, *patterns, "--min-score", "0.99", *options)}

    assert texts() == {"gaol", "draught"}
    assert texts("--word-forms", own) == {"borough", "draught", "Lange G."}
    assert texts("--word-forms", "none") == set()
    assert texts("--word-forms", "none", "--word-forms", own) == {"borough", "Lange G."}
    assert library.compile("jail", word_forms="none").find(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "spelling: {}",
        "letters: [a]",
        "letters: {'^': [a]}",
        "spellings: {a: 'b, c'}",
        "letters: {a: ['']}",
        "[",
    ],
)
def test_a_mistake_in_word_forms_is_placed(tmp_path, text):
    write_files(tmp_path, {"own.yaml": text})
    ran = inkgrep("jail", "--word-forms", tmp_path / "own.yaml", stdin="gaol")
    assert (ran.status, "own.yaml:1: " in ran.errors) == (2, True)
