"""The section on a folder of scans. Its docstring is printed above its tables."""

import shutil
from pathlib import Path

from bench import COMMON_NAME, GROWTH, Bench, counting, files_in, megabytes, ratio, say, table
from timing import Command, Timing

_IMAGES = (".jpg", ".jpeg", ".png", ".tif", ".tiff")


def reread(bench: Bench) -> None:
    """--reread against Tesseract and against a plain search, in processor time on one core."""
    files = files_in(bench.scans) if bench.scans else []
    if not (images := [file for file in files if file.suffix.lower() in _IMAGES]):
        say("Left out: it needs --scans.")
        return
    rows = []
    for image in images if shutil.which("tesseract") else ():
        peer = Command(["tesseract", image, "stdout"], None, {"OMP_THREAD_LIMIT": "1"}, worst_status=0)
        ours, theirs = bench.race(_search(image, bench.scratch / image.name), peer, runs=1, memory=True)
        rows.append([image.name, *_compared(ours, theirs), megabytes(ours.memory)])
    table(["First reading of", "inkgrep", "Tesseract", "Ratio", "Memory"], rows)

    page = [file for file in files if file.name.partition(".")[0] == images[0].stem]
    one, many = (_copies(page, count, bench.scratch / f"{count}") for count in (1, GROWTH))
    searches = [_search(folder, folder.with_suffix(".kept")) for folder in (one, many)]
    small, large = bench.race(*searches, runs=1, memory=True)
    row = [*_compared(large, small), megabytes(large.memory), megabytes(small.memory)]
    table([f"{GROWTH} pages", "1 page", "Ratio", f"Memory, {GROWTH} pages", "Memory, 1 page"], [row])

    rows = [
        [count, *_compared(*bench.race(search, counting("-j1", COMMON_NAME, folder)))]
        for count, search, folder in zip(("1", f"{GROWTH}"), searches, (one, many), strict=True)
    ]
    table(["Pages", "A second --reread", "A plain search", "Ratio"], rows)


def _search(path: Path, readings: Path) -> Command:
    return counting("--reread", "-j1", COMMON_NAME, path, INKGREP_INDEX_DIR=str(readings))


def _copies(page: list[Path], count: int, folder: Path) -> Path:
    """Each image gets bytes of its own at its end, since equal ones would be read only once."""
    for number in range(count):
        (place := folder / str(number)).mkdir(parents=True)
        for file in page:
            (place / file.name).write_bytes(
                file.read_bytes() + bytes(number * (file.suffix.lower() in _IMAGES))
            )
    return folder


def _compared(one: Timing, other: Timing) -> list[str]:
    seconds = [timing.seconds * timing.cores for timing in (one, other)]
    return [*(f"{each:.2f} s" for each in seconds), ratio(*seconds)]
