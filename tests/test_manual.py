"""The manual shows what the product does."""

import doctest
import re
import shutil
from collections import Counter

import pytest
from make_reference import PAGE as REFERENCE
from make_reference import reference
from refresh_output import BLOCK, PAGES, ROOT, refreshed

TEXTS = {str(page.relative_to(ROOT)): page.read_text(encoding="utf-8") for page in PAGES}


def prose(text):
    return re.sub(r"^```.*?^```", "", text, flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page.read_text(encoding="utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if BLOCK.search(text)])
def test_commands_print_what_is_shown(name):
    text = TEXTS[name]
    absent = [f" {tool} " for tool in ("jq", "vim", "fzf") if not shutil.which(tool)]
    text = BLOCK.sub(lambda block: "" if any(tool in block[0] for tool in absent) else block[0], text)
    assert text == refreshed(text), "run tools/refresh_output.py"


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if "\n>>> " in text])
def test_python_examples_give_what_is_shown(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    result = doctest.testfile(name, module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_the_reference_is_the_help():
    assert REFERENCE.read_text(encoding="utf-8").split() == reference().split(), "run tools/make_reference.py"


@pytest.mark.parametrize("name", TEXTS)
def test_links_lead_somewhere(name):
    page, broken = ROOT / name, []
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(TEXTS[name])):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{path}#{anchor}")
    assert not broken


def test_no_sentence_stands_on_two_pages():
    pages_with = Counter(
        sentence
        for text in TEXTS.values()
        for sentence in set(re.split(r"[.|] ", " ".join(prose(text).split())))
        if len(sentence.split()) >= 12
    )
    assert [sentence for sentence, count in pages_with.items() if count > 1] == []
