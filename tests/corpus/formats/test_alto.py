import re

import pytest
from ocr_samples import alto, alto_file, alto_lines, read, string


def page(*lines):
    return read(alto_file(alto_lines(*lines)))


def piece(text, part, whole, y=0):
    return string(text, y=y, SUBS_TYPE=f"HypPart{part}", SUBS_CONTENT=whole)


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1a:", xml).replace("xmlns=", "xmlns:a="),
        lambda xml: re.sub(r' xmlns="[^"]*"', "", xml),
        lambda xml: xml.replace("ns-v3", "ns-v4"),
        lambda xml: xml.replace('"', "'"),
        lambda xml: xml.replace(' CONTENT="', '\n\tCONTENT = "'),
        lambda xml: xml.replace("<SP/>", ""),
        lambda xml: xml.replace("<SP/>", '<SP/><!-- <String CONTENT="no"/> --><?note <TextLine> ?>'),
        lambda xml: xml.replace("<SP/>", '<SP/><![CDATA[<String CONTENT="no"/>]]>'),
        lambda xml: xml.replace("<alto", '<!DOCTYPE alto [<!ENTITY m "mar">]><alto').replace(
            '"market', '"&m;ket'
        ),
        lambda xml: xml.replace("market", "m&#97;r&#x6B;et"),
        lambda xml: xml.replace("<SP/>", '<SP/><String CONTENT=""/><String/><SP/>'),
        lambda xml: xml.replace('"20"/>', '"20"><ALTERNATIVE>no</ALTERNATIVE></String>'),
        lambda xml: xml.replace(
            '"20"/>', '"20"><Glyph CONTENT="n" HPOS="1"><Variant CONTENT="o"/></Glyph></String>'
        ),
        lambda xml: xml.replace("<TextLine>", "<TextLine/><TextLine>"),
        lambda xml: xml.replace("<String", '<String ID="a>b"'),
    ],
)
def test_every_way_of_writing_the_markup_reads_alike(rewrite):
    reading = read(rewrite(alto("the market\nopens")))
    assert (reading.text, reading.problems) == ("the market\nopens\n", [])
    assert reading.boxes("market") == [(1, 90, 100, 60, 20)]


def test_punctuation_in_a_string_of_its_own_is_outside_the_box():
    reading = page(string("of") + "<SP/>" + string("wheat", 20, 0, 50) + string(",", 70, 0, 5))
    assert reading.text == "of wheat,\n"
    assert reading.boxes("wheat") == [(1, 20, 0, 50, 20)]


def test_a_missing_space_joins_only_strings_that_touch():
    line = string("a") + "<SP/>" + string("mar", 20, 0, 30) + string("ket", 51, 0, 30) + string("day", 95)
    assert page(line).text == "a market day\n"


def test_fractional_units_are_kept():
    assert page(string("wheat", 5145.25, 0.1, 70.3, 10.5)).boxes("wheat") == [(1, 5145.25, 0.1, 70.3, 10.5)]


def test_a_word_without_a_box_takes_that_of_its_line():
    line = '<TextLine HPOS="1" VPOS="2" WIDTH="3" HEIGHT="4"><String CONTENT="wheat"/></TextLine>'
    assert read(alto_file(line)).boxes("wheat") == [(1, 1, 2, 3, 4)]


@pytest.mark.parametrize(
    ("first", "second", "text"),
    [
        (piece("rail", 1, "railway"), piece("way", 2, "railway"), "rail-\nway"),
        (piece("rail", 1, "railway") + '<HYP CONTENT="-"/>', piece("way,", 2, ""), "rail-\nway,"),
        (piece("rail¬", 1, "") + '<HYP CONTENT="-"/>', piece("way", 2, ""), "rail¬\nway"),
        (piece("rail=", 1, "railway"), string("way"), "rail-\nway"),
        (string("rail") + '<HYP CONTENT="175"/>', string("way"), "rail-\nway"),
        (string("rail") + '<HYP CONTENT="⸗"/>', string("way"), "rail⸗\nway"),
        (piece("well", 1, "well-known"), piece("known", 2, "well-known"), "well-\nknown"),
        (piece("Zuk", 1, "Zucker"), piece("ker", 2, "Zucker"), "Zuc-\nker"),
        (piece("rall", 1, "railway"), piece("wav", 2, "railway"), "rail-\nway"),
        (piece("rail", 1, "railroad"), piece("way", 2, "railroad"), "rail-\nway [railroad]"),
        (piece("rail", 1, "railway") + "<SP/>" + string("|"), piece("way", 2, "railway"), "railway |\nway"),
        (piece("rail", 1, "railway"), string("HEADING"), "railway\nHEADING"),
    ],
)
def test_a_word_marked_as_broken_can_be_found_whole(first, second, text):
    assert page(first, second).text == text + "\n"


