from concurrent.futures import ThreadPoolExecutor

import pytest
from ocr_samples import pdf, read
from pdf_samples import drawn, shown, stream

from inkgrep.corpus.formats import assembly

TEXT = "by the rail-\nway to the\n"


def test_gives_the_text_layer_with_pages_and_boxes():
    reading = read(pdf(TEXT, "town council"))
    assert (reading.text, reading.problems) == (TEXT + "town council\n", [])
    assert reading.boxes("council") == [pytest.approx((2, 100, 100, 70, 20), abs=4)]
    assert len(reading.boxes("rail-\nway")) == 2


@pytest.mark.parametrize(
    ("keys", "box"),
    [
        ("/CropBox[20 0 1000 750]", (30, 50, 50, 20)),
        ("/Rotate 90", (680, 50, 20, 50)),
        ("/Rotate 180", (900, 680, 50, 20)),
        ("/Rotate 270", (100, 900, 20, 50)),
    ],
)
def test_boxes_and_lines_are_those_of_the_page_as_shown(keys, box):
    reading = read(pdf("wheat and rye", page_keys=keys))
    assert reading.text == "wheat and rye\n"
    assert reading.boxes("wheat") == [pytest.approx((1, *box), abs=4)]


def test_lines_that_pdfium_runs_together_are_parted():
    tight = pdf("a long rail- ) Tj 0 -7 Td (way bill")
    assert read(tight).text == "a long rail-\nway bill\n"


@pytest.mark.parametrize("matrix", ["0 1 -1 0 800 0", "-1 0 0 -1 1000 800"])
def test_sideways_text_keeps_its_lines(matrix):
    lines = f") Tj ET {matrix} cm BT /F 16.667 Tf 50 400 Td (a long rail- ) Tj 0 -7 Td (way bill"
    assert read(pdf(lines)).text == "a long rail-\nway bill\n"


def test_a_missing_text_layer_is_named():
    assert [(p.cause, p.warning) for p in read(pdf("")).problems] == [
        ("the PDF has no text layer; --reread reads its scans", False)
    ]
    assert [(p.cause, p.warning) for p in read(pdf(TEXT, "")).problems] == [
        ("no text layer on 1 of the PDF's 2 pages, first on page 2; --reread reads them", True)
    ]


def test_an_encrypted_pdf_is_named():
    lock = f"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>"
    assert "encrypted" in read(pdf(TEXT, trailer=lock)).causes


def test_a_truncated_pdf_is_named():
    assert "truncated or damaged" in read(pdf(TEXT)[:200]).causes


def test_a_pdf_too_large_to_hold_is_refused_by_name(monkeypatch):
    monkeypatch.setattr(assembly, "LARGEST_IN_MEMORY", 100)
    assert "past the limit" in read(pdf(TEXT)).causes


def test_many_threads_read_alike():
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(lambda _: read(pdf(*[TEXT] * 5)).text, range(40))) == {TEXT * 5}


def text_of(*arguments, **keywords):
    reading = read(drawn(*arguments, **keywords))
    assert reading.problems == []
    return reading.text


def test_a_word_of_one_invisible_letter_is_kept():
    words = [shown(word, x, font="Blank") for word, x in [("J", 50), ("1", 70), ("Smith", 90)]]
    assert text_of("".join(words)) == "J 1 Smith\n"


@pytest.mark.parametrize("matrix", [None, "1 0 0 1 0 0", "0.001 0 0 0.001 0 0", "0 2 -2 0 5 5"])
def test_readings_on_one_spot_stay_apart_even_inside_a_form(matrix):
    content = shown("also", 50) + shown("took", 100) + shown("tool", 100, 699) + shown("it", 150)
    if matrix is None:
        assert text_of(content) == "also took tool it\n"
    else:
        scale = 1000 if "0.001" in matrix else 0.5
        form = stream(f"{scale} 0 0 {scale} 0 0 cm {content}", "/Subtype/Form/BBox[0 0 1000000 1000000]")
        assert (
            text_of(f"1 0 0 1 {800 * ('-' in matrix)} 0 cm {matrix} cm /X Do", [form])
            == "also took tool it\n"
        )


def test_every_word_keeps_its_box_wherever_it_was_moved():
    reading = read(drawn("".join(shown(f"w{number:02}", 10 + 40 * number) for number in range(20))))
    for number in range(20):
        assert reading.boxes(f"w{number:02}") == [pytest.approx((1, 10 + 40 * number, 86, 30, 18), abs=4)]


