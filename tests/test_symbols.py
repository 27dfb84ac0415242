from hypothesis import given
from hypothesis import strategies as st

from inkgrep.symbols import fold


@given(st.text(st.characters(max_codepoint=127) | st.sampled_from(" \t\n\x1c")), st.booleans())
def test_ascii_is_folded_as_any_other_text_is(text, ignore_case):
    assert fold(text, ignore_case) + "é" == fold(text + "é", ignore_case)
