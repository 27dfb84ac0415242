"""benchmarks/feedback.py, on a collection with an error that no list knows."""

import runpy
from pathlib import Path

BENCHMARK = Path(__file__).parents[2] / "benchmarks" / "feedback.py"
NAMES = [
    first + last
    for first in ("Bar", "Wal", "Har", "Lam", "Stan", "Dar", "Mal", "Ran", "Cal", "Far")
    for last in ("kington", "wicken", "brooke", "kerton", "kinson", "dyke", "kshaw")
]


def test_verdicts_on_some_names_find_more_of_the_others(tmp_path):
    rows = [f"and Mr. {name.replace('k', 'q')} said\tand Mr. {name} said\n" for name in NAMES]
    table = tmp_path / "pairs.tsv"
    table.write_text("ocr\ttruth\n" + "".join(rows))
    before, after = runpy.run_path(str(BENCHMARK))["simulate"](table, "default", 2, tmp_path, count=15)
    assert after > before
