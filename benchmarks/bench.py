"""What every section is given, and how it prints."""

import shlex
import sysconfig
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from shutil import copytree, which
from typing import NamedTuple

from texts import surnames
from timing import FEWEST_ROUNDS, Command, Counter, Timing, add_counts, count_lines, race

from inkgrep.native import PYTHON, engine_names

INKGREP = which("inkgrep", path=sysconfig.get_path("scripts")) or "inkgrep"
RARE_NAME, COMMON_NAME = "Billington", "Smith"
QUERIES = (RARE_NAME, "Parliament", COMMON_NAME, "House of Representatives")
NAME_COUNT = 1000
GROWTH = 10


class Pair(NamedTuple):
    """Two commands to compare. The second is None if its program is missing. `runs` multiplies --runs."""

    work: str
    ours: Command
    against: str
    theirs: Command | None
    runs: int = 1


@dataclass(frozen=True)
class Bench:
    """`scratch` is an empty folder, which is removed after the section. `kept` lasts through all."""

    COPIES = 4
    HEAD = ("Work", "Time", "Against", "Time", "Ratio")

    corpus: Path
    alto: Path | None
    names: Path | None
    runs: int
    scratch: Path
    kept: Path
    scans: Path | None = None

    @cached_property
    def files(self) -> list[Path]:
        return files_in(self.corpus)

    @cached_property
    def copies(self) -> Path:
        """A folder with copies of the corpus side by side."""
        folder = self.kept / "copies"
        for number in range(0 if folder.exists() else self.COPIES):
            copytree(self.corpus, folder / str(number))
        return folder

    @cached_property
    def surnames(self) -> Path:
        """The file that was given, or else one made from the corpus."""
        listed = self.names or self.kept / "names.txt"
        if not (self.names or listed.exists()):
            listed.write_text("\n".join(surnames(self.files, NAME_COUNT)))
        return listed

    def race(self, *commands: Command, runs: int | None = None, memory: bool = False) -> list[Timing]:
        return race(commands, runs or self.runs, self.scratch, memory)

    def compare(self, pairs: Iterable[Pair]) -> Iterator[list[str]]:
        for work, ours, against, theirs, runs in pairs:
            if theirs:
                one, other = self.race(ours, theirs, runs=runs * self.runs)
                yield self.row(work, one, against, other)

    @staticmethod
    def row(work: str, ours: Timing, against: str, theirs: Timing) -> list[str]:
        work += f"; {ours.runs} run{'s' * (ours.runs > 1)}" * (ours.runs < FEWEST_ROUNDS)
        return [work, timed(ours), against, timed(theirs), ratio(ours.seconds, theirs.seconds)]

    @staticmethod
    def shown(words: Sequence[str]) -> str:
        return f"`{shlex.join(words)}`".replace("|", r"\|")


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink())


def kernels() -> list[str]:
    """The vector paths that run here or, with none, the best there is."""
    names = engine_names()
    return [name for name in names if name not in ("portable", PYTHON)] or names[:1]


def inkgrep(*words: str | Path) -> Command:
    return Command([INKGREP, *words])


def counting(*words: str | Path, **environment: str) -> Command:
    return Command([INKGREP, "-c", *words], add_counts, environment)


def peer(program: str, *words: str | Path, hits: Counter | None = count_lines) -> Command | None:
    return Command([program, *words], hits) if which(program) else None


def timed(timing: Timing) -> str:
    return f"{timing.seconds:.3f} s" + ("" if timing.hits is None else f" ({timing.hits:,})")


def ratio(one: float, other: float) -> str:
    return f"{one / other:.2f}" if one > 0 and other > 0 else "not measurable"


def megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB" if size else "not measurable"


def say(text: str) -> None:
    print(text, end="\n\n", flush=True)


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    say("\n".join(f"| {' | '.join(row)} |" for row in [head, ["---"] * len(head), *rows]))
