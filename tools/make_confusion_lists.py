"""Rebuilds the learned lists in confusions/.

    python tools/make_confusion_lists.py [FOLDER]

FOLDER holds the tables named below: lines of OCR beside their true text, in the columns ocr and truth.
They are not part of this project, because several of their sources allow non-commercial use only.
Without FOLDER, only the fast-loading copy of the default list is rebuilt, as an edit to any list requires.
"""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from inkgrep.confusions.load import refresh_snapshot

BUNDLED = Path(__file__).parent.parent / "confusions"
ICDAR_2017 = "ICDAR 2017 Competition on Post-OCR Text Correction (L3i, BnF, British Library)"
ICDAR_2019 = "ICDAR 2019 Competition on Post-OCR Text Correction"


class Recipe(NamedTuple):
    description: str
    language: str
    start: str
    credits: dict[str, str]


# English comes first, since the others start from it.
RECIPES = {
    "english": Recipe(
        "English newspapers, periodicals and books in roman type",
        "en",
        "shapes",
        {
            "en-bln600": "BLN600, University of Sheffield (doi 10.15131/shef.data.25439023)",
            "en-trove": "overProof evaluation dataset 2, the Sydney Morning Herald from Trove",
            "en-periodicals": ICDAR_2017,
            "en-books": ICDAR_2017,
        },
    ),
    "french": Recipe("French periodicals in roman type", "fr", "english", {"fr-periodicals": ICDAR_2017}),
    "fraktur": Recipe(
        "German newspapers in Fraktur",
        "de",
        "english",
        {"de-fraktur": f"{ICDAR_2019}, Neue Zürcher Zeitung (CC BY 4.0)"},
    ),
}


def rebuild(folder: str) -> None:
    for name, (description, language, start, credits) in RECIPES.items():
        tables = [f"{source}.train.tsv" for source in credits]
        options = ["--from", start, "--language", language, "--description", description]
        command = ["inkgrep-confusions", "learn", *tables, *options]
        learned = subprocess.check_output(command, cwd=folder, encoding="utf-8")
        header = [
            "# Rebuild with: python tools/make_confusion_lists.py FOLDER-OF-TABLES",
            "# The counts rest on true text that the people of these sources typed or corrected:",
            *(f"#   {source}: {credit}" for source, credit in credits.items()),
        ]
        (BUNDLED / f"{name}.yaml").write_text("\n".join([*header, learned]), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    if len(sys.argv) == 2:
        rebuild(sys.argv[1])
    refresh_snapshot()
