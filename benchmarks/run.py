"""Measures inkgrep's speed and memory, and prints the results as Markdown. For Linux.

Times are medians of whole processes, with a warm cache, and rivals take turns. Slow commands run only three
times, or less where the row says so. A row is of the corpus itself, unless it speaks of copies. Beside each
time stands the number of hits or matching lines. Memory is the peak of all the command's processes together
(their proportional set sizes, sampled 50 times a second, or less often the larger they are).

The peers are ugrep, ripgrep, gzip, Tesseract and sassy (pip install sassy-rs); a missing one is named and
left out. Scratch files, 4 GB at most, go under TMPDIR and are removed.
"""

import argparse
import os
import platform
import subprocess
import sys
from inspect import getdoc
from pathlib import Path
from shutil import which
from tempfile import TemporaryDirectory

import layouts
import scale
import speed
from bench import INKGREP, Bench, files_in, megabytes, say
from cluster import cluster
from rereading import reread
from scan import scan
from timing import CommandError

SECTIONS = {
    section.__name__.replace("_", "-"): section
    for section in (
        *(speed.peers, speed.scores, speed.questions, speed.modes, scan, cluster),
        *(scale.growth, scale.list_growth, scale.common_word, scale.huge_files, layouts.alto, layouts.index),
        reread,
    )
}


def main() -> int:
    given = _arguments()
    say(_hardware())
    for folder in filter(None, (given.corpus, given.alto)):
        say(f"`{folder.name}`: {megabytes(_warm(folder))} in {len(files_in(folder)):,} files.")
    say(f"Medians, with `--runs {given.runs}`. Hits or matching lines are in brackets.")
    with TemporaryDirectory(prefix="inkgrep-benchmark-") as kept:
        return max([_run_section(name, given, Path(kept)) for name in given.only])


def _run_section(name: str, given: argparse.Namespace, kept: Path) -> int:
    say(f"### {name}\n\n{getdoc(SECTIONS[name])}")
    # An earlier section's huge files may have pushed these out of the cache.
    for folder in filter(None, (given.corpus, given.alto, kept)):
        _warm(folder)
    with TemporaryDirectory(dir=kept) as scratch:
        try:
            SECTIONS[name](
                Bench(given.corpus, given.alto, given.names, given.runs, Path(scratch), kept, given.scans)
            )
        except (CommandError, OSError) as error:
            say(f"Failed: {error}")
            return 1
    return 0


def _arguments() -> argparse.Namespace:
    sections = (f"  {name:13}{str(getdoc(section)).splitlines()[0]}" for name, section in SECTIONS.items())
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="\n".join(["sections:", *sections]),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("corpus", type=_folder, metavar="CORPUS", help="a folder of plain OCR text, some tens of MB")
    add("--alto", type=_folder, metavar="FOLDER", help="a folder of nothing but ALTO files")
    add("--scans", type=_folder, metavar="FOLDER", help="a folder of a few whole pages, with their OCR")
    add("--only", nargs="+", choices=SECTIONS, default=["peers"], metavar="SECTION", help="default: peers")
    add("--all", dest="only", action="store_const", const=list(SECTIONS), help="every section")
    add("--runs", type=int, default=5, metavar="N", help="runs of each command (default: 5)")
    add("--names", type=Path, metavar="FILE", help="surnames, one a line (default: 1,000 from the corpus)")
    given = parser.parse_args()
    if given.runs < 1:
        parser.error("--runs must be at least 1")
    return given


def _folder(name: str) -> Path:
    folder = Path(name).absolute()
    if not folder.is_dir() or not any(file.stat().st_size for file in files_in(folder)):
        raise argparse.ArgumentTypeError(f"{name} is not a folder with files in it")
    return folder


def _hardware() -> str:
    described = Path("/proc/cpuinfo").read_text().partition("model name")[2].partition("\n")[0]
    processor = described.strip("\t :") or platform.machine()
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    tools = [_version(tool) if which(tool) else f"no {tool}" for tool in (INKGREP, "ugrep", "rg", "gzip")]
    return (
        f"{processor}, {len(os.sched_getaffinity(0))} cores, {memory:.0f} GB, {platform.system()}. "
        f"Python {platform.python_version()}, {', '.join(tools)}."
    )


def _version(tool: str) -> str:
    return " ".join(subprocess.check_output([tool, "--version"], text=True).split()[:2])


def _warm(folder: Path) -> int:
    """Read a folder into the cache, and give its size."""
    size = 0
    for file in files_in(folder):
        with file.open("rb") as source:
            while block := source.read(1 << 20):
                size += len(block)
    return size


if __name__ == "__main__":
    sys.exit(main())