def test_letters_that_are_drawn_one_by_one_make_words():
    letters = [shown(letter, 50 + 10 * at) for at, letter in enumerate("a well-known mill") if letter != " "]
    assert text_of("".join(letters)) == "a well-known mill\n"


@pytest.mark.parametrize("pieces", [["the mill"], ["the ", "mill"], list("the mill")])
def test_text_that_is_drawn_twice_to_look_bold_comes_once(pieces):
    content, x = "", 50
    for piece in pieces:
        content += shown(piece, x) + shown(piece, x + 0.3)
        x += 10 * len(piece)
    assert text_of(content) == "the mill\n"


WORDS = ["שלום", "1916", "לכל", "העיר"]


@pytest.mark.parametrize("way", ["visual", "words from the right", "letters from the right", "mirrored"])
def test_right_to_left_text_comes_as_it_is_read_however_it_is_stored(way):
    content = shown(" ".join(word if word.isdigit() else word[::-1] for word in WORDS[::-1]), 300)
    if way != "visual":
        content, right = "", 500
        for word in WORDS:
            if word.isdigit():
                content += shown(word, right - 40)
            elif way == "mirrored":
                content += shown(word, right, across=-1)
            elif way == "letters from the right":
                content += "".join(shown(letter, right - 10 * at) for at, letter in enumerate(word, 1))
            else:
                content += shown(word[::-1], right - 10 * len(word))
            right -= 10 * len(word) + 10
    assert text_of(content) == " ".join(WORDS) + "\n"


@pytest.mark.parametrize(
    ("visual", "logical"),
    [
        (".ריעה New York לכל םולש", "שלום לכל New York העיר."),
        ("the word ריעה םולש means peace", "the word שלום העיר means peace"),
        ("ل~خ", "خلال"),
    ],
)
def test_other_scripts_and_ligatures_keep_their_own_order(visual, logical):
    assert text_of(shown(visual, 50)) == logical + "\n"


def test_words_that_an_engine_drew_from_the_left_are_not_spelt_backwards():
    assert text_of(shown("שלום", 200) + shown("היום", 100)) == "שלום היום\n"


def test_slanted_letters_that_are_drawn_one_by_one_make_words():
    letters = [shown(letter, 50 + 10 * at, 100) for at, letter in enumerate("corn market") if letter != " "]
    assert text_of("0.866 0.5 -0.5 0.866 200 0 cm " + "".join(letters)) == "corn market\n"


def test_letters_with_vowel_points_stay_in_their_word():
    """A browser draws the point first, and spells out the whole cluster."""
    content = ""
    for at, letter in enumerate("שלו"):
        cluster, x = (letter + "\u05b8").encode("utf-16-be").hex(), 100 - 10 * at
        content += f"/Span<</ActualText<feff{cluster}>>>BDC {shown('.', x, 696)}{shown(letter, x)}EMC "
    assert text_of(content + shown("ם", 70)) == "שָלָוָם\n"


def test_a_mark_that_is_drawn_by_itself_does_not_part_its_word():
    """As Word draws them: over the letter, and not after it."""
    assert text_of(shown("ole", 50) + shown("\u0301", 70) + shown("s", 80)) == "ole\u0301s\n"
    for x, expected in (99, "שלָום"), (79, "שלוםָ"):
        assert text_of(shown("\u05b8", x) + shown("םולש", 80)) == expected + "\n"


def test_a_column_of_vertical_writing_is_one_line():
    assert text_of("".join(shown(sign, 50, 700 - 17 * at) for at, sign in enumerate("日本日"))) == "日本日\n"


