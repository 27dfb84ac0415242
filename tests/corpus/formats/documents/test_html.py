import pytest
from ocr_samples import read

from inkgrep.corpus.formats.documents import events, prose


def html(body):
    return read(f"<!DOCTYPE html><html><body>{body}</body></html>")


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("<p>the\n <b>mar</b>ket<p>caf&eacute; &#233;<br>B&O", "the market\ncafé é\nB&O"),
        ("<td>one<td>two<li>three</li>four", "one\ntwo\nthree\nfour"),
        ("a<script>b('</p>')</script><style>c</style><!-- d --><template><p>e</template> f", "a f"),
        ("rail-\n way, <i>tram-</i>\nway", "rail-\nway, tram-\nway"),
        ("<pre>one\ntwo</pre>three\nfour", "one\ntwo\nthree four"),
        ("<p><img alt='T'>he <img alt='A cart'> market</p>", "The market\nA cart"),
        ("<p>Bell<a role='doc-noteref'>1</a> sang</p>", "Bell sang\n1"),
        ("<p>Bell<img alt='X'> sang<p><img alt='S'>he", "Bell sang\nX\nShe"),
        ("<ruby>漢<rp>(<rt>kan<rp>)</ruby> sang", "漢 sang\nkan"),
        ("<template shadowrootmode='open'><p>market</template>", "market"),
        ("<p>Bell<sup>12</sup> on the 2<sup>nd</sup>", "Bell¹² on the 2nd"),
        ("<input value='Bell'><input type='hidden' value='x'>", "Bell"),
        ("<![CDATA[market]]>", "market"),
        ("one</body></html><p>two", "one\ntwo"),
        ("<font>" * 1000 + "market", "market"),
    ],
)
def test_gives_what_a_browser_shows(body, text):
    reading = html(body)
    assert (reading.format, reading.text, reading.problems) == ("html", text + "\n", [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
def test_any_encoding_reads_alike(encoding):
    assert read(f'<html><meta charset="{encoding}"><title>Правда</title>'.encode(encoding)).text == "Правда\n"


@pytest.mark.parametrize(
    ("label", "encoding", "text"),
    [
        ("gb2312", "gb18030", "朱镕基€"),
        ("windows-874", "cp874", "กรุงเทพ"),
        ("x-sjis", "cp932", "髙橋"),
        ("ks_c_5601-1987", "cp949", "똠방"),
        ("iso-8859-9", "cp1254", "“Işık”"),
        ("cp850", "cp850", "Müller"),
    ],
)
def test_a_charsets_label_means_what_it_does_to_a_browser(label, encoding, text):
    assert read(f'<html><meta charset="{label}"><p>{text}'.encode(encoding)).text == text + "\n"


def test_marks_of_printed_pages_are_counted_and_do_not_part_a_phrase():
    reading = html("<p><span class='pagenum'>7</span>the <span epub:type='pagebreak'>8</span>market</p>")
    assert reading.text == "the\nmarket\n7\n8\n"
    assert [reading.place(word) for word in ("the", "market")] == [(1, ()), (2, ())]


def test_nesting_past_the_limit_is_named():
    reading = html("<p>market</p>" + "<div>" * (events.DEEPEST_HTML + 1))
    assert reading.text == "market\n"
    assert "depth limit" in reading.causes


def test_tiny_pieces_give_the_same_words(monkeypatch):
    body = "<p>the old rail-\nway caf&eacute;<a class='noteref'>1</a> opens</p>" * 20
    expected = html(body).text.split()
    monkeypatch.setattr(events, "_STEP", 3)
    monkeypatch.setattr(prose, "_LONGEST_LINE", 5)
    monkeypatch.setattr(prose, "_MOST_LINES", 2)
    assert html(body).text.split() == expected
