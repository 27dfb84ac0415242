"""`inkgrep.search`: the search, for Python programs."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Literal, cast

from inkgrep.api.options import Path, Progress, Searching
from inkgrep.api.running import Paths, Run
from inkgrep.confusions.costs import Confusions
from inkgrep.errors import InkgrepError
from inkgrep.pipeline.hit import Hit


def search(
    patterns: str | Iterable[str],
    paths: Paths,
    *,
    max_cost: float | None = None,
    min_score: float | None = None,
    confusions: Confusions | Path | Iterable[Path] = (),
    words: str | Iterable[str] = (),
    language: str | None = None,
    ignore_case: bool = True,
    whole_words: bool = False,
    within_line: bool = False,
    inexact: bool = False,
    transitive: bool = False,
    regex: bool = False,
    sounds_like: bool = False,
    any_order: bool = False,
    within: int | None = None,
    person: bool | str | Iterable[str] = False,
    name_forms: Path | Iterable[Path] = (),
    word_forms: Path | Iterable[Path] = (),
    and_: str | Iterable[str] = (),
    and_person: str | Iterable[str] = (),
    andnot: str | Iterable[str] = (),
    whole_lines: bool = False,
    smart_case: bool = False,
    explain: bool = False,
    width: int | None = None,
    local_score: bool = False,
    sort: Literal["rank", "cost", "file", "normalized", "date", "path"] = "rank",
    top: int | None = None,
    max_count: int | None = None,
    include: str | Iterable[str] = (),
    exclude: str | Iterable[str] = (),
    exclude_dir: str | Iterable[str] = (),
    encoding: str | None = None,
    format: str | None = None,
    field: str | None = None,
    binary_as_text: bool = False,
    use_index: bool = True,
    jobs: int | None = None,
    scheduler: str | None = None,
    keep: str | Iterable[str] = (),
    images: bool = False,
    globs: str | Iterable[str] = (),
    follow_links: bool = False,
    on_error: Callable[[InkgrepError], object] | None = None,
    on_progress: Callable[[Progress], object] | None = None,
    reread: bool = False,
    check_scans: bool = False,
    ocr_model: Path | None = None,
    reprints: Path | Iterable[Path] | Mapping[str, str] = (),
    queries: Path | Iterable[Path | Mapping[str, object]] = (),
    capitals: bool = False,
    date_field: str | None = None,
    seen: Path | Iterable[Path] = (),
) -> Iterator[Hit]:
    """Find the patterns in files and folders, best hits first.

    Args:
        patterns: The text to find, or several.
        paths: A file, folder, URL or open file, or several. "-" is standard input, and an empty list searches
            nothing. An open file is read from where it stands to its end, and is left open.
        max_cost: Report every match that costs at most this, likely or not. An unexplained wrong letter
            costs 1.
        min_score: The least score of a hit, from 0 to 1. Lower finds more. The default is 0.4.
        confusions: A list of misreadings, by name or path, or several, or what `load_confusions` gave.
            "none" is plain edit distance.
        words: Words and names to count as real, so that they do not pass for a misreading of the pattern.
        language: The text's language, such as "de". By default it is told from the text.
        ignore_case: Whether `market` finds `MARKET`.
        whole_words: Match whole words only.
        within_line: Never match across a line end.
        inexact: Give only the hits that `grep -iF` would miss.
        transitive: Allow one confusion on top of another.
        regex: The patterns are regular expressions.
        sounds_like: Also match spellings that sound the same.
        any_order: Match the pattern's words in any order.
        within: With `any_order`, how many other words may stand between.
        person: True if the patterns are people's names, to be found in any form in which a paper prints them.
            Or such names, to be sought beside the patterns.
        name_forms: A YAML file, or several, that add to or replace the forms of names that `person` knows.
        word_forms: The same for other spellings and abbreviations. "none" leaves out the bundled ones.
        and_: Keep only the hits on pages that also have a hit for this pattern, or for each of these.
        and_person: The same for a person, in any form of the name.
        andnot: Keep only the hits on pages that have none for it, or for any of these.
        whole_lines: Match whole lines only.
        smart_case: Respect case if a pattern has a capital.
        explain: Give each hit the `reasons` for its score.
        width: Give each hit so many words as `left`, and as `right`.
        local_score: Score each hit by the text near it alone, and not by all that was searched. That is so
            anyway with `max_cost`, `sort="file"` or standard input.
        sort: By score ("rank"), by "cost", by cost per step ("normalized"), as found ("file"),
            by "date" or by "path".
        top: Give only so many hits.
        max_count: Take only so many matching lines of each file.
        include: Search only the files whose names match one of these globs.
        exclude: Skip the files whose names match one of these.
        exclude_dir: Skip the folders whose names match one of these.
        encoding: The files' encoding. By default it is detected.
        format: The files' format, such as "alto". By default it is detected.
        field: Search this field of each record in a table or a JSON file.
        binary_as_text: Search binary files as text.
        use_index: Whether to take a file's text from the index, if that has it.
        jobs: How many cores to use. The default is all.
        scheduler: The address of a Dask cluster to search on.
        keep: With `field`, other fields of the record to give each hit as `fields`.
        images: Give each hit the path of its page's scan as `image`, if there is one.
        globs: Search only the files that these match, as in ripgrep. One that starts with `!` excludes.
        follow_links: Follow symbolic links inside folders.
        on_error: Called with the error of each file that cannot be read, and the search then goes on.
        on_progress: Called often, with a tuple of the `files`, their `size` in bytes, and the `hits` so far.
        reread: Read each page's scan again, and search both texts. Scans with no text are searched too.
        check_scans: Look at each doubtful match on its scan, and let that raise or lower its score.
        ocr_model: What reads the scans: an ONNX file of PaddleOCR's kind, or "tesseract:LANGUAGE".
        reprints: A file that holds a passage, or several, or a mapping from names to passages. Each stretch
            of a page that prints much of one is a hit, whose score is the share that it covers. The
            patterns may then be an empty list.
        queries: A table with the column `pattern`, and perhaps `label` and `kind`, or several, or its rows as
            dictionaries. Each hit gets its row's `label`. The patterns may then be an empty list.
        capitals: A capitalised pattern matches only text that is capitalised, or all in capitals.
        date_field: With `field`, the field that holds each record's date. By default it is read from paths.
        seen: The CSV or JSON output of an earlier search, or several. Its hits are left out.

    Raises:
        InkgrepError: At once for a bad pattern or option. Without `on_error`, also during the loop, for a
            file that cannot be read.
    """
    keywords = {name: value for name, value in locals().items() if name in Searching.__dataclass_fields__}
    options = Searching(**keywords)
    return cast(Iterator[Hit], Run(patterns, paths, options, options.hit_needs()).records())
