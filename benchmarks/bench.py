"""What every section is given, and how it prints."""

import sysconfig
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from shutil import which

from timing import Command, Timing, add_counts, race

from inkgrep.match.backends.choice import PYTHON, engine_names

INKGREP = which("inkgrep", path=sysconfig.get_path("scripts")) or "inkgrep"
RARE_NAME = "Billington"
QUERIES = (RARE_NAME, "Parliament", "Smith", "House of Representatives")
# Runs of a command that takes many seconds, whatever --runs says.
FEW_RUNS = 3


@dataclass(frozen=True)
class Bench:
    """`scratch` is an empty folder, which is removed after the section."""

    corpus: Path
    alto: Path | None
    names: Path | None
    runs: int
    scratch: Path

    @cached_property
    def files(self) -> list[Path]:
        return files_in(self.corpus)

    def race(self, *commands: Command, most_runs: int | None = None, memory: bool = False) -> list[Timing]:
        return race(commands, min(self.runs, most_runs or self.runs), self.scratch, memory)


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


def timed(timing: Timing) -> str:
    return f"{timing.seconds:.3f} s ({timing.hits:,})"


def ratio(one: float, other: float) -> str:
    return f"{one / other:.2f}" if one > 0 and other > 0 else "not measurable"


def megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB" if size else "not measurable"


def say(text: str) -> None:
    print(text, end="\n\n", flush=True)


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    say("\n".join(f"| {' | '.join(row)} |" for row in [head, ["---"] * len(head), *rows]))
