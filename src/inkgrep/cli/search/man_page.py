"""The manual page of `inkgrep`, in roff, made from the table of options."""

from itertools import groupby

from inkgrep import __version__
from inkgrep.cli.search.config import VARIABLE
from inkgrep.cli.search.flags import ABOUT, EXAMPLES, STATUS, SUMMARY, options

_ENVIRONMENT = {
    VARIABLE: "A file of default options, one a line. Lines that start with # are comments.",
    "INKGREP_INDEX_DIR": "Where inkgrep-index keeps its indexes.",
    "NO_COLOR": "Turns colour off.",
    "TMPDIR": "Where the hits of a large search wait to be scored and ranked.",
}


def man_page() -> str:
    lines = [f'.TH INKGREP 1 "" "inkgrep {__version__}" "User Commands"']
    lines += ".SH NAME", _roff(f"inkgrep - {SUMMARY.rstrip('.')}")
    lines += ".SH SYNOPSIS", r"\fBinkgrep\fR [\fIOPTIONS\fR] \fIPATTERN\fR [\fIPATH\fR...]"
    lines += ".SH DESCRIPTION", _roff(ABOUT), ".SH OPTIONS"
    for group, members in groupby((option for *_, option in options()), lambda option: option.group):
        lines.append(f".SS {group}")
        for option in members:
            value = rf" \fI{option.value_name}\fR" if option.value_name else ""
            lines += ".TP", rf"\fB{_roff(option.label)}\fR{value}", _roff(option.help)
    lines += ".SH EXAMPLES", ".nf", *map(_roff, EXAMPLES), ".fi", ".SH EXIT STATUS", _roff(STATUS)
    lines.append(".SH ENVIRONMENT")
    for name, meaning in _ENVIRONMENT.items():
        lines += ".TP", f".B {name}", _roff(meaning)
    lines += (
        ".SH SEE ALSO",
        _roff("grep(1), and the --help of inkgrep-confusions, inkgrep-distance and inkgrep-index."),
    )
    return "\n".join(lines) + "\n"


def _roff(text: str) -> str:
    text = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    return r"\&" + text if text.startswith(".") else text
