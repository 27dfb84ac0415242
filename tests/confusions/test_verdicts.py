import pytest

from inkgrep.confusions.costs import Confusions
from inkgrep.confusions.load import load_confusions
from inkgrep.confusions.verdicts import Verdicts
from inkgrep.errors import InkgrepError


def load(tmp_path, *texts):
    paths = [tmp_path / f"{number}.yaml" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    return load_confusions(*paths)


@pytest.mark.parametrize(
    "text", ["Mrs Bullington", "MRS  BULLINGTON", "Mrs\nBul-\n  lington", "Mrs Bul¬ \r\nlington"]
)
def test_case_white_space_and_line_ends_do_not_make_another_spelling(text):
    confusions = Confusions(reject={"mrs  billington": ["Mrs Bullington"]})
    assert Verdicts(confusions, "Mrs Billington").on(text) is False


def test_a_verdict_speaks_of_one_spelling_of_one_pattern(tmp_path):
    confusions = load(tmp_path, "accept: {Orr: [off, no]}")
    assert [Verdicts(confusions, "Orr").on(text) for text in ("Off", "no", "offer")] == [True, True, None]
    assert not Verdicts(confusions, "Kerr")


def test_the_last_list_to_speak_of_a_spelling_decides(tmp_path):
    confusions = load(tmp_path, "reject: {Lee: [Lec, Lea]}", "accept: {LEE: lec}")
    verdicts = Verdicts(confusions, "Lee")
    assert (verdicts.accepted, verdicts.rejected) == (("lec",), ("Lea",))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("accept: {Lee: [Lec]}\nreject: {lee: [LEC]}", ":2: 'LEC' is both accepted and rejected"),
        ("reject: [Lea]", ":1: reject must be a mapping"),
        ("reject:\n  Lee: Lea, Leo", ":2: .* has no brackets"),
        ("accept: {Lee: [' ']}", ":1: .* is empty"),
    ],
)
def test_a_mistake_in_the_verdicts_is_placed(tmp_path, text, message):
    with pytest.raises(InkgrepError, match=message):
        load(tmp_path, text)
