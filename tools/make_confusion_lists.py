"""Rebuilds the learned lists in confusions/, the default list that draws on them, and the snapshots of all.

FOLDER holds the tables named below: lines of OCR beside their true text, in the columns ocr and truth. They
are not part of this project, because several of their sources allow non-commercial use only. Without FOLDER,
only the default list and the snapshots are rebuilt, as an edit to any list requires.
"""

import argparse
import json
import re
from pathlib import Path
from typing import NamedTuple

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.load import load_confusions, refresh_snapshot
from inkgrep.corpus.document import ReadOptions
from inkgrep.fitting.corrected import corrected_texts
from inkgrep.fitting.estimate import learn
from inkgrep.fitting.evidence import from_pairs
from inkgrep.fitting.writing import learned_list
from inkgrep.measures.edrc import edrc

BUNDLED = Path(__file__).parent.parent / "confusions"

ICDAR_2017 = "ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)"
ICDAR_2019 = "as packaged for the ICDAR 2019 Competition on Post-OCR Text Correction"
NZZ = "Neue Zürcher Zeitung ground truth by Ströbel and Clematide"
CIS = "CIS, LMU Munich (Apache 2.0)"
# A table's name begins with its language.
CREDITS = {
    "en-bln600": "BLN600, University of Sheffield (doi 10.15131/shef.data.25439023)",
    "en-trove": "overProof evaluation dataset 2, the Sydney Morning Herald from Trove",
    "en-periodicals": ICDAR_2017,
    "en-books": ICDAR_2017,
    "fr-periodicals": ICDAR_2017,
    "fr-periodicals2": ICDAR_2017,
    "fr-books": ICDAR_2017,
    "fr-directories": "Paris trade directories, SoDUCo (CC BY 4.0; source gallica.bnf.fr / BnF)",
    "de-fraktur": f"{NZZ}, {ICDAR_2019} (CC BY-NC 4.0)",
    "de-nzz": f"{NZZ} (CC BY-NC 4.0)",
    "de-dta": "Deutsches Textarchiv, as packaged for HIPE-OCRepair 2026 (CC BY-SA 4.0)",
    "de-grenzboten": CIS,
    "el-zonaras": CIS,
    "cs-impact": f"IMPACT, {ICDAR_2019} (CC BY-NC-SA)",
    "es-impact": f"IMPACT, {ICDAR_2019} (CC BY-NC-SA)",
    "nl-impact": f"IMPACT, {ICDAR_2019} (CC BY)",
    "pl-impact": f"IMPACT, {ICDAR_2019} (CC BY)",
    "sl-impact": f"IMPACT, {ICDAR_2019} (CC BY-NC)",
    "la-gt4hist": f"GT4HistOCR, {ICDAR_2019} (CC BY-SA 4.0)",
    "is-newspapers": "icelandic-lt/ocr-post-processing (Apache 2.0)",
}


class Recipe(NamedTuple):
    description: str
    language: str
    starts: list[str]
    sources: list[str]


def _sources(*languages: str) -> list[str]:
    return [source for source in CREDITS if source[:2] in languages]


# English comes first, since others start from it.
RECIPES = {
    "english": Recipe(
        "English newspapers, periodicals and books in roman type", "en", ["shapes"], _sources("en")
    ),
    "french": Recipe(
        "French periodicals, books and directories in roman type", "fr", ["english"], _sources("fr")
    ),
    "fraktur": Recipe("German newspapers and books in Fraktur", "de", ["english"], _sources("de")),
    "icelandic": Recipe("Icelandic newspapers in roman type", "is", ["english"], _sources("is")),
    "greek": Recipe("Greek books, with or without breathings", "el", ["shapes"], _sources("el")),
    "early-modern": Recipe(
        "Older print in any language of the Latin alphabet, in roman type and blackletter",
        "auto",
        ["english", "early-print"],
        _sources("cs", "es", "la", "nl", "pl", "sl"),
    ),
}

# The costs that a rule from another list may have in the default. A rule for printed ASCII slows English
# searches, so only the commonest are taken. Chosen by that, and by the share of garbled words that are
# candidates.
CHEAPEST_IN_ASCII, DEAREST_IN_ASCII, DEAREST = 0.35, 0.55, 0.7
# Added to each, since most text is not of that list's kind. A rule that then gains less than this is left
# out.
SURCHARGE, LEAST_GAIN = 0.05, 0.15
# Prices and short names have no room for a dear edit, and the English counts, being of words, overrate these.
ALWAYS = {("l", "i."): 0.55, ("$", "s"): 0.5, (".", " "): 0.55, (".", ","): 0.45}


def _extends(names: list[str], output: Path) -> list[str]:
    """Outside confusions/, a bundled name would lead back to the list that was learned from everything."""
    return [str(output / f"{name}.yaml") if name in RECIPES and output != BUNDLED else name for name in names]


