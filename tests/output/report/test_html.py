import base64
import io
import shutil
from pathlib import Path

import pytest
from lxml import html
from ocr_samples import alto, pdf
from PIL import Image, ImageDraw

from inkgrep.alignment import Step
from inkgrep.corpus.document import Box, ReadOptions
from inkgrep.errors import InkgrepError
from inkgrep.output.report import html as report
from inkgrep.pipeline.hit import Hit

MARKET = Box(1, 90, 100, 60, 20)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def hit(text="market", path="p1.xml", boxes=(), pattern="market", steps=None):
    steps = steps or (Step("match", text, text, 0),)
    return Hit(pattern, path, 1, 5, 1, text, f"the {text} opens", 4, 0, 1, steps, boxes=boxes)


def written(*hits, **settings):
    report.write_report(hits, "report.html", settings, ReadOptions())
    return html.fromstring(Path("report.html").read_bytes())


def put(path, content):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_bytes(content.encode() if isinstance(content, str) else content)


def scan(path, mode="L"):
    """Half the size of the OCR's units, and blank but for a blot where `market` stands."""
    image = Image.new("L", (500, 400), "white")
    ImageDraw.Draw(image).rectangle((45, 50, 74, 59), fill=60)
    put(path, b"")
    (
        image.convert("I").point(lambda v: v * 257).convert(mode) if mode == "I;16" else image.convert(mode)
    ).save(path)


def pictures(page):
    return [
        Image.open(io.BytesIO(base64.b64decode(src.partition(",")[2]))) for src in page.xpath("//img/@src")
    ]


def assert_all_ink_is_marked(page):
    (picture,) = pictures(page)
    red, _, blue = picture.split()
    ink = red.point(lambda level: 255 * (level < 100)).getbbox()
    mark = blue.point(lambda level: 255 * (level < 170)).getbbox()
    assert all(0 < inner - outer < 35 for inner, outer in zip(ink[:2], mark[:2], strict=True))
    assert all(0 < outer - inner < 35 for inner, outer in zip(ink[2:], mark[2:], strict=True))


def test_hits_are_grouped_by_spelling_whatever_their_case_or_line_ends():
    steps = (Step("match", "mar", "mar", 0), Step("join", "", "-\n", 0), Step("match", "ket", "ket", 0))
    page = written(hit(), hit("rnarket"), hit("MARKET"), hit("mar-\nket", steps=steps), Limit="0.5")
    assert [h2.text_content() for h2 in page.iter("h2")] == ["market 3 hits", "rnarket 1 hit"]
    assert [mark.text_content() for mark in page.iter("mark")] == ["market", "MARKET", "mar-ket", "rnarket"]
    assert page.xpath("//dl/*/text()")[:3] == ["Limit", "0.5", "Searched on"]


def test_a_report_of_no_hits_says_so():
    assert written(Pattern="market").findtext(".//h1") == "No hits"


def test_markup_in_a_corpus_path_pattern_or_setting_stays_text():
    evil = "\"></title><script>alert(1)</script><img src='x'>"
    steps = (Step("recombine", evil, evil, 1),)
    page = written(hit(evil, evil + "\udcff\x1b", pattern=evil, steps=steps), hit(), **{evil: evil})
    assert page.xpath("//script | //img") == []
    assert page.findtext(".//mark") == page.findtext(".//dd") == evil
    assert all(link.startswith("#") for link in page.xpath("//@href"))


def test_a_long_report_is_cut_fairly_and_says_so(monkeypatch):
    monkeypatch.setattr(report, "MOST_HITS", 5)
    page = written(*(hit() for _ in range(103)), hit("rnarket"))
    assert [mark.text for mark in page.iter("mark")] == ["market"] * 4 + ["rnarket"]
    assert "shows 5 of the 104 hits" in page.text_content()


