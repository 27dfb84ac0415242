import pytest

import inkgrep
from inkgrep.confusions.verdicts import spelling_key

TEXT = """\
Mrs. Billington sang, and Mrs. Billmgton again.
Then BILLMGTON and Bill-
mgton, and Mrs. Billlngton;
so did the Xq7 lady, or the xq7
lady, and the Duke of Wellington.
"""


@pytest.fixture
def found(tmp_path):
    (tmp_path / "a.txt").write_text(TEXT)

    def search(verdicts, pattern="Billington", **options):
        (tmp_path / "mine.yaml").write_text(f"extends: english\n{verdicts}")
        hits = inkgrep.search(pattern, tmp_path / "a.txt", confusions=tmp_path / "mine.yaml", **options)
        return [spelling_key(hit.text) for hit in hits]

    return search


MODES = [
    {},
    {"sort": "file"},
    {"whole_words": True},
    {"min_score": 0.01},
    {"regex": True},
    {"sounds_like": True},
]


@pytest.mark.parametrize("options", MODES)
def test_a_rejected_spelling_is_no_hit_however_it_is_set(found, options):
    assert found("", **options).count("billmgton") == 3
    left = found("reject: {billington: [Billmgton]}", **options)
    assert left == [spelling for spelling in found("", **options) if spelling != "billmgton"]


def test_rejection_yields_to_an_exact_match_and_to_a_cost(found):
    verdicts = "reject: {Billington: [Billington, Billmgton]}"
    assert found(verdicts) == ["billington", "billlngton"]
    assert found(verdicts, max_cost=0.7).count("billmgton") == 3


@pytest.mark.parametrize("options", [*MODES, {"max_cost": 0}, {"min_score": 0.95}, {"any_order": True}])
def test_an_accepted_spelling_is_a_hit_whatever_it_costs(found, options):
    spellings = found("accept: {Billington: [Wellington, Xq7 lady]}", **options)
    assert (spellings[0], spellings.count("wellington"), spellings.count("xq7 lady")) == ("billington", 1, 2)


def test_a_verdict_leaves_other_patterns_alone(found):
    assert found("reject: {Dillington: [Billmgton]}\naccept: {Dillington: [Xq7]}") == found("")
