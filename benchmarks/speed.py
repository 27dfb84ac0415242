"""Sections that compare two commands a row. Each docstring is printed above its table."""

import sys
from collections.abc import Iterator

from bench import QUERIES, RARE_NAME, Bench, Pair, counting, inkgrep, kernels, peer, table
from texts import archive_of, datelines, join_files, quotation, wire_story
from timing import Command, add_counts

# ugrep is quickest where the first letter is rare.
UGREPS_BEST = "Jones"
QUOTED_WORDS = 30
PLACES = 200
MODES = (
    ("--any-order", "Elizabeth Billington", "Elizabeth Billington"),
    ("--transitive", RARE_NAME, RARE_NAME),
    ("-E", "Bill?ing(ton|ham)s?", RARE_NAME),
    ("--sounds-like", RARE_NAME, RARE_NAME),
    ("--sounds-like", "Smyth", "Smyth"),
)
# A short time, or a difference of two, is mostly noise unless it is taken so many times as often.
_OFTEN = 5


def peers(bench: Bench) -> None:
    """inkgrep against other programs, with the default list and score.

    Start-up is the time for a file of one line. The last row shows the most that a second core can give here.
    """
    table(bench.HEAD, [*_greps(bench), *bench.compare(_whole_jobs(bench)), *_one_file(bench)])


def _greps(bench: Bench) -> Iterator[list[str]]:
    for query in (*QUERIES, UGREPS_BEST):
        rivals = (("ugrep", "-rci", "-Z2"), ("rg", "-ic"))
        theirs = {
            f"`{' '.join(w)}`": c for w in rivals if (c := peer(*w, query, bench.copies, hits=add_counts))
        }
        ours = {kernel: counting(query, bench.copies, INKGREP_KERNEL=kernel) for kernel in kernels()}
        timings = dict(zip(ours | theirs, bench.race(*ours.values(), *theirs.values()), strict=True))
        for kernel in ours:
            work = f"`-c '{query}'`; four copies" + f"; {kernel}" * (len(ours) > 1)
            yield from (bench.row(work, timings[kernel], name, timings[name]) for name in theirs)


def _whole_jobs(bench: Bench) -> Iterator[Pair]:
    corpus, listed = bench.corpus, bench.surnames
    if count := sum(bool(line.strip()) for line in listed.read_bytes().splitlines()):
        theirs = peer("rg", "-ic", "-f", listed, corpus, hits=add_counts)
        yield Pair(f"`-c -f` with {count:,} surnames", counting("-f", listed, corpus), "`rg -ic -f`", theirs)
    yield Pair("`the`, ranked", inkgrep("the", corpus), "`rg -i`", peer("rg", "-i", "the", corpus))

    archive = archive_of(corpus, bench.scratch / "corpus.tar.gz")
    work = f"`-c {RARE_NAME}`; one `.tar.gz`"
    yield Pair(work, counting(RARE_NAME, archive), "`gzip -t`", peer("gzip", "-t", archive, hits=None))

    page = bench.scratch / "page.txt"
    page.write_text("Last night Mrs. Billmgton sang at the Opera.\n")
    typer = Command([sys.executable, "-c", "import typer"], hits=None, worst_status=0)
    work = "One small file with an inexact hit"
    yield Pair(work, inkgrep(RARE_NAME, page), '`python -c "import typer"`', typer, _OFTEN)


def _one_file(bench: Bench) -> list[list[str]]:
    size = sum(file.stat().st_size for file in bench.files) * bench.COPIES
    whole, line = join_files(bench.files, bench.scratch / "all.txt", size), bench.scratch / "line.txt"
    line.write_text(f"{RARE_NAME} and Billmgton\n")
    alone = counting("-j1", RARE_NAME, whole)
    twice = Command(["sh", "-c", '"$@" & "$@"; wait', "sh", *alone.words], add_counts)
    one, two, start, both = bench.race(
        alone, counting("-j2", RARE_NAME, whole), counting(RARE_NAME, line), twice, runs=_OFTEN * bench.runs
    )
    doubled = one._replace(seconds=2 * one.seconds, hits=None)
    one, two = (timing._replace(seconds=timing.seconds - start.seconds) for timing in (one, two))
    return [
        bench.row(f"`-j1 -c {RARE_NAME}`; four copies as one file, less start-up", one, "`-j2`", two),
        bench.row("Two such searches with `-j1`, in turn", doubled, "At once", both._replace(hits=None)),
    ]


def scores(bench: Bench) -> None:
    """The pooled score against the local one, and a quotation and a story against one name."""
    corpus, quoted = bench.corpus, quotation(bench.files, QUOTED_WORDS)
    name = inkgrep(RARE_NAME, corpus)
    pairs = [
        *(
            Pair(f"`'{q}'`", inkgrep(q, corpus), "`--local-score`", inkgrep("--local-score", q, corpus))
            for q in QUERIES
        ),
        Pair(f"{QUOTED_WORDS} words", inkgrep(quoted, corpus), RARE_NAME, name),
        Pair(f"{QUOTED_WORDS} words, `-k 15`", inkgrep("-k15", quoted, corpus), RARE_NAME, name),
    ]
    story = bench.scratch / "story.txt"
    story.write_text(wire_story(bench.files), encoding="utf-8")
    pairs.append(Pair("`--reprints` of a story", inkgrep("--reprints", story, corpus), RARE_NAME, name))
    table(bench.HEAD, bench.compare(pairs))


def questions(bench: Bench) -> None:
    """A researcher's questions, and other outputs, against a plain search."""
    cases = [
        (["--person", "William Harker"], "William Harker"),
        (["--person", "John Smith"], "John Smith"),
        (["Lusitania", "--and", "Bernstorff"], "Lusitania"),
        (["Lusitania", "--andnot", "Bernstorff"], "Lusitania"),
        (["Lusitania", "--timeline", "day"], "Lusitania"),
        (["Lusitania", "--width", "20"], "Lusitania"),
        (["Lusitania", "--json"], "Lusitania"),
    ]
    pairs = [
        Pair(bench.shown(words), inkgrep(*words, bench.corpus), plain, inkgrep(plain, bench.corpus))
        for words, plain in cases
    ]
    the = inkgrep("the", bench.corpus)
    pairs += [
        Pair(f"`{flag} the`", inkgrep(flag, "the", bench.corpus), "the", the)
        for flag in ("--color=always", "--stats")
    ]
    listed, rows = bench.scratch / "places.txt", bench.scratch / "places.csv"
    listed.write_text("\n".join(found := datelines(bench.files, PLACES)), encoding="utf-8")
    rows.write_text("\n".join(["pattern", *found]), encoding="utf-8")
    # The source is what stands before the first hyphen of a file's name.
    counted = inkgrep(
        "--queries", rows, "--count-by=label,source,month", "--source=([^/-]*)[^/]*$", bench.corpus
    )
    work = f"`--count-by label,source,month` for {len(found)} places"
    pairs += [Pair(work, counted, "`-c -f`", counting("-f", listed, bench.corpus))] * bool(found)
    table(bench.HEAD, bench.compare(pairs))


def modes(bench: Bench) -> None:
    """The other ways to match, against a plain search, all with `-c`."""
    pairs = (
        Pair(bench.shown(words), counting(*words, bench.corpus), plain, counting(plain, bench.corpus))
        for *words, plain in MODES
    )
    table(bench.HEAD, bench.compare(pairs))
