"""The bundled model, and the tool that fits it."""

import json
import subprocess
import sys
import tomllib
from difflib import SequenceMatcher
from pathlib import Path

import pytest
from verdicts import verdict

from inkgrep.native.features import FEATURES, OF_THE_SPELLING
from inkgrep.scoring.model import MODEL_FILE, network
from inkgrep.scoring.phrases import PHRASE_FEATURES
from inkgrep.scoring.pooled import POOLED_FEATURES

ROOT = Path(__file__).parents[2]
NETWORKS = {"sieve": OF_THE_SPELLING, "word": FEATURES, "phrase": PHRASE_FEATURES, "pooled": POOLED_FEATURES}


def test_the_model_was_fitted_on_the_features_that_there_are():
    stored = json.loads(Path(MODEL_FILE).read_bytes())
    assert {name: tuple(stored[name]["features"]) for name in NETWORKS} == NETWORKS


def test_the_collection_that_is_kept_for_testing_was_not_fitted_on():
    inputs = json.loads(Path(MODEL_FILE).read_bytes())["inputs"]
    tables = [name for name in inputs if not name.startswith("--")]
    assert tables
    assert all(name.endswith(".train.tsv") and "en-periodicals2" not in name for name in tables)


def test_the_manifest_has_every_generated_file():
    entries = tomllib.loads((ROOT / "tools/manifest.toml").read_text())["generated"]
    scoring = ROOT / "src/inkgrep/scoring"
    named = {path for entry in entries for files in entry["files"] for path in scoring.glob(files)}
    assert named == {path for path in scoring.rglob("*.*") if path.suffix not in (".py", ".pyc", ".md")}
    assert all((ROOT / entry["command"].split()[1]).exists() and entry["inputs"] for entry in entries)


def test_a_dearer_reading_never_scores_more():
    odds = [verdict("Billington", "Billmgton", cost).log_odds for cost in range(100, 9000, 300)]
    assert odds == sorted(odds, reverse=True)
    assert odds[0] > 0 > odds[-1]


def test_the_fitter_learns_from_the_examples_and_gives_the_same_file_again(tmp_path):
    pytest.importorskip("numpy")
    rows = ["doc\tocr\ttruth"]
    for page in sorted((ROOT / "examples/pages").iterdir()):
        truth = (ROOT / "examples/truth" / page.name).read_text(encoding="utf-8").splitlines()
        for line in filter(None, page.read_text(encoding="utf-8").splitlines()):
            true = max(truth, key=lambda true: SequenceMatcher(None, true, line).ratio())
            rows.append(f"{page.stem}\t{line}\t{true}")
    (tmp_path / "examples.tsv").write_text("\n".join(rows) + "\n", encoding="utf-8")
    fit = [sys.executable, ROOT / "tools/fit_score.py", "--among", ROOT / "examples/alto", "examples.tsv"]
    for name in "first", "second":
        subprocess.run([*fit, "--output", name], cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / "first").read_bytes() == (tmp_path / "second").read_bytes()
    word = network(json.loads((tmp_path / "first").read_bytes())["word"]["layers"])
    misread, other = verdict("railway", "railwav", 500), verdict("railway", "gallery", 2500)
    assert word.log_odds(misread.features) > 0 > word.log_odds(other.features)
