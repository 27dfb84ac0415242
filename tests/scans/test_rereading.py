"""--reread, with the real recogniser."""

import gzip
import io
import random
import re
import tarfile
from pathlib import Path

import pypdfium2
import pytest
from corpus.files import zipped
from ocr_samples import WRITERS, alto, alto_file, alto_lines, hocr, pdf, placed, string
from PIL import Image
from programs import needs
from scan_samples import MISREAD, PRINTED, SCALE, box_of, drawn, is_near, needs_extra, saved, small
from searching import inkgrep, write_files

import inkgrep as library
from inkgrep.scans import models, tesseract

pytestmark = [needs_extra, pytest.mark.usefixtures("shared_readings")]


def put(files):
    write_files(Path(), files)


def hits(pattern, *arguments):
    ran = inkgrep("--reread", "--json", pattern, *arguments or ["."])
    assert not ran.errors
    return ran.hits


@pytest.fixture
def page():
    put({"p.xml": alto(MISREAD), "p.png": saved(drawn())})


@pytest.mark.parametrize("format", WRITERS)
def test_a_destroyed_word_is_found_once_at_the_files_own_line_and_box(format):
    put({"p.ocr": WRITERS[format](MISREAD), "p.png": saved(drawn())})
    assert inkgrep("Pemberton", ".") == (1, b"", "")
    [hit] = hits("Pemberton")
    assert (hit["path"], hit["page"], hit["line"], hit["column"]) == ("./p.ocr", 1, 4, 30)
    assert (hit["text"], hit["context"], hit["reread"]) == ("Pemberton", PRINTED.splitlines()[3], True)
    assert [list(box.values())[1:] for box in hit["boxes"]] == [box_of("Pemberton")]


def test_the_new_reading_is_printed_counted_and_explained(page):
    assert inkgrep("--reread", "-hn", "Pemberton", ".").lines == [
        "4:zx%kq, who came with General Pemberton from the"
    ]
    both = inkgrep("--reread", "-ho", "--sort", "file", "-e", "Pemberton", "-e", "came", "p.xml")
    assert both.lines == ["came", "Pemberton"]
    assert inkgrep("--reread", "-c", "Pemberton", "p.xml").lines == ["1"]
    assert len(inkgrep("--reread", "-v", "Pemberton", "p.xml").lines) == 4
    assert inkgrep("--reread", "-h", "--inexact", "-e", "company", "-e", "mayor", "p.xml").lines == [
        "the largest company that the town has seen. The"
    ]
    assert b"only the new reading" in inkgrep("--reread", "--explain", "Pemberton", "p.xml").output
    assert inkgrep("--reread", "--csv", "Pemberton", "p.xml").lines[1].endswith('"true"')


def test_a_hit_in_both_texts_stands_once_and_is_surer(page):
    [plain] = inkgrep("--json", "-w", "--top", "1", "Billington", "p.xml").hits
    [hit] = [hit for hit in hits("Billington") if hit["line"] == 1]
    assert (hit["text"], hit["reread"]) == ("Billingtou", False)
    assert plain["score"] < hit["score"] < 1
    assert [hit["score"] for hit in hits("mayor")] == [1]


@pytest.mark.parametrize(
    ("pattern", "lines"), [("Hampshire", (3, 4)), ("Pemberton from the harbour", (4, 5))]
)
def test_words_and_phrases_run_over_line_ends(page, pattern, lines):
    [hit] = hits(pattern)
    assert ((hit["line"], hit["end_line"]), len(hit["boxes"])) == (lines, 2)


def test_a_condition_may_be_met_by_the_new_reading(page):
    assert inkgrep("mayor", "--and", "Pemberton", ".").status == 1
    assert inkgrep("--reread", "mayor", "--and", "Pemberton", ".").status == 0


def test_a_line_that_the_file_lacks_is_searched_and_moves_no_other():
    lines = MISREAD.splitlines()
    put({"p.hocr": hocr("\n".join([*lines[:3], "", lines[4]])), "p.png": saved(drawn())})
    [hit] = hits("Pemberton")
    assert is_near(hit["boxes"][0], box_of("Pemberton"))
    assert [hit["line"] for hit in hits("Doctor")] == [4]


def test_what_an_excerpt_leaves_out_is_told_of_and_can_be_shown():
    put({"p.xml": alto("\n".join(MISREAD.splitlines()[:3])), "p.png": saved(drawn())})
    status, _, errors = inkgrep("--reread", "Pemberton", "p.xml")
    assert (status, "1 match stands on a part of the scan" in errors) == (1, True)
    assert len(hits("Pemberton", *re.search(r"--min-score \S+", errors)[0].split(), "p.xml")) == 1


