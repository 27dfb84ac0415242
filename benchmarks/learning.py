"""Measures what each way of fitting a list does for F1, on pages that it was not fitted to.

    python benchmarks/learning.py TRAIN... [--peer PROGRAM] [--keep FOLDER]

Each TRAIN is a table named NAME.train.tsv with the columns ocr and truth, beside a NAME.dev.tsv. Lists are
made from its first half by `suggest`, by `learn`, and by `learn` from the OCR column alone, and `evaluate`
judges them on the dev table. A star marks a difference that is more than chance. --peer names another
inkgrep-confusions, such as an earlier release's, whose `learn` is judged in the same search.
"""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path

from inkgrep.confusions.load import load_confusions
from inkgrep.corpus.document import ReadOptions
from inkgrep.fitting.corrected import corrected_texts

PROGRAM = "inkgrep-confusions"


def fitted_lists(train: Path, folder: Path, peer: str | None) -> list[Path]:
    name, rows = train.name.partition(".")[0], train.read_bytes().splitlines(keepends=True)
    half, ocr = folder / f"{name}.tsv", folder / f"{name}.txt"
    half.write_bytes(b"".join(rows[: len(rows) // 2]))
    [pairs] = corrected_texts([str(half)], ReadOptions(), print)
    ocr.write_text("".join(f"{line}\n" for line, _ in pairs), encoding="utf-8")
    jobs = [[PROGRAM, "suggest", half], [PROGRAM, "learn", half], [PROGRAM, "learn", ocr]]
    jobs += [[peer, "learn", half]] if peer else []
    lists = [folder / f"{name}.{number}.yaml" for number in range(len(jobs))]
    for job, path in zip(jobs, lists, strict=True):
        subprocess.run([*job, "-o", path, "--force"], check=True, capture_output=True)
    return lists


def row(train: Path, folder: Path, peer: str | None) -> list[str]:
    lists, default = fitted_lists(train, folder, peer), load_confusions().rules
    changed = [path for path in lists if load_confusions(path).rules != default]
    options = [part for name in ("default", *changed) for part in ("--confusions", name)]
    dev = train.with_name(train.name.replace(".train.", ".dev."))
    output = subprocess.check_output([PROGRAM, "evaluate", dev, "--json", *options])
    first, *others = map(json.loads, output.splitlines())
    gains = {one["list"]: f"{one['f1'] - first['f1']:+.3f}" + "*" * (one["p"] <= 0.05) for one in others}
    cells = [gains.get(str(path), "no change") for path in lists]
    return [train.name.partition(".")[0], str(first["garbled"]), f"{first['f1']:.3f}", *cells]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tables", nargs="+", type=Path)
    parser.add_argument("--peer")
    parser.add_argument("--keep", type=Path, help="write the lists to this folder")
    options = parser.parse_args()
    headings = ["Collection", "Garbled places", "F1", "`suggest`", "`learn`", "OCR alone"]
    headings += ["The peer's `learn`"] * bool(options.peer)
    print(f"| {' | '.join(headings)} |\n{'|---' * len(headings)}|")
    with tempfile.TemporaryDirectory() as scratch:
        for train in options.tables:
            print(f"| {' | '.join(row(train, options.keep or Path(scratch), options.peer))} |", flush=True)


if __name__ == "__main__":
    main()
