"""The kernel cuts from a text just what the regular expressions of its twin do."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inkgrep.native import engine_names, plain
from inkgrep.native.cuts import Cuts

_kernel = pytest.importorskip("inkgrep.native._kernel")

PIECES = [
    *"*_~^|[]{}()<>$\\!&#-=/.é¹⁷⁽†∣¦—¬д",
    *[
        "\n",
        "\n",
        "\n\n",
        "\f",
        " ",
        " ",
        "\t",
        "a",
        "word",
        " prose",
        "HEAD",
        "Dover",
        "7",
        "14",
        "12345",
        "xiv",
    ],
    *[
        "<sup>",
        "</sup>",
        "<br/>",
        "<B>",
        "<a href=",
        "<!--",
        "&nbsp;",
        "&amp;",
        "![",
        "](",
        "^{",
        "[^",
        "\\text{",
    ],
    *["{ }", "Page 3", "[Pg ", "[p. 4]", "<page_number>", "</page_number>", ":", " of 9", "x" * 130],
]
texts = st.lists(st.sampled_from(PIECES), max_size=60).map(lambda pieces: "".join(pieces).encode())


@settings(max_examples=600)
@given(texts, st.sampled_from([0, 3, 20, 4096]), st.booleans(), st.booleans())
def test_the_kernel_equals_its_twin_and_the_cuts_give_the_text_back(text, reach, for_words, keeps_heads):
    found = plain.running_text("", text, reach, for_words, keeps_heads)
    for path in engine_names()[:-1]:
        assert _kernel.running_text(path, text, reach, for_words, keeps_heads) == found
    running, cells, _ = found or (text, b"", False)
    running.decode()
    for cut in reversed([*Cuts(cells)]):
        running = running[: cut.at] + text[cut.start : cut.end] + running[cut.until :]
    assert running == text
