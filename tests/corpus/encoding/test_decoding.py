import pytest
from hypothesis import given
from hypothesis import strategies as st

from inkgrep.corpus.encoding.decoding import decode

NOTICE = "Notice\nCafé Müller sold “fine” wheat — £5 the quarter, at the market on Wednesday\n"
RUSSIAN = "Вчера на городском рынке продавали пшеницу и рожь по высокой цене.\nСобрание открыто.\n"
POLISH = "Wczoraj na rynku w Łodzi sprzedawano zboże, mąkę i świeże jabłka; część już wysłano.\n"
CZECH = "Včera se na městském trhu prodávala pšenice, příliš drahá pro chudé řemeslníky i děti.\n"
FRENCH = "Hier, à côté du marché, la fête a été très animée ; les élèves étaient déjà là.\n"
GERMAN = "Die Bürger müssen für größere Häuser höhere Beträge zahlen, heißt es.\n"


def read(data, encoding=None, size=1 << 20):
    warnings = []
    chunks = decode((data[i : i + size] for i in range(0, len(data), size)), encoding, warnings.append)
    return "".join(chunk.decode() for chunk in chunks), warnings


@pytest.mark.parametrize("size", [1, 3, 1000])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_every_unicode_form_and_line_end_reads_alike(encoding, mark, line_end, size):
    for text in (NOTICE, RUSSIAN):
        assert read((mark + text.replace("\n", line_end)).encode(encoding), size=size) == (text, [])


@pytest.mark.parametrize(
    "text",
    [NOTICE, FRENCH, GERMAN, "th£ a«d w»s ÿ m¿n §t «ome b¥ the ¶ark •••• ÉÉÉ\n", "so groß“, café\xa0» é."],
)
def test_windows_1252_is_read_without_a_word(text):
    assert read(text.encode("cp1252")) == (text, [])


def test_one_file_may_mix_utf8_and_windows_1252():
    assert read(RUSSIAN.encode() + NOTICE.encode("cp1252") + b"\x81") == (RUSSIAN + NOTICE + "\x81", [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [(RUSSIAN, "cp1251"), (POLISH, "cp1250"), (CZECH, "iso8859-2"), (FRENCH, "mac-roman"), (GERMAN, "cp850")],
)
def test_another_code_page_is_guessed_with_a_warning(text, encoding):
    result, [warning] = read(text.encode(encoding))
    assert result == text
    assert encoding in warning
    assert "--encoding" in warning


def test_text_that_is_plainly_not_windows_1252_is_never_misread_in_silence():
    [warning] = read("Müller und Güter".encode("cp850"))[1]
    assert "--encoding" in warning


def test_a_guess_waits_for_the_first_byte_that_is_not_ascii():
    assert read(b"x\n" * 100 + RUSSIAN.encode("cp1251"), size=200)[0].endswith(RUSSIAN)


@pytest.mark.parametrize(
    ("data", "encoding", "text"),
    [
        (b"\xe9", "cp1251", "й"),
        ("é".encode(), "latin-1", "Ã©"),
        (b"a\0", "utf-16", "a"),
        (b"\xfe\xff\0a", "utf-16", "a"),
        (b"\xef\xbb\xbfa\xff", "utf-8", "a\ufffd"),
    ],
)
def test_a_named_encoding_overrides(data, encoding, text):
    assert read(data, encoding) == (text, [])


@pytest.mark.parametrize("data", [b"market\0\n", b"the market\0 and \0more\n", b"\0\0\0\0market"])
def test_text_with_some_nuls_is_not_taken_for_utf16(data):
    assert read(data)[0] == data.decode()


def test_a_pause_is_passed_on_with_nothing_held_back():
    assert list(decode([b"a\r", b"", b"\nb\n", b""], None, print))[-1] == b""
    chunks = decode(iter([b"a\n", b"", None]), None, print)
    assert [next(chunks), next(chunks)] == [b"a\n", b""]


@given(st.binary(max_size=200), st.integers(1, 80))
def test_any_bytes_become_whole_characters_without_carriage_returns(data, size):
    assert "\r" not in read(data, size=size)[0]
