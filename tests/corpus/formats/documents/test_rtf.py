import pytest
from ocr_samples import read

from inkgrep.corpus.formats.documents import rtf

FONTS = r"{\fonttbl{\f0\froman Times;}{\f1\fcharset204{\*\panose 02}A;}{\f2\fcharset78 M;}{\f3\fcharset1 A;}}"


def written(body):
    return read((r"{\rtf1\ansi\ansicpg1250\deff0" + FONTS + body + "}").encode("latin-1"))


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("the {\\b mar}\r\nket\\par Bil\\-lington\\tab a\\_b", "the market\nBillington a-b"),
        (
            r"Dvo\'f8" + "\xe1k" + r" {\f1\'cc\'e8\'f0} {\f2\'93\'fa} \u8364? \u-10187?\u-8904?",
            "Dvořák Мир 日 € 𝔸",
        ),
        (r"the{\super\chftn}{\footnote\pard note} market\par opens", "the market\nnote\nopens"),
        (r"{\headerl NEWS\par}the {\*\annotation sic}market", "the market\nNEWS\nsic"),
        (
            r"a {\shp{\*\shpinst{\sp{\sn fill}{\sv 1}}{\shptxt box}}{\shprslt{\*\do{\dptxbxtext box}}}}b",
            "a b\nbox",
        ),
        (r'Mrs {\field{\*\fldinst{HYPERLINK "http://a"}}{\fldrslt{Bell}}} sang', "Mrs Bell sang"),
        (r"a {\pict\bin3 }{}}b \{c\}", "a b {c}"),
        (r"{\f2\'83A\'93" + "\r\n" + r"\'fa} {\f3\'f8}", "ア日 ř"),
        (r"\trowd one\cell two\cell\row", "one\ntwo"),
        (r"one}} two{", "one two"),
    ],
)
def test_gives_each_word_once(body, text):
    reading = written(body)
    assert (reading.format, reading.text, reading.problems) == ("rtf", text + "\n", [])


def test_page_breaks_are_counted():
    reading = written(r"one\page two{\page}\pagebb three")
    assert [reading.place(word)[0] for word in ("one", "two", "three")] == [1, 2, 3]


@pytest.mark.parametrize(
    ("ending", "cause"),
    [
        (r"{\b {", "truncated"),
        ("{" * 3000, "levels of RTF"),
        (r"\par " * 300, "past the limit"),
        (r"{\object{\*\objdata 01}}", "embedded objects"),
        (r"\par\u99999999 ", "malformed"),
    ],
    ids=range(5),
)
def test_what_cannot_be_read_is_named(ending, cause, monkeypatch):
    monkeypatch.setattr(rtf, "MOST_MARKUP", 1000 if "par" in ending else 10_000)
    reading = written("market" + ending)
    assert cause in reading.causes
    assert reading.text == ("" if cause == "malformed" else "market\n")
