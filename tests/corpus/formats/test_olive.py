import pytest
from ocr_samples import read


def olive(words):
    return read(
        f'<XMD-entity><Meta NAME="no"/><Content><Primitive><L/>{words}</Primitive></Content></XMD-entity>'
    )


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ('<W NS="y">Paris</W><W>,</W><W>le</W><L/><W>soir</W>', "Paris, le\nsoir"),
        ("<Q>l</Q><Q>'</Q><q>an</q><QW>l'an</QW><W>mil</W>", "l'an mil"),
        ("<Q>cer</Q><Q>-</Q><L/><q>veau</q><QW>cerveau</QW>", "cer-\nveau"),
        ("<Q>cer</Q></Primitive><Primitive><L/><q>veau</q><QW>cerveau</QW>", "cer-\nveau"),
    ],
)
def test_each_word_comes_once(words, text):
    reading = olive(words)
    assert (reading.text, reading.documents[0].layout.alternatives()) == (text + "\n", [])


def test_a_word_in_pieces_has_one_box_and_its_whole_may_be_another_reading():
    reading = olive('<Q BOX="10 20 30 40">rnar</Q><q BOX="30 20 70 40">ket</q><QW>market</QW>')
    assert reading.boxes("rnarket") == [(1, 10, 20, 60, 20)]
    assert reading.documents[0].layout.alternatives() == [(0, 7, "market")]
