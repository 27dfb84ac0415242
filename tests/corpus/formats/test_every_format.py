"""What holds for every format that has pages."""

import codecs
import contextlib
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ocr_samples import PAGE_SIZE, WRITERS, XML_WRITERS, Reading, pdf, read

from inkgrep.corpus import formats
from inkgrep.corpus.document import DamagedError, Document, Problem, ReadOptions
from inkgrep.corpus.formats import assembly, markup
from inkgrep.corpus.formats.layout import Layout

FIRST = 'Café Müller sold "wheat" & <rye>\nby the rail-\nway to the\n'
SECOND = "town council\n"
every_format = pytest.mark.parametrize("format", WRITERS)


@pytest.fixture(params=["whole", "piecemeal"])
def either_way(request, monkeypatch):
    if request.param == "piecemeal":
        monkeypatch.setattr(markup, "PARSED_WHOLE", 100)
        monkeypatch.setattr(assembly, "BLOCK_SIZE", 37)


@every_format
def test_gives_running_text_pages_and_boxes(format, either_way):
    reading = read(WRITERS[format](FIRST, "", SECOND))
    assert (reading.format, reading.text, reading.problems) == (format, FIRST + SECOND, [])
    assert reading.boxes("üll") == [(1, 100, 100, 60, 20)]
    assert reading.boxes("er so") == [(1, 100, 100, 110, 20)]
    assert reading.boxes("rail-\nway") == [(1, 120, 130, 50, 20), (1, 50, 160, 30, 20)]
    assert reading.boxes("the\ntown") == [(1, 120, 160, 30, 20), (3, 50, 100, 40, 20)]
    assert [reading.place(words)[0] for words in ("the\ntown", "town")] == [1, 3]
    assert reading.documents[0].layout.sheets[0][1:3] == PAGE_SIZE


@every_format
def test_a_blank_page_is_no_error(format):
    reading = read(WRITERS[format](""))
    assert (reading.texts, reading.problems) == ([""], [])


@every_format
@pytest.mark.parametrize(
    ("mark", "encoding", "declared"),
    [
        (codecs.BOM_UTF8, "utf-8", "UTF-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "UTF-16"),
        (codecs.BOM_UTF16_BE, "utf-16-be", "UTF-8"),
        (b"", "utf-16-le", "UTF-16"),
        (b"", "cp1252", "ISO-8859-1"),
        (b"", "cp1252", "UTF-8"),
        (b"", "utf-8", "ISO-8859-1"),
        (b"", "utf-8", "UTF-16"),
        (b"", "utf-8", "no-such-encoding"),
        (b"\r\n", "utf-8", "UTF-8"),
    ],
)
def test_the_encoding_makes_no_difference_even_if_wrongly_declared(format, mark, encoding, declared):
    content = WRITERS[format](FIRST).replace("UTF-8", declared).replace("\n", "\r\n")
    reading = read(mark + content.encode(encoding))
    assert reading.text == FIRST
    assert all(problem.warning for problem in reading.problems)


@pytest.mark.parametrize("format", [*XML_WRITERS, "hocr"])
def test_a_declared_or_chosen_code_page_is_believed(format):
    content = WRITERS[format]("Plzeň")
    assert read(content.replace("UTF-8", "ISO-8859-2").encode("iso8859-2")).text == "Plzeň\n"
    assert read(content.encode("cp852"), encoding="cp852").text == "Plzeň\n"


@every_format
def test_doubly_encoded_text_is_mended(format):
    reading = read(WRITERS[format]("la poesÃ\u00ada artifiÂ¬\nciosa"))
    assert reading.text == "la poesía artifi¬\nciosa\n"
    assert reading.boxes("poesía") == [(1, 80, 100, 70, 20)]
    assert read(WRITERS[format]("«IRMÃ» é")).text == "«IRMÃ» é\n"


@every_format
def test_a_truncated_file_keeps_its_text_and_is_named(format, either_way):
    content = WRITERS[format](FIRST, SECOND + "lost words")
    reading = read(content[: content.index("lost") - 12])
    assert reading.text.startswith(FIRST + SECOND)
    assert "truncated" in reading.causes
    assert not any(problem.warning for problem in reading.problems)


@every_format
def test_damage_to_the_container_keeps_the_text_before_it(format):
    class Breaking(io.BytesIO):
        def read1(self, size):
            if data := super().read1(size):
                return data
            raise DamagedError("bad checksum")

    items = list(formats.read(format, "a.gz", Breaking(WRITERS[format](FIRST).encode()), ReadOptions()))
    assert items[0] == Problem("a.gz", "bad checksum")
    assert Reading(format, items[1:], []).text == FIRST


@every_format
def test_the_stored_layout_places_every_span_alike(format):
    reading = read(WRITERS[format](FIRST, SECOND))
    layout = reading.documents[0].layout
    stored = Layout.from_bytes(layout.to_bytes())
    assert stored.sheets == layout.sheets
    for start in range(len(reading.text.encode())):
        for length in (1, 7, 30):
            assert stored.place(start, start + length) == layout.place(start, start + length)


@pytest.mark.parametrize("data", [b"", b"\x02later", b"\x01not zlib"])
def test_a_damaged_stored_layout_is_refused(data):
    with pytest.raises(DamagedError, match="stored layout"):
        Layout.from_bytes(data)


@every_format
@pytest.mark.parametrize("number", ["nan", "inf", "1e99", "", "x"])
def test_a_senseless_coordinate_costs_only_its_box(format, number):
    reading = read(WRITERS[format]("wheat").replace("50", number))
    assert (reading.text, reading.boxes("wheat")) == ("wheat\n", [])


@pytest.mark.parametrize("format", [*WRITERS, "pdf"])
@settings(max_examples=40)
@given(edits=st.lists(st.tuples(st.integers(0, 3000), st.integers(0, 30), st.binary(max_size=4)), max_size=4))
def test_any_damage_gives_clean_text_or_a_problem(format, edits):
    data = bytearray(pdf(SECOND) if format == "pdf" else WRITERS[format](FIRST, SECOND).encode())
    for at, length, new in edits:
        data[at % len(data) : at % len(data) + length] = new
    with contextlib.closing(io.BytesIO(data)) as stream:
        items = list(formats.read(format, "page", stream, ReadOptions()))
    assert items
    for item in items:
        if isinstance(item, Document):
            assert "\r" not in b"".join(item.chunks).decode()
            assert Layout.from_bytes(item.layout.to_bytes()).place(0, 999) == item.layout.place(0, 999)
