"""What is said of scans where none is read."""

from pathlib import Path

import pytest
from ocr_samples import alto
from scan_samples import saved, small
from searching import inkgrep, write_files

from inkgrep.scans import models

IMAGE = saved(small("market"))


@pytest.mark.parametrize("flag", ["--reread", "--check-scans"])
def test_a_flag_says_how_to_install_the_extra(flag, monkeypatch):
    monkeypatch.setattr(models, "find_spec", lambda name: None)
    ran = inkgrep(flag, "market", ".")
    assert (ran.status, "pip install 'inkgrep[scans]'" in ran.errors) == (2, True)


def test_images_with_no_text_are_counted_even_beside_hits():
    write_files(Path(), {"box/a.png": IMAGE, "box/b.png": IMAGE})
    told = "inkgrep: 2 images with no text were passed over; --reread reads them\n"
    assert inkgrep("market", ".") == (1, b"", told)
    write_files(Path(), {"notes.txt": "market"})
    assert inkgrep("market", ".") == (0, b"./notes.txt:market\n", told)


@pytest.mark.parametrize(
    ("image", "text"),
    [
        ("p.png", "p.alto.xml"),
        ("images/p.png", "alto/p.xml"),
        ("jpg/p.png", "p.xml"),
        ("s-1.png", "s-1/ocr.xml"),
    ],
)
def test_an_image_with_ocr_beside_it_is_not_counted(image, text):
    write_files(Path("c"), {image: IMAGE, text: alto("market")})
    assert inkgrep("market", "c").errors == ""