def test_what_was_typed_into_a_form_is_text():
    reading = read(
        drawn(
            shown("Name:", 50),
            [
                "<</Type/Annot/Subtype/Widget/Parent 11 0 R/Rect[120 690 300 710]>>",
                "<</FT/Tx/T(name)/V(Mrs Billington)/Kids[10 0 R]>>",
                "<</Type/Annot/Subtype/Widget/FT/Btn/T(box)/V/Yes/Rect[0 0 9 9]>>",
                "<</Type/Annot/Subtype/FreeText/Contents(two\\rlines)/Rect[0 0 9 9]>>",
            ],
            page_keys="/Annots[10 0 R 12 0 R 13 0 R]",
            catalog_keys="/AcroForm<</Fields[11 0 R 12 0 R]>>",
        )
    )
    assert reading.text == "Name:\nMrs Billington\ntwo\nlines\n"
    assert reading.boxes("Billington") == [(1, 120, 90, 180, 20)]


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (
            r"BT /F 16.667 Tf 50 700 Td [(M\310) 600 (uller Franc) 600 (\313ois Mart\302) 600 (\365n)] TJ ET",
            "Müller François Martín",
        ),
        (shown("\xc2", 50, 704) + shown("Emile", 50), "Émile"),
        (shown("Mu", 50) + shown("\xc8", 60) + shown("ller", 70), "Müller"),
        (shown("a^b \xc8u", 50), "a^b ¨u"),
    ],
)
def test_an_accent_that_is_drawn_on_a_letter_joins_it(content, text):
    """The codes are those of Adobe's standard encoding."""
    assert text_of(content) == text + "\n"


@pytest.mark.parametrize("up", [1, -1])
def test_a_type_3_font_may_be_scaled_and_turned_over_by_its_own_matrix(up):
    box = f"0 {min(60 * up, 0)} 50 {max(60 * up, 0)}"
    glyph = stream(f"50 0 {box} d1 0 0 50 {60 * up} re f")
    font = (
        f"<</Type/Font/Subtype/Type3/FontMatrix[1 0 0 {up} 0 0]/FontBBox[{box}]/Widths[50 50]"
        "/CharProcs<</a 11 0 R/b 11 0 R>>/Encoding<</Differences[97/a/b]>>/FirstChar 97/LastChar 98>>"
    )
    letters = "".join(
        f"1 0 0 {up} {x} 700 Tm ({letter}) Tj " for letter, x in zip("abab", (50, 60.3, 70, 90), strict=True)
    )
    form = stream(
        f"BT /T 0.2 Tf {letters} ET", "/Subtype/Form/BBox[0 0 999 999]/Resources<</Font<</T 12 0 R>>>>"
    )
    assert text_of("/X Do", [form, glyph, font]) == "aba b\n"


def rows(*lines):
    return "".join(
        shown(cell, 20 + 320 * column, 700 - 20 * row)
        for row, line in enumerate(lines)
        for column, cell in enumerate(line.split("|"))
        if cell
    )


def test_columns_that_are_stored_row_by_row_are_read_one_after_another():
    heading = "A heading that runs across the first gutter"
    content = rows(
        heading,
        "The council fixed harbour|A fire broke out in the|On Monday the wind rose",
        "dues for the coming year.|loft of the rope works, and|and blew all of the night",
        "|was soon put out again.",
        heading,
    )
    assert text_of(content).split("\n")[1:-2] == [
        *("The council fixed harbour", "dues for the coming year."),
        *("A fire broke out in the", "loft of the rope works, and", "was soon put out again."),
        *("On Monday the wind rose", "and blew all of the night"),
    ]


@pytest.mark.parametrize(
    "row", ["Elizabeth Billington|12 High Street, Dover", "wheat|per quarter, at the market"]
)
def test_a_table_keeps_its_rows(row):
    assert text_of(rows(*[row] * 4)) == (row.replace("|", " ") + "\n") * 4


def test_wide_spaces_that_line_up_by_chance_are_no_gutter():
    lines = ["all of which we sell  as low as any house", "in the city, and ask  a call from our friends"]
    content = "".join(shown(line, 50, 700 - 20 * row) for row, line in enumerate(lines))
    assert text_of(content).split() == " ".join(lines).split()


def test_a_list_gives_what_it_shows_and_an_annotation_its_text_once():
    annotations = [
        "/Widget/FT/Ch/Ff 131072/T(parish)/Opt[[(16)(Whalley)][(17)(Billington)]]/V(17)",
        "/Highlight/Contents(her aunt)/Popup 12 0 R",
        "/Popup/Parent 11 0 R/Contents(her aunt)",
        "/Text/RC(<body><p>see <b>p</b>age 4</p></body>)",
    ]
    objects = [f"<</Type/Annot/Rect[0 0 9 9]/Subtype{keys}>>" for keys in annotations]
    text = text_of("", objects, "/Annots[10 0 R 11 0 R 12 0 R 13 0 R]", "/AcroForm<</Fields[10 0 R]>>")
    assert text == "Billington\n17\nher aunt\nsee page 4\n"