def test_with_only_the_boxes_of_lines_the_letters_tell_the_place():
    rows = [string(" ".join(w for w, *_ in line), 50, line[0][2], 10 * len(text), 20)
            for line, text in zip(placed(MISREAD), MISREAD.splitlines(), strict=True)]  # fmt: skip
    put({"p.xml": alto_file(alto_lines(*rows)), "p.png": saved(drawn())})
    assert [(hit["line"], hit["column"]) for hit in hits("Pemberton")] == [(4, 30)]
    assert len(hits("the", "-w", "p.xml")) == len(re.findall(r"(?i)\bthe\b", PRINTED))


def test_a_page_size_in_other_units_than_the_boxes_does_not_mislead():
    wrong = alto(MISREAD).replace('WIDTH="1000" HEIGHT="800"', 'WIDTH="3000" HEIGHT="2400"')
    put({"p.xml": wrong, "p.png": saved(drawn())})
    assert [hit["line"] for hit in hits("Pemberton")] == [4]
    assert len(hits("mayor")) == 1


def tarred(files):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return gzip.compress(file.getvalue())


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_scans_in_an_archive_are_read_with_their_text_or_alone(pack):
    alone = saved(small(f"General Pemberton {pack.__name__}"))
    put({"a": pack({"images/p.png": saved(drawn()), "alto/p.xml": alto(MISREAD).encode(), "q.png": alone})})
    assert sorted(hit["path"] for hit in hits("Pemberton", "a")) == ["a!alto/p.xml", "a!q.png"]
    assert "1 image with no text was passed over" in inkgrep("Pemberton", "a").errors


@pytest.mark.parametrize("format", ["JPEG", "TIFF", "JPEG2000"])
def test_an_image_with_no_text_is_read_and_has_boxes_in_pixels(format):
    put({"scan": saved(small("General Pemberton came"), format)})
    [hit] = hits("Pemberton", "scan")
    assert (hit["score"], hit["context"], hit["reread"]) == (1, "General Pemberton came", True)
    assert is_near(hit["boxes"][0], box_of("Pemberton", "General Pemberton came"), SCALE)


def test_each_page_of_a_tiff_is_read_and_clipped():
    put({"s.tif": saved(small("nobody came today"), "TIFF", small("General Pemberton came"))})
    assert [hit["page"] for hit in hits("Pemberton")] == [2]
    assert inkgrep("--reread", "--html", "r.html", "Pemberton", "s.tif").status == 0
    assert Path("r.html").read_text().count("<img ") == 1


@pytest.mark.parametrize("degrees", [3, 90, 180, 270])
def test_a_page_that_is_turned_is_read(degrees):
    upright = drawn().crop((0, 100, 1200, 600))
    put({"p.png": saved(upright.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor="white"))})
    assert [hit["line"] for hit in hits("Colonel Hampshire")] == [3]


def test_columns_are_read_one_after_the_other_under_their_headline():
    sheet = Image.new("L", (2040, 720), "white")
    column = drawn().crop((80, 190, 1060, 490))
    for left, top in (20, 100), (20, 400), (1010, 100):
        sheet.paste(column, (left, top))
    sheet.paste(drawn("and there the second column ends at last").crop((80, 190, 1060, 250)), (1010, 400))
    sheet.paste(drawn("GREAT CONCERT").crop((90, 195, 370, 245)).resize((560, 100)), (740, 0))
    put({"p.png": saved(sheet)})
    assert [hit["line"] for hit in hits("GREAT CONCERT")] == [1]
    assert sorted(hit["line"] for hit in hits("Colonel Hampshire")) == [4, 9, 14]
    assert [hit["line"] for hit in hits("second column")] == [17]


def scanned_pdf(text_layer=None):
    """Its scan lies over its text."""
    document = pypdfium2.PdfDocument(pdf(*text_layer or [""]))
    for page in document:
        image = pypdfium2.PdfImage.new(document)
        image.load_jpeg(io.BytesIO(saved(drawn(), "JPEG")), inline=True)
        image.set_matrix(pypdfium2.PdfMatrix().scale(1000, 800))
        page.insert_obj(image)
        page.gen_content()
    return document


def written(document):
    document.save(file := io.BytesIO())
    return file.getvalue()


def test_a_pdf_is_its_own_scan_with_a_text_layer_or_without():
    put({"both.pdf": written(scanned_pdf([MISREAD, ""])), "bare.pdf": written(scanned_pdf())})
    assert inkgrep("Pemberton", ".").errors.count("--reread") == 2
    found = sorted((hit["path"], hit["page"], hit["line"]) for hit in hits("Pemberton"))
    assert found == [("./bare.pdf", 1, 4), ("./both.pdf", 1, 4), ("./both.pdf", 2, 9)]
    assert all(is_near(hit["boxes"][0], box_of("Pemberton")) for hit in hits("Pemberton"))


def test_a_pdf_that_is_shown_on_its_side_has_its_boxes_as_shown():
    document = scanned_pdf([MISREAD])
    document[0].set_rotation(90)
    put({"p.pdf": written(document)})
    [hit], (x, y, width, height) = hits("Pemberton"), box_of("Pemberton")
    assert hit["line"] == 4
    assert is_near(hit["boxes"][0], (800 - y - height, x, height, width))