def _heading(description: str, extends: list[str], language: str) -> list[str]:
    return [
        f"description: {json.dumps(description)}",
        f"extends: {json.dumps(extends)}",
        f'language: "{language}"',
    ]


def learned(recipe: Recipe, folder: Path, output: Path, without: str | None) -> str:
    sources = [source for source in recipe.sources if source[:2] != without]
    starts = _extends(recipe.starts, output)
    if not sources:
        return "\n".join([*_heading(recipe.description, starts, recipe.language), ""])
    tables = [str(folder / f"{source}.train.tsv") for source in sources]
    evidence = from_pairs(*corrected_texts(tables, ReadOptions(), print))
    notes = [
        "Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES",
        "The counts rest on true text that the people of these sources typed or corrected:",
        *(f"  {source}: {CREDITS[source]}" for source in sources),
        f"Learned from {evidence.words:,} corrected words, with {evidence.misread_words:,} misreadings.",
    ]
    # Every rule is written out, seen or not, so that no search has to work out `unseen` costs at its start.
    rules = learn(evidence, load_confusions(*starts))
    return learned_list(
        rules, notes=notes, description=recipe.description, extends=starts, language=recipe.language
    )


def _borrowed(base: Confusions, other: Confusions) -> dict[tuple[str, str], float]:
    """The rules of another list that are worth adding to the default."""
    taken = {}
    shapes = folded(load_confusions("shapes")).rules
    for printed, readings in other.rules.items():
        for read, listed in readings.items():
            cost = round(listed + SURCHARGE, 2)
            if printed.isascii():
                # A collection's own ways of losing letters say nothing of its type, and English has
                # already put the rules of `shapes` to a better test.
                is_of_the_type = printed.isalpha() and read not in printed and " " not in read
                if not is_of_the_type or read in shapes.get(printed, ()):
                    continue
                cost = max(cost, CHEAPEST_IN_ASCII)
            # A long reading seldom stands in a text by chance, unless it is shorter than what was printed.
            is_slow = printed.isascii() and len(read) < max(len(printed), 2)
            dearest = DEAREST_IN_ASCII if is_slow else DEAREST
            is_of_a_word = re.search(r"\w", printed)
            if cost <= dearest and is_of_a_word and edrc(printed, read, base).value - cost >= LEAST_GAIN:
                taken[printed, read] = cost
    return taken


def default_list(output: Path) -> str:
    extends = _extends(["english", "cyrillic"], output)
    base = folded(load_confusions(*extends))
    rules = {rule: (cost, "for prices and short names") for rule, cost in ALWAYS.items()}
    for name in [*RECIPES][1:]:
        for rule, cost in _borrowed(base, folded(load_confusions(*_extends([name], output)))).items():
            rules[rule] = min(rules.get(rule, (cost, name)), (cost, name))
    lines = [
        "# Rebuild with: python tools/make_confusion_lists.py",
        "# To english and cyrillic, this adds the commonest rules of other lists, which name their sources.",
        *_heading(
            "Any language: English, with what other languages, scripts and types need", extends, "auto"
        ),
        "",
        "# What was printed, then what the OCR read, with its cost and the list that it comes from.",
        "misreadings:",
    ]
    last = None
    for (printed, read), (cost, name) in sorted(rules.items()):
        lines += [f"  {_quoted(printed)}:"] * (printed != last)
        lines.append(f"    {_quoted(read)}: {cost:.2f}".ljust(18) + f"# {name}")
        last = printed
    return "\n".join([*lines, ""])


def _quoted(side: str) -> str:
    return json.dumps(side, ensure_ascii=not side.isprintable())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", metavar="FOLDER", nargs="?", type=Path)
    parser.add_argument("--without", metavar="CODE", help="learn from no table in this language")
    parser.add_argument("--output", type=Path, default=BUNDLED, help="write the lists to this folder instead")
    options = parser.parse_args()
    output = options.output if options.output == BUNDLED else options.output.resolve()
    if options.without and output == BUNDLED:
        parser.error("--without needs --output")
    if output != BUNDLED and not options.folder:
        parser.error("--output needs FOLDER")
    output.mkdir(parents=True, exist_ok=True)
    for name, recipe in RECIPES.items() if options.folder else ():
        if options.without not in (None, "en") and options.without not in (s[:2] for s in recipe.sources):
            text = (BUNDLED / f"{name}.yaml").read_text(encoding="utf-8")
        else:
            text = learned(recipe, options.folder, output, options.without)
        (output / f"{name}.yaml").write_text(text, encoding="utf-8")
    (output / "default.yaml").write_text(default_list(output), encoding="utf-8")
    if output == BUNDLED:
        refresh_snapshot()


if __name__ == "__main__":
    main()
