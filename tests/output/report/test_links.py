from pathlib import Path

import pytest
from corpus.files import zipped
from lxml import html
from ocr_samples import alto, pdf
from PIL import Image
from searching import inkgrep, write_files

import inkgrep as library


@pytest.fixture(autouse=True)
def papers(tmp_path, monkeypatch):
    write_files(tmp_path, {"ocr/p 1.xml": alto("the market"), "ocr/bare.txt": "market\n", "out/.keep": ""})
    Image.new("L", (500, 400), "white").save(tmp_path / "ocr/p 1.png")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def report(*arguments):
    inkgrep("--html", "out/r.html", *arguments)
    return html.fromstring(Path("out/r.html").read_bytes())


def test_a_clipping_leads_to_its_scan_and_a_hit_to_its_source():
    page = report("market", "ocr/p 1.xml")
    assert page.xpath("//a[img]/@href") == ["./../ocr/p%201.png"]
    assert page.xpath("//p[@class='place']/a/@href") == ["./../ocr/p%201.xml"]


def test_a_pdf_opens_at_its_page_and_a_member_leads_to_its_archive(papers):
    write_files(
        papers, {"a.pdf": pdf("other", "market"), 'out/javascript:"x.zip': zipped({"m.txt": b"market"})}
    )
    links = report("market", "a.pdf", 'out/javascript:"x.zip').xpath("//article//a/@href")
    assert links == ["./../a.pdf#page=2", "./../a.pdf#page=2", "./javascript%3A%22x.zip"]


def test_a_pattern_with_no_hits_has_its_row():
    for patterns in (["-e", "market", "-e", "<harbour>"], ["<harbour>"]):
        row = report(*patterns, "ocr").xpath("//tr[@class='missing']/td/text()")
        assert row == ["not found", "<harbour>", "0"]


@pytest.mark.parametrize("local_score", [False, True])
def test_json_and_python_can_give_the_path_of_the_scan(local_score):
    hits = inkgrep("--json", "--images", *["--local-score"] * local_score, "market", "ocr").hits
    assert [hit["image"] for hit in hits] == [None, "ocr/p 1.png"]
    assert [hit.image for hit in library.search("market", "ocr", images=True)] == [None, "ocr/p 1.png"]
    assert "image" not in inkgrep("--json", "market", "ocr").hits[0]
