"""The habits of hOCR, PAGE, ABBYY, DjVu and Tesseract's TSV."""

import pytest
from ocr_samples import abbyy_file, page_file, read, tesseract


def hocr_page(body):
    return read(f"<html><body><div class='ocr_page' title='bbox 0 0 99 99'>{body}</div></body></html>")


def test_hocr_need_not_be_well_formed():
    reading = hocr_page(
        "<p><span class=ocr_line title='bbox 1 2 11 22'>salt & rail&shy;<br>"
        "<span class='ocr_line' title='bbox 1 30 11 50'>way <b>bi</b>ll"
    )
    assert (reading.text, reading.problems) == ("salt & rail\u00ad\nway bill\n", [])
    assert reading.boxes("bill") == [(1, 1, 30, 10, 20)]


def test_hocr_may_part_properties_by_commas_and_make_words_of_spaces():
    words = enumerate(["the", " ", "market"])
    reading = hocr_page(
        "".join(f"<span class='ocrx_word' title='bbox {x} 0 9 9, x_confs 1'>{w}</span>" for x, w in words)
    )
    assert reading.text == "the market\n"
    assert reading.boxes("market") == [(1, 2, 0, 7, 9)]


def test_hocr_letters_make_one_word_and_rejected_readings_are_left_out():
    reading = hocr_page(
        "<span class='ocrx_word'>\n <span class='ocrx_cinfo'>o</span>\n <span class='ocrx_cinfo'>x</span>\n"
        "<span class='ocrx_cinfo' id='lstm_choices_1_1'><span id='choice_1'>z</span></span></span>"
        "<span class='ocrx_word'><span class='alternatives'><ins>cart</ins><del>cast</del></span></span>"
        "<script>hidden()</script>"
    )
    assert reading.text == "ox cart\n"


def equivalent(text, more=""):
    return f"<TextEquiv {more}><Unicode>{text}</Unicode></TextEquiv>"


def region(name, text):
    return f'<TextRegion id="{name}"><TextLine>{equivalent(text)}</TextLine>{equivalent(text)}</TextRegion>'


def page_of(body):
    return read(page_file(f"<Page>{body}</Page>"))


def test_page_regions_follow_the_reading_order_and_unlisted_ones_come_last():
    order = (
        '<ReadingOrder><OrderedGroup><RegionRefIndexed index="10" regionRef="a"/>'
        '<UnorderedGroupIndexed index="9"><RegionRef regionRef="b"/></UnorderedGroupIndexed>'
        "</OrderedGroup></ReadingOrder>"
    )
    regions = region("c", "12") + region("a", "council met") + region("b", "the town")
    assert page_of(order + regions).text == "the town\ncouncil met\n12\n"


def test_page_text_is_taken_once_from_whichever_level_has_it():
    glyphs = f"<Glyph>{equivalent('o')}</Glyph><Glyph>{equivalent('x')}</Glyph>"
    reading = page_of(
        f"<TextRegion><TextLine><Word>{glyphs}</Word></TextLine></TextRegion>"
        '<TextRegion><Coords><Point x="1" y="9"/><Point x="5" y="2"/><Point x="3" y="3"/></Coords><TextLine/>'
        + equivalent("worse", 'index="2"')
        + equivalent("rail-\nway", 'index="1"')
        + f"</TextRegion><TableRegion><TextRegion>{region('c', 'cell')}"
        + f"{equivalent('cell')}</TextRegion></TableRegion>"
    )
    assert reading.text == "ox\nrail-\nway\ncell\n"
    assert reading.boxes("way") == [(1, 1, 2, 4, 7)]


def test_a_corrected_page_line_wins_over_its_words():
    def corrected(text):
        word = f'<Word><Coords points="1,1 2,2"/>{equivalent("rnarket")}</Word>'
        return page_of(
            f'<TextRegion><TextLine><Coords points="0,0 9,9"/>'
            f"{word}{equivalent(text)}</TextLine></TextRegion>"
        )

    assert corrected("market").boxes("market") == [(1, 1, 1, 1, 1)]
    assert corrected("the market").boxes("market") == [(1, 0, 0, 9, 9)]


def abbyy_line(body):
    return read(abbyy_file(f'<page><line l="0" t="0" r="90" b="20">{body}</line></page>'))


