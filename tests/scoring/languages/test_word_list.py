import pytest
from engines import use_engine
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep import InkgrepError
from inkgrep.native import PYTHON
from inkgrep.scoring.languages.stored import MAPPED, PACKED, read_word_list, write_word_list
from inkgrep.scoring.languages.word_list import WordList

WORDS = {
    "a": 70,
    "an": 60,
    "and": 71,
    "and so": 30,
    "o'er": 20,
    "łódź": 35,
    "ёж": 22,
    "語": 41,
    "𐌰": 1,
    "z" * 31: 9,
}


@pytest.mark.parametrize("suffix", [MAPPED, PACKED])
@pytest.mark.parametrize("words", [WORDS, {}], ids=["some", "none"])
def test_a_stored_list_comes_back_whole(words, suffix, tmp_path, each_engine):
    made = WordList.from_frequencies(words)
    write_word_list(made, tmp_path / f"list{suffix}")
    read = read_word_list(tmp_path / f"list{suffix}")
    assert dict(read.items()) == {word: read.trie.frequency(word) for word in words} == words
    assert read.letter_table == made.letter_table
    assert [path.name for path in tmp_path.iterdir()] == [f"list{suffix}"]


@pytest.mark.parametrize("suffix", [MAPPED, PACKED])
@pytest.mark.parametrize("kept", [0, 5, 40, -8])
def test_a_list_that_is_cut_short_is_named(kept, suffix, tmp_path):
    path = tmp_path / f"list{suffix}"
    write_word_list(WordList.from_frequencies(WORDS), path)
    path.write_bytes(path.read_bytes()[:kept])
    with pytest.raises(InkgrepError, match=f"list{suffix}: cannot read this word list"):
        read_word_list(path)


def test_what_cannot_be_a_word_is_left_out():
    odd = ["", "x" * 32, "tab\tbed", "nul\0", "\udc80", "fine"]
    assert dict(WordList.from_frequencies(dict.fromkeys(odd, 30)).items()) == {"fine": 30}


@settings(max_examples=15)
@given(st.dictionaries(st.text("abcéж𐌰", min_size=1, max_size=6), st.integers(1, 90), max_size=30))
def test_the_kernel_builds_what_its_twin_does(words):
    native = WordList.from_frequencies(words)
    with pytest.MonkeyPatch.context() as patch:
        use_engine(patch, PYTHON)
        plain = WordList.from_frequencies(words)
    assert (native.nodes, native.letter_table) == (plain.nodes, plain.letter_table)
