import pytest
from ocr_samples import read

ZONES = (
    '<surface xml:id="s" lrx="100" lry="200"><graphic url="p1.png"/>'
    '<zone xml:id="a" ulx="1" uly="2" lrx="11" lry="22">{}</zone>'
    '<zone xml:id="b" points="1,30 11,30 11,50">{}</zone></surface>'
)


def tei(body, before=""):
    header = "<teiHeader><title>catalogue</title></teiHeader>"
    return read(
        f'<TEI xmlns="http://www.tei-c.org/ns/1.0">{header}{before}<text><body>{body}</body></text></TEI>'
    )


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("<p>the\n   <hi>mar</hi>ket</p><p>opens</p>", "the market\nopens\n"),
        ('<p>rail<pc>-</pc>\n    <lb break="no"/>way</p>', "rail-\nway\n"),
        ('<p>rail\n  <lb break="no"/>\n  way<lb/>bill</p>', "rail-\nway\nbill\n"),
        ('<p>rail<fw>12</fw><pb break="no"/><fw>NEWS</fw><lb break="no"/>way</p>', "rail-\nway\n12\nNEWS\n"),
        ("<p>town<note><p>See above</p></note> council</p>", "town council\nSee above\n"),
        ("<p><choice><corr>the</corr> <sic>teh</sic></choice> end</p>", "teh end\n"),
        ("<p><w>town</w><w>hall</w><pc>,</pc><w>l'</w><w join='left'>an</w></p>", "town hall, l'an\n"),
        ("<p>a<gap><desc>torn</desc></gap></p><lg><l>b</l><l>c</l></lg>", "a\nb\nc\n"),
        ("loose words", "loose words\n"),
    ],
)
def test_gives_the_running_text_without_the_header(body, text):
    assert tei(body).text == text


def test_pages_are_counted_by_their_beginnings():
    reading = tei('<pb n="7"/><p>one<pb/><pb/>three</p>')
    assert [reading.place(word) for word in ("one", "three")] == [(1, ()), (3, ())]


def test_lines_and_words_take_the_boxes_of_their_zones():
    reading = tei(
        '<pb facs="#s"/><p><lb facs="#a"/>the <w facs="#b">old</w> market<lb/>opens</p>', ZONES.format("", "")
    )
    assert reading.boxes("market") == [(1, 1, 2, 10, 20)]
    assert reading.boxes("old") == [(1, 1, 30, 10, 20)]
    assert reading.boxes("opens") == []
    assert reading.documents[0].layout.sheets == [(1, 100, 200, "p1.png")]


@pytest.mark.parametrize("body", ['<p><lb corresp="#b"/>The market</p>', "<p>The market</p>"])
def test_source_doc_adds_only_what_the_body_leaves_out(body):
    source = "<sourceDoc>" + ZONES.format("<line>TITLE</line>", "<line>the mar ket</line>") + "</sourceDoc>"
    reading = tei(body, source)
    assert reading.text == "The market\nTITLE\n"
    assert reading.boxes("TITLE") == [(1, 1, 2, 10, 20)]
