"""The manual shows what the product does."""

import doctest
import re
import shlex
import shutil
from collections import Counter
from importlib.util import find_spec
from itertools import pairwise

import pytest
from make_reference import PAGE as REFERENCE
from make_reference import reference
from refresh_output import BLOCK, COMMAND, PAGES, ROOT, refreshed

TEXTS = {str(page.relative_to(ROOT)): page.read_text(encoding="utf-8") for page in PAGES}


def prose(text):
    return re.sub(r"^```.*?^```", "", text, flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page.read_text(encoding="utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def absent_programs(block):
    """Those that the commands of a block call, and that this machine lacks."""
    called = set()
    for command in COMMAND.findall(block):
        words = shlex.shlex(command, posix=True, punctuation_chars=True)
        words.whitespace_split = True
        words = [word for word in words if not re.match(r"\w+=", word)]
        called |= {word for before, word in pairwise([";", *words]) if before in (";", "|", "&&", "||")}
    built_in = ("inkgrep", "echo", "printf", "cd")
    absent = {name for name in called if name.partition("-")[0] not in built_in and not shutil.which(name)}
    return absent | ({"the extra scans"} if "--reread" in block and not find_spec("onnxruntime") else set())


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if BLOCK.search(text)])
def test_commands_print_what_is_shown(name):
    blocks = BLOCK.findall(TEXTS[name])
    text = "".join(f"```console\n{block}```\n" for block in blocks if not absent_programs(block))
    assert text == refreshed(text), "run tools/refresh_output.py"
    if absent := set().union(*map(absent_programs, blocks)):
        pytest.skip(f"some commands of {name} need {', '.join(sorted(absent))}; the others passed")


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if "\n>>> " in text])
def test_python_examples_give_what_is_shown(name, monkeypatch):
    if "import inkgrep, pandas" in TEXTS[name]:
        pytest.importorskip("pandas")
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
