import pytest

from inkgrep import InkgrepError
from inkgrep.confusions.language_names import known_language, language_code, language_name


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("en", ["en", "en-GB", "en_US.UTF-8", "eng", "English"]),
        ("de", ["DE", "ger", "deu", "deutsch", " German "]),
        ("fr", ["fre", "français", "francais"]),
        ("nb", ["no", "Norwegian", "norsk"]),
        ("la", ["la", "Latin"]),
        ("grc", ["Ancient Greek", "ancient-greek"]),
        ("sh", ["Serbo-Croatian"]),
    ],
)
def test_a_language_is_known_by_its_codes_and_names(code, names):
    assert {language_code(name) for name in [*names, language_name(code)]} == {code}


def test_a_misspelt_language_gets_a_suggestion():
    assert known_language("germna") is None
    with pytest.raises(InkgrepError, match=r"did you mean 'de' \(German\)"):
        language_code("germna")


@pytest.mark.parametrize("name", ["", "-", "xx", "q" * 10_000])
def test_a_name_like_no_language_is_told_what_to_give(name):
    with pytest.raises(InkgrepError, match="ISO 639 code"):
        language_code(name)
