import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inkgrep.corpus.escapes import spellings, unescaped


@pytest.mark.parametrize(
    ("syntax", "raw", "words", "origin"),
    [
        ("xml", '<p>Mrs <hi rend="i">Billington</hi>.</p>', "Mrs Billington", 'Mrs <hi rend="i">Billington'),
        ("xml", "<w>the</w><w>market</w>", "the market", "the</w><w>market"),
        (
            "xml",
            "<w>the</w>\n  <!-- - -->\n <w>market</w>",
            "the\nmarket",
            "the</w>\n  <!-- - -->\n <w>market",
        ),
        ("xml", "the<lb/>market", "the market", "the<lb/>market"),
        ("xml", "<b>M</b>arket", "Market", "M</b>arket"),
        ("xml", "Mrs<name>Billington", "Mrs Billington", "Mrs<name>Billington"),
        ("xml", "rail-</l><l>way", "rail-\nway", "rail-</l><l>way"),
        ("xml", "a caf&#233; b", "café", "caf&#233;"),
        ("xml", "<a>&Eacute;t&amp;#xe9;</a>", "Été", "&Eacute;t&amp;#xe9;"),
        ("xml", "a <![CDATA[b]]> c", "a b c", "a <![CDATA[b]]> c"),
        ("xml", '<w a="1>2">the</w><w a="1>2">mill</w>', "the mill", 'the</w><w a="1>2">mill'),
        ("xml", 'the <w a="1>mill</w>', "the mill", 'the <w a="1>mill'),
        ("xml", "<a>the &lt;b&gt;mill&lt;/b&gt;</a>", "the mill", "the &lt;b&gt;mill"),
        ("json", r'"the<\/i> \u003cb>caf&eacute;"', "the café", r"the<\/i> \u003cb>caf&eacute;"),
        ("json", r'"a caf\u00e9\r\nrye"', "café\nrye", r"caf\u00e9\r\nrye"),
        ("json", r'"\\t \ud835\udd38 \ud800 \uzzzz"', "\\t 𝔸 ? \\uzzzz", r"\\t \ud835\udd38 \ud800 \uzzzz"),
    ],
)
def test_words_are_spelt_out_and_lead_back_to_their_bytes(syntax, raw, words, origin):
    plain = unescaped(raw.encode(), syntax)
    at = plain.text.index(words.encode())
    start, end = plain.origin(at, at + len(words.encode()))
    assert raw.encode()[start:end].decode() == origin


@pytest.mark.parametrize("syntax", ["xml", "json"])
def test_a_text_that_says_what_it_shows_needs_no_second_search(syntax):
    assert unescaped(b"1 < 2 & 3 > 2", syntax) is None


@pytest.mark.parametrize(
    ("syntax", "raw"), [("xml", b'<div LABEL="caf&#233;"/>'), ("json", rb'"<he caf\u00e9 of ri>e town"')]
)
def test_words_within_a_tag_are_spelt_out_too(syntax, raw):
    assert ["café" in plain.text.decode() for plain in spellings(raw, syntax)] == [True, False]


@given(st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\r\f\0\b<&"), min_size=1))
def test_json_is_spelt_out_as_its_parser_does(text):
    raw = json.dumps("é" + text).encode()[1:-1]
    plain = unescaped(raw, "json")
    assert plain.text.decode() == "é" + text
    assert plain.origin(0, len(plain.text)) == (0, len(raw))
