"""benchmarks/feedback.py, on a collection with an error that no list knows."""

import runpy
from pathlib import Path

BENCHMARK = Path(__file__).parents[2] / "benchmarks" / "feedback.py"
# They are unlike one another, so that a wrong hit is rare.
NAMES = """Baker Clarke Dickens Hawke Jenkins Lukas Mackay Oakes Parker Ruskin Stokes Tucker Walker Yorke
Atkin Blake Cooke Drake Franks Gaskell Hicks Locke Meeks Nokes Pike Rankin Sykes Weekes Zink Ekman Burke
Fisk"""


def test_verdicts_on_some_names_find_more_of_the_others(tmp_path):
    rows = [f"and Mr. {name.replace('k', 'g')} said\tand Mr. {name} said\n" for name in NAMES.split()]
    table = tmp_path / "pairs.tsv"
    table.write_text("ocr\ttruth\n" + "".join(rows))
    before, after = runpy.run_path(str(BENCHMARK))["simulate"](table, "default", 2, tmp_path, count=6)
    assert after > before + 0.1
