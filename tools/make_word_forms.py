"""Writes the JSON copy of word_forms.yaml, from which a search loads it."""

import json
from pathlib import Path

from inkgrep.match.patterns.word_forms import BUNDLED, SNAPSHOT, parse_lists

if __name__ == "__main__":
    lists = parse_lists(Path(BUNDLED).read_text(encoding="utf-8"), BUNDLED)
    Path(SNAPSHOT).write_text(json.dumps(lists, separators=(",", ":")) + "\n", encoding="utf-8", newline="\n")
