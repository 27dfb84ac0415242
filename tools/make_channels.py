"""Learns the finer models of OCR in scoring/data/channels/. Run it after make_confusion_lists.py."""

import argparse
import json
from dataclasses import replace
from pathlib import Path
from string import ascii_lowercase

from make_confusion_lists import RECIPES

from inkgrep.confusions.costs import Confusions, folded, is_single
from inkgrep.confusions.load import load_confusions
from inkgrep.fitting.estimate import learn, with_costs
from inkgrep.fitting.evidence import from_pairs
from inkgrep.scoring.languages.channels import channel_path

MOST_LONG_RULES = 400
# An unexplained edit is dearer than in a list, since more are explained.
SUBSTITUTION, INDEL = 1.3, 1.2
# What a rule of the list is first taken to cost more between capitals, and between one case and the other.
IN_CAPITALS, ACROSS_CASES = 0.15, 0.3
TO_LOWER_CASE, TO_CAPITAL = 0.5, 0.6


def with_capitals(start: Confusions) -> Confusions:
    rules = {}
    for printed, readings in start.rules.items():
        for read, cost in readings.items():
            if is_single(printed, read):
                for sides in (printed.upper(), read), (printed, read.upper()):
                    rules[sides] = cost + ACROSS_CASES
                rules[printed.upper(), read.upper()] = cost + IN_CAPITALS
            rules[printed, read] = cost
    for letter in {*ascii_lowercase, *(side for side in start.rules if len(side) == 1 and side.islower())}:
        rules[letter.upper(), letter], rules[letter, letter.upper()] = TO_LOWER_CASE, TO_CAPITAL
    return replace(with_costs(start, rules), substitution=SUBSTITUTION, indel=INDEL)


def pairs_in(table: Path) -> list[tuple[str, str]]:
    return [tuple(row.split("\t")[1:]) for row in table.read_text(encoding="utf-8").split("\n")[1:-1]]


def channel(start: Confusions, tables: list[Path]) -> dict:
    start = with_capitals(folded(start))
    learned = learn(from_pairs(*map(pairs_in, tables), ignore_case=False), start, MOST_LONG_RULES)
    rules = with_costs(start, {rule: each.cost for rule, each in learned.items()}).rules
    kept = {
        printed: {read: round(cost, 2) for read, cost in sorted(readings.items()) if cost < INDEL}
        for printed, readings in sorted(rules.items())
    }
    return {"substitution": SUBSTITUTION, "indel": INDEL, "accent": start.accent, "rules": kept}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "folder", metavar="FOLDER", type=Path, help="the tables that the lists were learned from"
    )
    folder = parser.parse_args().folder
    for name, recipe in RECIPES.items():
        learned = channel(
            load_confusions(name), [folder / f"{source}.train.tsv" for source in recipe.sources]
        )
        text = json.dumps(learned, ensure_ascii=False, separators=(",", ":")).replace("},", "},\n")
        Path(channel_path(name)).write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
