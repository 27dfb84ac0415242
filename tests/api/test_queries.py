"""--queries and --capitals."""

import pytest
from document_samples import xlsx
from searching import inkgrep, write_files

import inkgrep as library

TEXT = "From New York to York, by Salonika and Saloniki.\nNew\nYork and Yorkshire; Ncw York.\n"
TABLE = "pattern,label\nYork,\nNew York,\nYorkshire,\nSaloniki,Thessaloniki\nSalonika,Thessaloniki\n"
LABELS = ["New York", "York", "Thessaloniki", "Thessaloniki", "New York", "Yorkshire", "New York"]


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, {"a.txt": TEXT, "q.csv": TABLE})
    monkeypatch.chdir(tmp_path)
    return tmp_path


def labels(table="q.csv", *flags):
    return [
        hit["label"] for hit in inkgrep("--json", "--sort=path", "--queries", table, *flags, "a.txt").hits
    ]


@pytest.mark.parametrize("flags", [[], ["--local-score"], ["-k1"]])
def test_the_longest_name_wins_and_a_place_counts_once_for_a_label(flags):
    assert labels("q.csv", *flags) == LABELS


def test_a_table_may_be_saved_in_any_way(papers):
    rows = [line.split(",")[::-1] for line in TABLE.splitlines()]
    tabbed = "".join("\t".join(row) + "\r\n" for row in rows).title().encode("utf-16")
    write_files(
        papers,
        {"q.txt": tabbed, "q.xlsx": xlsx(Places=rows), "s.csv": f"```\n{TABLE}```\n".replace(",", " ;")},
    )
    assert labels("q.txt") == labels("q.xlsx") == labels("s.csv") == LABELS
    assert len(library.compile(queries="s.csv").patterns) == 5


def test_each_row_has_its_own_kind_and_one_pattern_may_have_two_labels():
    rows = [
        {"pattern": "William Harker", "kind": "Person", "label": float("nan")},
        {"pattern": r"\d+ acres", "kind": "regex", "label": "land"},
        {"pattern": "Smyth", "kind": "sound", "label": "Ann"},
        {"pattern": "Smyth", "kind": "text", "label": "Jane"},
        {"pattern": "a.c", "kind": "text"},
    ]
    hits = library.compile(queries=rows, max_cost=0).find("Wm. Harker has 40 acres; Smith, Smyth, abc")
    assert [(hit.text, hit.label) for hit in hits] == [
        ("Wm. Harker", "William Harker"),
        ("40 acres", "land"),
        ("Smith", "Ann"),
        ("Smyth", "Ann"),
        ("Smyth", "Jane"),
    ]


def test_other_patterns_join_the_table_and_a_condition_beats_no_row():
    assert labels("q.csv", "-e", "From") == ["From", *LABELS]
    assert labels("q.csv", "--and", "From New York to") == LABELS
    assert "label" not in inkgrep("--json", "York", "a.txt").hits[0]


def test_a_terminal_names_the_label():
    assert (
        "[Thessaloniki]"
        in inkgrep("--color=never", "--queries=q.csv", "a.txt", terminal=True).output.decode()
    )


def test_a_formula_in_a_label_stays_text(papers):
    write_files(papers, {"q.csv": 'pattern,label\nYorkshire,"=HYPERLINK(""x"")<b>"\n'})
    for flags in (["--csv"], ["--csv", "--count-by=label"], ["--count-by=label"]):
        assert "\"'=HYPERLINK(" in inkgrep("--queries=q.csv", *flags, "a.txt").lines[1]
    inkgrep("--queries=q.csv", "--count-by=label", "--html=r.html", "a.txt")
    assert "<b>" not in (papers / "r.html").read_text()


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("York\nLeeds\n", "q.csv: no heading names the column pattern"),
        ("pattern\n\n", "q.csv: no patterns"),
        ("pattern,label\nYork,\n\n,Leeds\n", "q.csv, row 4: the pattern is empty"),
        ("pattern,kind\nYork,place\n", "q.csv, row 2: unknown kind 'place'"),
        ("pattern,kind\nYork,\n(York,regex\n", "q.csv, row 3: "),
        ("pattern\nParis, Texas\n", "q.csv, row 2: the record does not have"),
        ("pattern\n" + "a" * 1001, "q.csv, row 2: the pattern passes the limit"),
    ],
)
def test_a_bad_row_is_named_by_its_number(papers, table, message):
    write_files(papers, {"q.csv": table})
    ran = inkgrep("--queries=q.csv", "a.txt")
    assert (ran.status, ran.output) == (2, b"")
    assert message in ran.errors


@pytest.mark.parametrize(
    ("pattern", "options", "text", "found"),
    [
        ("Reading", {}, "Reading READING reading 'reading rEADING", ["Reading", "READING", "rEADING"]),
        ("Reading", {"max_cost": 1}, "Rcading, rcading, Keading, teading", ["Rcading", "Keading", "teading"]),
        ("reading", {}, "Reading, reading", ["Reading", "reading"]),
        ("Étain", {}, "Etain, étain, etain", ["Etain"]),
        (r"\b(Bath|Wells)", {"regex": True}, "bath Bath wells", ["Bath"]),
        (r"\Wbath", {"regex": True}, "a bath", [" bath"]),
    ],
)
def test_capitals_leave_out_only_what_was_printed_in_lower_case(pattern, options, text, found):
    assert [hit.text for hit in library.compile(pattern, capitals=True, **options).find(text)] == found


def test_a_table_that_is_given_as_a_plain_list_is_recognised():
    assert "use --queries" in inkgrep("-f", "q.csv", "a.txt").errors
