"""The readers under the whole command."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import html
from ocr_samples import WRITERS, alto, alto_file, alto_lines, page_file, string

EXAMPLE = Path(__file__).parents[3] / "examples" / "alto"
COMMAND = [sys.executable, "-c", "import sys; from inkgrep.cli.search import main; sys.exit(main())"]


def inkgrep(*arguments):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False
    )
    assert done.stderr == ""
    return done.stdout


def hits(*arguments):
    return [json.loads(line) for line in inkgrep("--json", *arguments).splitlines()]


def boxes(hit):
    return [tuple(box[key] for key in ("x", "y", "width", "height")) for box in hit["boxes"]]


def test_one_page_gives_the_same_hits_in_every_format_loose_or_archived(tmp_path):
    page = "Mrs. Billington sang and Mrs. Bil-\nlington bowed to Billmgton\nof Wellington and Billing\nton\n"
    folder = tmp_path / "loose"
    folder.mkdir()
    for name, writer in {"text": str, **WRITERS}.items():
        (folder / name).write_text(writer(page), encoding="utf-8")
    shutil.make_archive(tmp_path / "batch", "gztar", folder)
    found = {}
    for hit in hits("-k", "1", "Billington", tmp_path):
        found.setdefault(hit["path"], []).append(
            [hit[key] for key in ("text", "cost", "score", "line", "column")]
        )
    plain = found[str(folder / "text")]
    assert {text for text, *_ in plain} >= {"Billington", "Bil-\nlington", "Billmgton", "Billing\nton"}
    assert list(found.values()) == [plain] * 2 * (len(WRITERS) + 1)


def test_alto_with_a_prefix_an_empty_string_or_no_words(tmp_path):
    prefixed = alto("market").replace("<", "<a:").replace("<a:/", "</a:").replace("<a:?", "<?")
    (tmp_path / "prefix.xml").write_text(prefixed.replace("xmlns=", "xmlns:a="))
    (tmp_path / "empty.xml").write_text(alto_file(alto_lines(string("") + string("market"))))
    (tmp_path / "blank.xml").write_text(alto(""))
    assert [Path(hit["path"]).name for hit in hits("market", tmp_path)] == ["empty.xml", "prefix.xml"]


def test_alto_boxes_of_a_word_before_a_comma_and_of_a_broken_word(tmp_path):
    first = string("rail", 90, 0, 40, SUBS_TYPE="HypPart1", SUBS_CONTENT="railway")
    second = string("way", 0, 30, 30, SUBS_TYPE="HypPart2", SUBS_CONTENT="railway")
    lines = alto_lines(string("wheat", 0, 0, 50) + string(",", 50, 0, 5) + "<SP/>" + first, second)
    (tmp_path / "a.xml").write_text(alto_file(lines))
    found = [(hit["cost"], hit["page"], boxes(hit)) for hit in hits("-e", "wheat", "-e", "railway", tmp_path)]
    assert found == [(0, 1, [(0, 0, 50, 20)]), (0, 1, [(90, 0, 40, 20), (0, 30, 30, 20)])]


def test_a_phrase_follows_the_reading_order_of_page_xml(tmp_path):
    order = '<RegionRefIndexed index="0" regionRef="b"/><RegionRefIndexed index="1" regionRef="a"/>'
    regions = "".join(
        f'<TextRegion id="{name}"><TextEquiv><Unicode>{text}</Unicode></TextEquiv></TextRegion>'
        for name, text in [("a", "council met"), ("b", "the town")]
    )
    order = f"<ReadingOrder><OrderedGroup>{order}</OrderedGroup></ReadingOrder>"
    (tmp_path / "a.xml").write_text(page_file(f"<Page>{order}{regions}</Page>"))
    assert [hit["text"] for hit in hits("town council", tmp_path)] == ["town\ncouncil"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "market,text\nmarket,no\nno,a market\n"),
        ("a.jsonl", '{"text": "no", "market": 1}\n{"text": "a market"}\n'),
    ],
)
def test_a_hit_in_a_field_reports_its_record(name, content, tmp_path):
    (tmp_path / name).write_text(content)
    assert [(hit["record"], hit["column"]) for hit in hits("--field", "text", "market", tmp_path)] == [(2, 3)]


def test_the_example_page_gives_a_clipping_for_each_hit(tmp_path):
    inkgrep("--html", tmp_path / "report.html", "Billington", EXAMPLE)
    page = html.parse(tmp_path / "report.html")
    assert len(page.xpath("//img")) == len(page.xpath("//mark")) > 1
