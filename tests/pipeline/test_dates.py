import pytest

from inkgrep.pipeline.dates import ambiguous_in, date_in, date_in_path


@pytest.mark.parametrize(
    "path",
    [
        "papers/1916/01/02/p1.txt",
        "1916-01-02-concerts.txt",
        "papers-1900/19160102/sn85038022-ed-1_seq-1.txt",
        "batch_dlc_2019/data/sn83030214/00206532087/1916010201/0001.xml",
        "sn83030214/1916/01/02/ed-1/seq-1850/ocr.txt",
        "0002647/1916/0102/0002647_art0001.txt",
        "WO1_BNER_1916_01_02-0001-003.xml",
        "ODT19160102.2.3.xml",
        "fetched-2024-05-06.zip!GDL-1916-01-02-a-p0001.json",
        "1916/1/2/a.txt",
        "1916/January/2/a.txt",
        "The Times, 2nd Jan. 1916.pdf",
        "Herald_January_2_1916.pdf",
        "Zeitung 02.01.1916.pdf",
        "1916-01/02/a.txt",
        "1916/01/02/1850.txt",
    ],
)
def test_a_day_is_read_from_the_layouts_of_archives(path):
    assert date_in_path(path) == "1916-01-02"


@pytest.mark.parametrize(
    ("path", "date"),
    [
        ("1916/01/p1.txt", "1916-01"),
        ("Punch March 1916.pdf", "1916-03"),
        ("1916/12.txt", "1916"),
        ("1916/1850.txt", "1916"),
        ("report-1916.txt", "1916"),
        ("1916/1916-02-30.txt", ""),
        ("1900/02/29/a.txt", ""),
        ("19161301.txt", ""),
        ("sn85038022/seq-1916.txt", ""),
        ("0001.txt", ""),
    ],
)
def test_no_more_of_a_date_is_given_than_the_path_has(path, date):
    assert date_in_path(path) == date


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("1916-01-02T10:20:30Z", "1916-01-02"),
        ("1916-01-02 00:00:00", "1916-01-02"),
        ("Sunday, January 2, 1916", "1916-01-02"),
        ("01/02/1916", "1916"),
        ("14/08/1916", "1916-08-14"),
        ("8/14/1916", "1916-08-14"),
        ("Herald 14-8-1916", "1916-08-14"),
        ("5/5/1916", "1916-05-05"),
        ("14/14/1916", "1916"),
        ("1916.0", "1916"),
        ("unknown", ""),
    ],
)
def test_a_field_may_spell_its_date_in_many_ways(text, date):
    assert date_in(text) == date


def test_only_a_date_that_may_be_two_days_is_ambiguous():
    assert ambiguous_in("of 01/02/1916, noon") == "01/02/1916"
    assert not any(map(ambiguous_in, ["14/08/1916", "5/5/1916", "02.01.1916", "1916"]))
