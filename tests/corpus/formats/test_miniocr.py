import pytest
from ocr_samples import read


def miniocr(line, page='wh="1000 800"'):
    return read(f'<ocr><p/><p {page}><b><l>{line}</l><l><w x="1 1 1 1">opens</w></l></b></p></ocr>')


@pytest.mark.parametrize(
    ("position", "page", "box", "size"),
    [
        ("100 80 50 20", 'wh="1000 800"', (100, 80, 50, 20), (1000, 800)),
        (".1 .1 .05 .025", 'wh="1000 800"', (100, 80, 50, 20), (1000, 800)),
        (".1 .1 .05 .025", "", (0.1, 0.1, 0.05, 0.025), (1, 1)),
    ],
)
def test_boxes_are_in_pixels_or_shares_of_the_page(position, page, box, size):
    reading = miniocr(f'<w>the</w> <w x="{position}">market</w><w>,</w>', page)
    assert (reading.format, reading.text) == ("miniocr", "the market,\nopens\n")
    assert reading.boxes("market") == [(2, *box)]
    assert reading.documents[0].layout.sheets[1][1:3] == size


def test_words_need_no_spaces_and_may_have_other_readings():
    reading = miniocr("<w>the</w><w>rnarket⇿market</w>")
    assert reading.text == "the rnarket\nopens\n"
    assert reading.documents[0].layout.alternatives() == [(4, 11, "market")]


def test_text_outside_the_words_is_kept():
    reading = miniocr('Mrs <w x="1 2 3 4">Bell</w> sang</l>loose<l>no words')
    assert (reading.text, reading.boxes("Mrs Bell")) == (
        "Mrs Bell sang\nloose\nno words\nopens\n",
        [(2, 1, 2, 3, 4)],
    )
