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


@pytest.mark.parametrize(
    ("prose", "text"),
    [
        ("Mrs <subst><del>Smith</del> <add>Bell</add></subst> sang", "Mrs Bell sang"),
        ("Mrs <del>Smith</del><add>Bell</add> sang", "Mrs Bell sang"),
        ("Mrs <del>Smith</del> <add>Bell</add>", "Mrs Smith Bell"),
        ("<app><rdgGrp><rdg>Ball</rdg></rdgGrp><rdgGrp><lem>Bell</lem></rdgGrp></app>", "Bell"),
        ("<app><note>torn</note><rdg>Bell</rdg><wit>A</wit><rdg>Ball</rdg></app>", "Bell\ntorn"),
        (
            "<s><w>Mrs</w><name><w>Ann</w><w>Bell</w></name><pc>.</pc></s><s><w>She</w></s>",
            "Mrs Ann Bell. She",
        ),
        ("<w><w>rail</w><w>way</w></w><w part='I'>sta</w><hi><w part='F'>tion</w></hi>", "railway station"),
        ("<w>a</w><choice><sic><w>teh</w></sic><corr><w>the</w></corr></choice><w>b</w>", "a teh b"),
    ],
)
def test_readings_and_tokens_stay_apart(prose, text):
    assert tei(f"<p>{prose}</p>").text == text + "\n"


@pytest.mark.parametrize("holder", ["sourceDoc", "facsimile"])
@pytest.mark.parametrize(
    ("surface", "text"),
    [
        ("<zone>before<zone>margin</zone>after</zone>", "before\nmargin\nafter"),
        ('<zone>Mrs<lb/>Bil<lb break="no"/>lington</zone>', "Mrs\nBil-\nlington"),
        ("<line><choice><sic>teh</sic><corr>the</corr></choice> end</line>", "teh end"),
        ("<label>f. 1</label><line><zone>one</zone><zone>two</zone></line>", "one two"),
    ],
)
def test_a_transcription_on_a_surface_is_read_as_prose_is(holder, surface, text):
    assert tei("", f"<{holder}><surface>{surface}</surface></{holder}>").text == text + "\n"


def test_text_beside_a_zone_keeps_the_box_of_its_own():
    inner = '<zone ulx="5" uly="5" lrx="6" lry="6">margin</zone>'
    outer = f'<zone ulx="1" uly="1" lrx="9" lry="9">one<lb/>two{inner}three</zone>'
    reading = tei("", f"<sourceDoc><surface>{outer}</surface></sourceDoc>")
    assert reading.boxes("two\nmargin\nthree") == [(1, 1, 1, 8, 8), (1, 5, 5, 1, 1), (1, 1, 1, 8, 8)]


@pytest.mark.parametrize(
    ("graphic", "box", "size"),
    [
        ('<graphic url="a.png"/>', (1, 10, 20, 30, 5), (100, 200)),
        (
            '<zone ulx="90" uly="0" lrx="300" lry="400"><graphic url="a.png"/></zone>',
            (1, 20, 70, 30, 5),
            (210, 400),
        ),
    ],
)
def test_boxes_count_from_the_corner_of_the_image(graphic, box, size):
    zone = '<zone xml:id="z" ulx="110" uly="70" lrx="140" lry="75"/>'
    surface = f'<surface ulx="100" uly="50" lrx="200" lry="250">{graphic}{zone}</surface>'
    reading = tei('<p><lb facs="#z"/>market</p>', f"<facsimile>{surface}</facsimile>")
    assert reading.boxes("market") == [box]
    assert reading.documents[0].layout.sheets == [(1, *size, "a.png")]


@pytest.mark.parametrize(("prose", "is_warning"), [("", False), ("<p>preface</p>", True)])
def test_text_in_included_files_is_named(prose, is_warning):
    [problem] = tei(f'{prose}<include xmlns="http://www.w3.org/2001/XInclude" href="a.xml"/>').problems
    assert "xmllint --xinclude" in problem.cause
    assert problem.warning == is_warning
