"""Compares the pages that --reprints finds with those found by seeking each line of a story apart.

    python benchmarks/reprints.py CORPUS STORY...

Lines of under 20 characters are left out. Each line that alone finds a page which --reprints lacks is printed
below the table, to be read.
"""

import sys
from collections import Counter, defaultdict
from pathlib import Path

import inkgrep

SHORTEST_LINE = 20


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    corpus, *stories = sys.argv[1:]
    reprinted: dict[str, set[str]] = defaultdict(set)
    for hit in inkgrep.search([], corpus, reprints=stories):
        reprinted[hit.pattern].add(hit.path)
    print("| Story | `--reprints` | Any line | Of those, missed | Two lines or more | Of those, missed |")
    print("|---" * 6 + "|")
    missed: Counter[str] = Counter()
    for story in stories:
        lines = [line for line in Path(story).read_text("utf-8").splitlines() if len(line) >= SHORTEST_LINE]
        pages: dict[str, set[str]] = defaultdict(set)
        for hit in inkgrep.search(lines, corpus):
            pages[hit.path].add(hit.pattern)
        found, several = reprinted[story], {page for page in pages if len(pages[page]) > 1}
        counts = map(len, (found, pages, pages.keys() - found, several, several - found))
        print(f"| {Path(story).name} | {' | '.join(map(str, counts))} |", flush=True)
        missed.update(line for page in pages.keys() - found for line in pages[page])
    print("", *(f"{count:4}  {line}" for line, count in missed.most_common()), sep="\n")


if __name__ == "__main__":
    main()
