"""Second readings reach the layout as readings of whole words, from every format that has them."""

import random

import pytest
from ocr_samples import WRITERS, abbyy_file, alto_file, alto_lines, page_file, read, string

from inkgrep.corpus.formats import alto, markup
from inkgrep.corpus.formats.layout import Layout


def others(content):
    reading = read(content)
    layout, text = reading.documents[0].layout, reading.text.encode()
    assert Layout.from_bytes(layout.to_bytes()).alternatives() == layout.alternatives()
    return [(text[start:end].decode(), other) for start, end, other in layout.alternatives()]


def alto_with(children, **more):
    word = string("Bcllmgton", 100, **more).replace("/>", f">{children}</String>")
    line = string("Mrs") + "<SP/>" + word + string(",", 110)
    return alto_file(alto_lines(string("été")), alto_lines("", line))


def equivalents(*texts):
    return "".join(
        f'<TextEquiv index="{index}"><Unicode>{text}</Unicode></TextEquiv>'
        for index, text in reversed(list(enumerate(texts)))
    )


def page_with(region):
    return page_file(f"<Page><TextRegion>{region}</TextRegion></Page>")


def hocr_with(line):
    return f"<html><div class='ocr_page'><span class='ocr_line'>{line}</span></div></html>"


def abbyy_with(line):
    return abbyy_file(f"<page><line><formatting>{line}</formatting></line></page>")


def letters(text):
    return "".join(f"<charParams>{letter}</charParams>" for letter in text)


def tei_with(prose):
    return f"<TEI><text><p>{prose}</p></text></TEI>"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            alto_with('<ALTERNATIVE PURPOSE="x">Bcllmgton</ALTERNATIVE><ALTERNATIVE>B&amp;O</ALTERNATIVE>'),
            [("Bcllmgton,", "B&O,")],
        ),
        (
            alto_with('<Glyph CONTENT="B"/><Glyph CONTENT="c"><Variant CONTENT="i"/></Glyph>'),
            [("Bcllmgton,", "Billmgton,")],
        ),
        (alto_with("", SUBS_TYPE="Abbreviation", SUBS_CONTENT="Bell"), [("Bcllmgton,", "Bell,")]),
        (
            page_with(f"<TextLine>{equivalents('tbe old rnar ket', 'the old market')}</TextLine>"),
            [("tbe", "the"), ("rnar ket", "market")],
        ),
        (
            page_with(
                f"<TextLine><Word>{equivalents('ox')}</Word><Word>{equivalents('ox', 'or')}"
                f"<Glyph>{equivalents('o', 'a')}</Glyph></Word></TextLine>"
            ),
            [("ox", "ax"), ("ox", "or")],
        ),
        (page_with(equivalents("one\ntvvo", "one\ntwo")), [("tvvo", "two")]),
        (
            hocr_with(
                "a <span class='alternatives'>\n <ins>cart</ins>\n <del>cast</del> <del>car t</del></span>"
            ),
            [("cart", "car t"), ("cart", "cast")],
        ),
        (
            hocr_with("<b class='ocrx_word'>ca<i class='alternatives'> <ins>r</ins> <del>s</del> </i>t</b>"),
            [("cart", "cast")],
        ),
        (
            abbyy_with(
                letters("a ")
                + "<wordRecVariants><wordRecVariant><variantText>or</variantText></wordRecVariant>"
                + f"<wordRecVariant><variantText>{letters('of')}</variantText></wordRecVariant>"
                + "</wordRecVariants>"
                + "<charParams><charRecVariants><charRecVariant>a</charRecVariant></charRecVariants>"
                + "o</charParams>"
                + letters("x is")
            ),
            [("ox", "ax"), ("ox", "of"), ("ox", "or")],
        ),
        (tei_with("<choice><corr>the</corr><sic>teh</sic></choice> end"), [("teh", "the")]),
        (tei_with("B<subst><del>e</del><add>i</add></subst>ll"), [("Bill", "Bell")]),
        (tei_with("an <app><lem/><rdg>old</rdg></app> ox"), [("an", "old")]),
    ],
)
def test_each_reading_is_one_of_whole_words(content, expected):
    assert others(content) == expected


@pytest.mark.parametrize("format", WRITERS)
def test_a_file_without_any_says_so(format):
    layout = read(WRITERS[format]("the market")).documents[0].layout
    assert (layout.has_alternatives, layout.alternatives()) == (False, [])


def test_only_the_wanted_ones_are_given():
    layout = read(alto_with("<ALTERNATIVE>a</ALTERNATIVE><ALTERNATIVE>b</ALTERNATIVE>")).documents[0].layout
    assert [other.text for other in layout.alternatives(lambda text: "b" in text)] == ["b,"]


def test_a_file_read_page_by_page_gives_the_same(monkeypatch):
    contents = alto_with("<ALTERNATIVE>Bell</ALTERNATIVE>"), page_with(equivalents("tbe", "the"))
    expected = list(map(others, contents))
    monkeypatch.setattr(markup, "PARSED_WHOLE", 10)
    assert list(map(others, contents)) == expected


def test_the_quick_way_through_alto_gives_what_the_plain_one_does(monkeypatch):
    rng = random.Random(3)

    def word(at):
        texts = rng.choices(["ox", "B&amp;O", " a  b ", ""], k=rng.randrange(3))
        children = "".join(f"<ALTERNATIVE>{text}</ALTERNATIVE>" for text in texts)
        opening = string(rng.choice(["ox", "é", "cart"] * 3 + ["", " ", "a b"]), 10 * at)
        return opening.replace("/>", f">{children}</String>") + rng.choice(["<SP/>"] * 8 + ["", "<HYP/>"])

    content = alto_file(alto_lines(*("".join(map(word, range(4))) for _ in range(300))))
    quick = others(content)
    monkeypatch.setattr(alto._Lines, "_has_a_word_a_string", lambda *_: False)
    assert quick == others(content) != []