@pytest.mark.parametrize("keep", [3, 40, 3000])
def test_a_damaged_image_is_named_and_the_text_is_searched(keep):
    put({"p.xml": alto(MISREAD), "p.png": saved(drawn())[:keep]})
    ran = inkgrep("--reread", "-c", "mayor", "p.xml")
    assert (ran.status, ran.lines, ran.errors.count("p.png: the scan cannot be read")) == (2, ["1"], 1)


def test_a_huge_image_is_named_with_the_limit(monkeypatch):
    monkeypatch.setattr("inkgrep.corpus.pictures.LARGEST_SCAN_PIXELS", 1000)
    put({"p.xml": alto(MISREAD), "p.png": saved(small("unread"))})
    ran = inkgrep("--reread", "-c", "mayor", "p.xml")
    assert (ran.lines, "p.png: the scan cannot be read: past the limit of 1,000" in ran.errors) == (
        ["1"],
        True,
    )


def test_a_missing_image_is_named_and_plain_text_is_not():
    put({"p.hocr": hocr(MISREAD).replace("bbox 0 0", 'image "lost.tif"; bbox 0 0'), "q.txt": "mayor"})
    ran = inkgrep("--reread", "-l", "mayor", ".")
    assert (ran.status, len(ran.lines)) == (0, 2)
    assert ran.errors == "inkgrep: ./p.hocr: its scan, lost.tif, was not found\n"


def test_a_piped_scan_is_refused_aloud():
    ran = inkgrep("--reread", "Pemberton", stdin=saved(drawn()))
    assert (ran.status, "name the file" in ran.errors) == (2, True)


def test_python_has_the_same_hits(page):
    [hit] = library.search("Pemberton", ".", reread=True, width=1, images=True)
    assert (hit.text, hit.reread, hit.left, hit.right, hit.image) == (
        "Pemberton",
        True,
        "General",
        "from",
        "./p.png",
    )
    assert [variant.text for variant in library.variants("Pemberton", ".", reread=True)] == ["Pemberton"]


def test_a_model_of_the_users_own_is_used_and_a_bad_one_is_refused():
    put({"s.png": saved(small("General Pemberton came")), "bad.onnx": "no model"})
    assert len(hits("Pemberton", "--ocr-model", models.packaged(models.RECOGNISER), "s.png")) == 1
    for model, cause in [
        ("bad.onnx", "not an ONNX model"),
        ("gone.onnx", "no such model"),
        (models.packaged(models.DETECTOR), "not a PaddleOCR recognition model"),
    ]:
        ran = inkgrep("--reread", "--ocr-model", model, "Pemberton", "s.png")
        assert (ran.status, cause in ran.errors) == (2, True)


@needs("tesseract")
def test_tesseract_reads_when_asked(page):
    assert [hit["line"] for hit in hits("Pemberton", "--ocr-model", "tesseract:eng", "p.xml")] == [4]
    assert "lacks the language 'xyz'" in inkgrep("--reread", "--ocr-model", "tesseract:xyz", "a", ".").errors


def test_a_script_that_the_model_lacks_goes_to_tesseract_or_is_named(monkeypatch):
    monkeypatch.setattr(tesseract, "languages", lambda: ("eng", "ukr"))
    assert models.for_script(models.other_script("Москва и Петербургъ, No 5")) == "tesseract:ukr"
    assert models.for_script(models.other_script("Zürich 日本")) == ""
    put({"p.xml": alto("שלום עולם"), "p.png": saved(drawn())})
    ran = inkgrep("--reread", "-c", "שלום", "p.xml")
    assert (ran.lines, "Hebrew needs Tesseract, with the language heb" in ran.errors) == (["1"], True)


@pytest.mark.parametrize("times", [4, 9])
def test_a_headline_far_larger_than_the_text_is_read_once(times):
    sheet = Image.new("L", (2800, 1100), "white")
    for left in (20, 1400):
        sheet.paste(drawn().crop((80, 190, 1060, 490)), (left, 700))
    sheet.paste(
        drawn("GREAT CONCERT").crop((90, 195, 370, 245)).resize((280 * times, 50 * times)), (100, 100)
    )
    put({"p.png": saved(sheet)})
    assert [hit["line"] for hit in hits("GREAT CONCERT")] == [hit["line"] for hit in hits("CONCERT")] == [1]


def test_images_that_hold_no_type_give_no_hit_and_no_error():
    chance = random.Random(0)
    pictures = [Image.new("L", size, "white") for size in [(1, 1), (3, 900), (40_000, 20), (300, 300)]]
    pictures += [Image.new(mode, (90, 60)) for mode in ("1", "RGBA", "I;16", "P")]
    pictures.append(Image.frombytes("L", (200, 200), chance.randbytes(40_000)))
    put({f"{number}.png": saved(picture) for number, picture in enumerate(pictures)})
    assert inkgrep("--reread", "Pemberton", ".") == (1, b"", "")