def test_a_broken_word_has_two_boxes():
    reading = page(piece("rail", 1, "railway"), piece("way", 2, "railway", y=30))
    assert reading.boxes("rail-\nway") == [(1, 0, 0, 10, 20), (1, 0, 30, 10, 20)]


def test_a_word_broken_between_pages_is_found_once_in_a_file():
    first, second = alto_lines(piece("rail", 1, "railway")), alto_lines(piece("way", 2, "railway"))
    assert read(alto_file(first, second)).text == "rail-\nway\n"
    assert read(alto_file(first)).text == read(alto_file(second)).text == "railway\n"


def blocks(*attributes):
    words = ("one", "two", "three")
    return "".join(
        f'<TextBlock ID="{word}" {more}>{alto_lines(string(word))}</TextBlock>'
        for word, more in zip(words, attributes, strict=True)
    )


def test_blocks_follow_idnext_and_a_loop_loses_none():
    assert read(alto_file(blocks('IDNEXT="three"', "", 'IDNEXT="two"'))).text == "one\nthree\ntwo\n"
    assert (
        read(alto_file(blocks('IDNEXT="two"', 'IDNEXT="one"', 'IDNEXT="gone"'))).text == "three\none\ntwo\n"
    )


def test_reading_order_comes_first_and_unlisted_blocks_after():
    references = '<ElementRef REF="three"/><ElementRef REF="two"/>'
    order = f"<ReadingOrder><OrderedGroup>{references}</OrderedGroup></ReadingOrder>"
    assert read(alto_file(blocks("", "", ""), head=order)).text == "three\ntwo\none\n"


def ordered(order, body):
    return read(alto_file(body, head=f"<ReadingOrder>{order}</ReadingOrder>"))


def references(*names):
    return "".join(f'<ElementRef REF="{name}"/>' for name in names)


def test_a_group_that_names_its_block_still_orders_its_members():
    order = f'<OrderedGroup REF="all">{references("three", "one")}</OrderedGroup>'
    body = alto_lines(string("last")) + f'<ComposedBlock ID="all">{blocks("", "", "")}</ComposedBlock>'
    assert ordered(order, body).text == "three\none\ntwo\nlast\n"


def test_reading_order_may_name_strings_and_glyphs():
    def line(*words):
        return "<SP/>".join(string(word, 10 * at, ID=word) for at, word in enumerate(words))

    added = '<String CONTENT="old"><Glyph ID="o" CONTENT="o"/></String>'
    body = alto_lines(line("opens", "the", "market", "early"), added)
    reading = ordered(f"<OrderedGroup>{references('the', 'o', 'market opens', 'gone')}</OrderedGroup>", body)
    assert reading.text == "the\nold\nmarket opens early\n"
    assert reading.boxes("opens") == [(1, 0, 0, 10, 20)]


@pytest.mark.parametrize("line", ["{}<SP/>{}<SP/>", "<SP/>{}<SP/>{}", "{}<SP/><SP/>{}"])
def test_a_spare_space_does_not_part_strings_that_touch(line):
    touching = string("mar", 0, 0, 30) + string("ket", 30, 0, 30)
    assert page(line.format(touching, string("day", 90))).text == "market day\n"


@pytest.mark.parametrize(
    ("x", "y", "text"), [(70, 0, "עיר"), (100, 20, "עיר"), (40, 0, "ע יר"), (100, 50, "ע יר")]
)
def test_strings_may_touch_leftwards_or_downwards(x, y, text):
    assert page(string("ע", 100, 0, 30) + string("יר", x, y, 30) + "<SP/>").text == text + "\n"


@pytest.mark.parametrize("points", ["1,2 9,4 5,8", "1 2 9 4 5 8"])
def test_a_shape_stands_in_for_a_box(points):
    shape = f'<Shape><Polygon POINTS="{points}"/></Shape>'
    reading = page(f'<String CONTENT="oats">{shape}</String>', f'{shape}<String CONTENT="rye"/>')
    assert reading.boxes("oats\nrye") == [(1, 1, 2, 8, 6)] * 2
