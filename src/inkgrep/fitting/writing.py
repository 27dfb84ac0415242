"""Writes confusion lists for people to read and edit."""

import os
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import groupby

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.finding import NO_LIST, find_list
from inkgrep.confusions.listfile import read_list
from inkgrep.confusions.stated import Rule
from inkgrep.confusions.textfile import read_text
from inkgrep.errors import InkgrepError
from inkgrep.fitting.estimate import LearnedRule
from inkgrep.fitting.yaml_edits import escaped, in_quotes

_GUIDE = """\
# A confusion list for inkgrep. Search with it:  inkgrep --confusions THIS-FILE PATTERN PATH
# Fit it by saying yes or no to spellings:       inkgrep --confusions THIS-FILE -Q PATH
# Or give one verdict:                           inkgrep-confusions reject THIS-FILE PATTERN SPELLING
# After an edit by hand:                         inkgrep-confusions check THIS-FILE
#
# To use an example, copy it below without its #. Put anything but letters in quotes.
#
# reject:                     # for this pattern, these spellings are never hits
#   Billington: [Bullington]
# accept:                     # and these always are
#   Billington: [Bi11mgt0n]
# misreadings:                # what was printed, then what the OCR read, with its cost
#   h: {b: 0.3, li: 0.7}
#   m: {rn: off}              # switch off a rule that the list inherits
#   s: {"": 0.7}              # dropped
#
# A cost says how often the printed letter is misread so: 0.1 is once in 3, 0.3 once in 20, 0.5 once in 150,
# and 0.7 once in 1,000. An edit that no rule explains costs 1. Under `adjustments`, -Q writes what it adds
# to the costs after your verdicts.

"""
_UNSEEN_NOTE = "# No other misreading of these strings was seen, so their inherited rules rise to about this."
_COPY_NOTE = """\
# This is a copy of the bundled list {name}. A rule that you delete here may still come from a list that this
# one extends, so write `off` in place of its cost.

"""


def new_list(extends: Sequence[str]) -> str:
    """A list that changes nothing yet, under a guide to editing it."""
    return f"{_GUIDE}# The lists that this one adds to and overrides.\n{_extends(extends)}\n"


def copied_list(name: str) -> str:
    """A bundled list's own text, under a guide to editing it."""
    path = find_list(name)
    alone = "extends: []\n" * (read_list(path).extends is None)
    return _GUIDE + _COPY_NOTE.format(name=name) + alone + read_text(path)


def as_seen_from(output: str, lists: Sequence[str]) -> list[str]:
    """The `extends` of a new list that is to be written to `output`."""
    extends: list[str] = []
    for name in lists:
        if name == NO_LIST:
            extends.clear()
        elif name in bundled_names():
            extends.append(name)
        elif (path := os.path.realpath(find_list(name))) == os.path.realpath(output):
            raise InkgrepError(f"{output} cannot extend itself; write the new list to another file")
        elif output == "-":
            extends.append(path)
        else:
            relative = os.path.relpath(path, os.path.dirname(os.path.realpath(output)))
            extends.append(os.path.join(os.curdir, relative))
    return extends


def _extends(names: Sequence[str]) -> str:
    return f"extends: [{', '.join(map(in_quotes, names))}]"


def learned_list(
    rules: Mapping[Rule, LearnedRule],
    *,
    notes: Sequence[str],
    description: str,
    extends: Sequence[str],
    language: str | None,
    unseen: Mapping[str, float] = {},
) -> str:
    """The YAML of learned rules, cheapest reading first, with the counts as comments."""
    lines = [f"# {escaped(note)}".rstrip() for note in notes]
    lines.append(f"description: {in_quotes(description)}")
    lines.append(_extends(extends))
    if language:
        lines.append(f"language: {in_quotes(language)}")
    lines += [
        "",
        '# What was printed, then what the OCR read, with its cost. "" is nothing at all.',
        "misreadings:",
    ]
    ordered = sorted(rules, key=lambda rule: (not rule[0].isalpha(), rule[0], rules[rule].cost, rule[1]))
    for printed, group in groupby(ordered, key=lambda rule: rule[0]):
        readings = {read: rules[printed, read] for _, read in group}
        times = next(iter(readings.values())).printed
        heading = f"printed {_times(times)}" if printed else f"specks among {times:,} letters"
        lines.append(f"  {in_quotes(printed) + ':':<15} # {heading}")
        for read, (cost, seen, _) in readings.items():
            lines.append(f"    {f'{in_quotes(read)}: {cost:.2f}':<13} # seen {_times(seen)}")
    if unseen:
        # With no space in an entry, a line breaks only between two.
        entries = ", ".join(
            f"{in_quotes(side)}: {cost:.2f}".replace(" ", "\0") for side, cost in sorted(unseen.items())
        )
        wrapped = textwrap.wrap(entries, 100, break_long_words=False, break_on_hyphens=False)
        lines += ["", _UNSEEN_NOTE, "unseen: {", *("  " + line.replace("\0", " ") for line in wrapped), "  }"]
    return "\n".join(lines) + "\n"


def suggested_list(suggestions: Iterable[tuple[Rule, float, str]], note: str, extends: Sequence[str]) -> str:
    """The YAML of a few rules, each with its cost and a comment."""
    lines = [f"# {escaped(note)}", _extends(extends), "misreadings:"]
    for printed, group in groupby(sorted(suggestions), key=lambda suggestion: suggestion[0][0]):
        lines.append(f"  {in_quotes(printed)}:")
        lines += [
            f"    {f'{in_quotes(read)}: {cost:.2f}':<13} # {escaped(why)}" for (_, read), cost, why in group
        ]
    return "\n".join(lines) + "\n"


def _times(count: int) -> str:
    return "once" if count == 1 else f"{count:,} times"


def refuse_to_overwrite(path: str) -> None:
    if path != "-" and os.path.isfile(path):
        raise InkgrepError(f"{path} exists already; choose another name, or give --force to replace it")


def save(path: str, content: str | bytes) -> None:
    """Write the whole file, or leave what was there, even if the process or the machine dies."""
    data = content.encode() if isinstance(content, str) else content
    if os.path.exists(path) and not os.path.isfile(path):  # such as /dev/stdout, which must stay what it is
        with open(path, "wb") as stream:
            stream.write(data)
        return
    target = os.path.realpath(path)
    # Renaming would succeed over a file that its owner has protected.
    if os.path.exists(target) and not os.access(target, os.W_OK):
        raise InkgrepError(f"{path}: the file is read-only")
    draft = os.path.join(os.path.dirname(target), f".inkgrep-{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(target):
            os.chmod(draft, os.stat(target).st_mode)
        os.replace(draft, target)
    except OSError as error:
        raise InkgrepError(f"{path}: {error.strerror}") from error
    finally:
        with suppress(OSError):
            os.remove(draft)