def test_a_failure_leaves_the_old_report_and_no_litter(monkeypatch):
    written(hit("old"))
    old = Path("report.html").read_text()

    def full(path, data):
        path.touch()
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(InkgrepError, match=r"report\.html: cannot write the report: No space"):
        written(hit())
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("report.html", old)]


@pytest.mark.parametrize(
    ("ocr", "image", "mode"),
    [
        ("p1.xml", "p1.png", "P"),
        ("p1.alto.xml", "P1.JPG", "RGB"),
        ("p1_alto.xml", "p1.tif", "I;16"),
        ("issue/alto/p1.xml", "issue/images/p1.jp2", "L"),
        ("issue/page/p1.xml", "issue/p1.png", "RGBA"),
        ("seq-1/ocr.xml", "seq-1.tif", "1"),
        ("wow!/p1.xml", "wow!/named.png", "L"),
    ],
)
def test_the_scan_is_found_and_the_box_scaled_to_it(ocr, image, mode):
    head = r"<Description><fileName>D:\x\named.tif</fileName></Description>"
    put(ocr, alto("the market", head=head))
    scan(image, mode)
    assert_all_ink_is_marked(written(hit(path=ocr, boxes=(MARKET,))))


@pytest.mark.parametrize(("kind", "archive"), [("zip", "batch.zip"), ("gztar", "batch.tar.gz")])
def test_the_scan_is_found_inside_an_archive(kind, archive):
    put("files/1916/p1.xml", alto("the market"))
    scan("files/1916/p1.png")
    shutil.make_archive("batch", kind, "files", "1916")
    shutil.rmtree("files")
    assert_all_ink_is_marked(written(hit(path=f"{archive}!1916/p1.xml", boxes=(MARKET,))))


def test_a_pdf_is_its_own_scan():
    put("a.pdf", pdf("other words", "    market"))
    assert_all_ink_is_marked(written(hit(path="a.pdf", boxes=(Box(2, 90, 100, 60, 20),))))


def test_a_later_page_needs_a_frame_of_its_own():
    put("p1.xml", alto("other words", "the market"))
    scan("p1.png")
    later = hit(boxes=(Box(2, 90, 100, 60, 20),))
    assert pictures(written(later)) == []
    with Image.open("p1.png") as second:
        Image.new("L", (9, 9)).save("p1.tif", save_all=True, append_images=[second])
    assert_all_ink_is_marked(written(later))


def test_a_corpus_cannot_name_an_image_elsewhere(tmp_path):
    scan("private/photo.png")
    name = f"<Description><fileName>{tmp_path}/private/photo.png</fileName></Description>"
    put("corpus/p1.xml", alto("the market", head=name))
    assert pictures(written(hit(path="corpus/p1.xml", boxes=(MARKET,)))) == []


@pytest.mark.parametrize("keep", [0, 5, 100])
def test_a_bad_image_is_named_and_costs_only_its_clipping(keep):
    put("p1.xml", alto("the market"))
    scan("p1.png")
    put("p1.png", Path("p1.png").read_bytes()[:keep])
    page = written(hit(boxes=(MARKET,)))
    assert "p1.png cannot be shown" in page.text_content()
    assert page.findtext(".//mark") == "market"


@pytest.mark.parametrize(
    "limit", ["corpus.pictures.LARGEST_SCAN_PIXELS", "output.report.clippings.MOST_SECONDS"]
)
def test_a_limit_on_clipping_is_named(limit, monkeypatch):
    put("p1.xml", alto("the market"))
    scan("p1.png")
    monkeypatch.setattr(f"inkgrep.{limit}", 0)
    assert "limit of 0" in written(hit(boxes=(MARKET,))).text_content()


def test_a_box_off_the_page_or_a_vanished_file_gives_no_clipping():
    put("p1.xml", alto("the market"))
    scan("p1.png")
    assert pictures(written(hit(boxes=(Box(1, 5000, 0, 9, 9),)), hit(path="gone.xml", boxes=(MARKET,)))) == []