def test_abbyy_letters_make_words_across_formatting_without_their_variants():
    reading = abbyy_line(
        "<formatting>\n<wordRecVariants><wordRecVariant><variantText>az<charParams>z</charParams>"
        "</variantText>"
        "</wordRecVariant></wordRecVariants>"
        '<charParams l="1" t="5" r="9" b="15">o</charParams>\n</formatting>'
        '<formatting><charParams l="9" t="2" r="19" b="14">\n'
        "<charRecVariants><charRecVariant>z</charRecVariant>"
        "</charRecVariants>x</charParams><charParams/><charParams>a</charParams></formatting>"
    )
    assert reading.text == "ox a\n"
    assert reading.boxes("x") == [(1, 1, 2, 18, 13)]


def test_abbyy_without_letters_gives_the_box_of_the_line():
    reading = abbyy_line(
        "<formatting>the</formatting><formatting> </formatting><formatting>market</formatting>"
    )
    assert reading.text == "the market\n"
    assert reading.boxes("market") == [(1, 0, 0, 90, 20)]


def test_djvu_text_may_stop_at_lines_or_go_down_to_characters():
    reading = read(
        '<DjVuXML><HEAD>name</HEAD><OBJECT><HIDDENTEXT><LINE coords="1,9,5,2">the market</LINE><LINE><WORD>\n'
        '<CHARACTER coords="1,20,3,10">o</CHARACTER>\n'
        '<CHARACTER coords="3,20,6,10">x</CHARACTER></WORD></LINE>'
        "</HIDDENTEXT></OBJECT></DjVuXML>"
    )
    assert reading.text == "the market\nox\n"
    assert reading.boxes("market\nox") == [(1, 1, 2, 4, 7), (1, 1, 10, 5, 10)]


def test_a_bare_quote_in_tesseracts_tsv_swallows_nothing():
    assert read(tesseract('"the market\nopens')).text == '"the market\nopens\n'


def test_tesseracts_tsv_survives_stripped_tabs_and_being_joined_to_another():
    reading = read((tesseract("one") + tesseract("two")).replace("\t\n", "\n"))
    assert (reading.text, reading.problems) == ("one\ntwo\n", [])


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("<span class='ocrx_word'><![CDATA[B&O <a>]]></span>", "B&O <a>"),
        ("<span class='ocr_dropcap'><img alt='B'></span>ell sang", "Bell sang"),
        ("<img class='ocr_dropcap' alt='A'> man", "A man"),
        (
            "<p><b class='ocr_dropcap'>B</b>\n<span class='ocr_line'><b class='ocrx_word'>ell</b></span>",
            "Bell",
        ),
        ("B<span class='ocr_glyph'><img alt='e'></span>ll <b class='ocr_dropcap'>I</b>", "Bell\nI"),
        ("<span class='ocrx_word'><em>New</em> York</span>", "New York"),
        ("<span class='ocrx_word'><em>New</em> <em>York</em></span>", "New York"),
        ("<span class='ocrx_word'>\n <em>N</em>ew\n <em>t</em>\n</span>", "Newt"),
        ("<b class='ocrx_word'><i class='ocr_cinfo'>o</i> <i class='ocr_cinfo'>x</i></b>", "ox"),
        ("<span class='ocr_pageno'>12</span><span class='ocr_carea'>the</span>", "12\nthe"),
        ("<p title='order 10'>c<p>b<p title='bbox 0 0 1 1; order 9'>a", "a\nb\nc"),
    ],
)
def test_hocr_gives_the_text_that_its_specification_means(body, text):
    assert hocr_page(body).text == text + "\n"


def test_an_hocr_polygon_stands_in_for_a_box():
    assert hocr_page("<p title='poly 1 2 50 4 40 20'>market").boxes("market") == [(1, 1, 2, 49, 18)]


@pytest.mark.parametrize(
    ("lines", "whole", "text"),
    [
        (["one", "", "three"], "one\ntwo\ntbree", "one\ntwo\nthree"),
        (["one", ""], "one two", "one two"),
        (["one", "", "kept"], "one\ntwo", "one\ntwo\nkept"),
        (["one", "", "two"], "one two", "one\ntwo"),
    ],
)
def test_a_page_region_speaks_for_the_lines_that_have_no_text(lines, whole, text):
    markup = "".join(f"<TextLine>{equivalent(line)}</TextLine>" for line in lines)
    assert page_of(f"<TextRegion>{markup}{equivalent(whole)}</TextRegion>").text == text + "\n"


@pytest.mark.parametrize("separator", ["&#31;", "&#29;", "&#11;", "&#x1F;", "&#12;"])
def test_the_separators_that_djvulibre_writes_are_no_damage(separator):
    layer = f"<HIDDENTEXT><PARAGRAPH>the{separator}market{separator} </PARAGRAPH></HIDDENTEXT>"
    reading = read(f"<DjVuXML><OBJECT>{layer}</OBJECT></DjVuXML>")
    assert (reading.text, reading.problems) == ("the market\n", [])
