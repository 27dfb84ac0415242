"""Simulates a user who gives 50 verdicts on names, and measures what that does for other names.

    python benchmarks/feedback.py TABLE... [--learn-from TABLE...] [--rounds N]

Each TABLE has the columns ocr and truth. The user takes its names in a random order, sees their inexact
spellings down to the doubtful ones, and accepts or rejects each as the true text says. The verdicts go
into a list as they do from `inkgrep -Q`. F1 is then measured on the names that got no verdict, before and
after, and averaged over several orders.

The starting list is the default. Where that was learned from the same collection, give --learn-from with
the tables that it was learned from: the list is learned again without the one whose name starts as TABLE's.
"""

import argparse
import random
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import mean, stdev

from inkgrep.confusions.load import DEFAULT_LIST
from inkgrep.confusions.verdicts import spelling_key
from inkgrep.corpus.document import ReadOptions
from inkgrep.fitting.corrected import corrected_texts
from inkgrep.fitting.evaluation import Trial
from inkgrep.fitting.own_list import OwnList
from inkgrep.fitting.writing import new_list
from inkgrep.scoring.census import DOUBTFUL

VERDICTS = 50


def collection(table: Path) -> str:
    return table.name.partition(".")[0]


def starting_list(table: Path, sources: list[Path], folder: Path) -> str:
    others = [source for source in sources if collection(source) != collection(table)]
    if others == sources:
        return DEFAULT_LIST
    path = folder / f"without-{collection(table)}.yaml"
    command = ["inkgrep-confusions", "learn", *others, "--from", "shapes", "-o", path, "--force"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return str(path)


def answers(trial: Trial, start: str) -> dict[str, dict[str, bool]]:
    """For each name, the spellings on the screen, and whether most of their hits are right."""
    votes = defaultdict(lambda: defaultdict(int))
    for case in trial.run(confusions=start, min_score=DOUBTFUL):
        if spelling_key(case.read) != spelling_key(case.query):
            votes[case.query][spelling_key(case.read)] += 1 if case.really is None else -1
    return {name: {spelling: vote > 0 for spelling, vote in votes[name].items()} for name in sorted(votes)}


def verdicts(known: dict[str, dict[str, bool]], seed: int, count: int) -> list[tuple[str, str, bool]]:
    names = random.Random(seed).sample(list(known), len(known))
    return [(name, *verdict) for name in names for verdict in known[name].items()][:count]


def simulate(
    table: Path, start: str, rounds: int, folder: Path, count: int = VERDICTS
) -> tuple[float, float]:
    trial = Trial(corrected_texts([str(table)], ReadOptions(), print)[0], names=True)
    known, untaught = answers(trial, start), trial.run(confusions=start)
    mine, before, after, accepted = folder / "mine.yaml", [], [], []
    for seed in range(rounds):
        mine.write_text(new_list([start]), encoding="utf-8")
        given = verdicts(known, seed, count)
        for verdict in given:
            OwnList(str(mine)).record(*verdict)
        others = sorted(set(trial.queries) - {name for name, _, _ in given})
        before.append(trial.accuracy(untaught, others))
        after.append(trial.accuracy(trial.run(others, confusions=mine), others))
        accepted.append(sum(verdict for _, _, verdict in given))
    gains = [new.f1 - old.f1 for old, new in zip(before, after, strict=True)]
    old, new = (mean(result.f1 for result in results) for results in (before, after))
    print(
        f"| {collection(table)} | {mean(result.garbled for result in before):.0f} | {mean(accepted):.0f} "
        f"| {old:.3f} | {new:.3f} | {new - old:+.3f} ± {stdev(gains) / rounds**0.5:.3f} |",
        flush=True,
    )
    return old, new


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", type=Path)
    parser.add_argument("--learn-from", nargs="+", type=Path, default=[])
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    print(
        "| Collection | Garbled places | Accepted of 50 | F1 before | F1 after | Gain |\n" + "|---" * 6 + "|"
    )
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        results = [
            simulate(table, starting_list(table, options.learn_from, folder), options.rounds, folder)
            for table in options.tables
        ]
    old, new = map(mean, zip(*results, strict=True))
    print(f"| Mean | | | {old:.3f} | {new:.3f} | {new - old:+.3f} |")


if __name__ == "__main__":
    main()
