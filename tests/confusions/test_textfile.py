import codecs

import pytest

from inkgrep.confusions.textfile import MEGABYTE, read_text
from inkgrep.errors import InkgrepError

TEXT = "é: {e: 0.2}\n# Müller’s list\n"


@pytest.fixture
def file(tmp_path):
    return tmp_path / "a.txt"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_usual_way_of_saving_gives_the_same_text(file, encoding, line_end):
    file.write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(file) == TEXT


def test_utf16_of_another_script_needs_no_mark(file):
    file.write_bytes("Москва\nПетербург\n".encode("utf-16-le"))
    assert read_text(file) == "Москва\nПетербург\n"


@pytest.mark.parametrize(
    "data",
    ["a\nМосква\n".encode("cp1251"), "Müller\n".encode() + b"caf\xe9", codecs.BOM_UTF16_LE + b"a\0\n\0b"],
    ids=["another code page", "damaged UTF-8", "cut UTF-16"],
)
def test_text_that_would_be_misread_is_refused_with_its_line(file, data):
    file.write_bytes(data)
    with pytest.raises(InkgrepError, match=r"a\.txt:2: .*save the file as UTF-8"):
        read_text(file)


def test_a_stated_encoding_wins(file):
    file.write_bytes("Москва".encode("cp1251"))
    assert read_text(file, encoding="cp1251") == "Москва"


def test_binary_missing_and_huge_files_are_named(file):
    with pytest.raises(InkgrepError, match=r"a\.txt: No such file"):
        read_text(file)
    file.write_bytes(b"PK\0\0\0\0")
    with pytest.raises(InkgrepError, match="not a text file"):
        read_text(file)
    file.write_bytes(b"a" * (MEGABYTE + 1))
    with pytest.raises(InkgrepError, match="limit of 1 MB"):
        read_text(file, MEGABYTE)


def test_chinese_is_not_taken_for_windows_1252(tmp_path):
    path = tmp_path / "list.yaml"
    path.write_bytes("description: 申报 报纸版面\nmisreadings: {é: {c: 0.4}}\n".encode("gbk"))
    with pytest.raises(InkgrepError, match="save the file as UTF-8"):
        read_text(path)
