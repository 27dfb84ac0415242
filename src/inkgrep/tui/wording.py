"""What the screen says of its keys and of a search."""

from inkgrep.output.quantities import counted
from inkgrep.tui.findings import Findings, Progress

HELP = """\
Type a pattern, and its spellings are listed with their counts and scores.
A spelling marked ? is doubtful: a plain search leaves it out.

Enter, ↓   Go from the pattern to the spellings
/, Esc     Go back to the pattern; Esc there leaves
↑ ↓        Choose a spelling or a hit; also PgUp, PgDn, Home and End
← →, Tab   Go to another pane
y          Accept the spelling: it is always a hit
n          Reject the spelling: it is never a hit
x          Take back the verdict on the spelling
u          Undo the last verdict
o          Open the scan, with the hit marked
p, Ctrl-P  Leave, and print the hits
q, Ctrl-C  Leave

Each verdict is saved at once, and adjusts the costs for other patterns too."""


def of_progress(progress: Progress) -> str:
    return f"Searching: about {counted(progress.hits, 'hit')} in {counted(progress.files, 'file')} so far"


def of_findings(findings: Findings) -> str:
    hits = sum(variant.count for variant in findings.variants) + findings.unlisted
    doubtful = sum(variant.doubtful for variant in findings.variants)
    parts = [f"{counted(hits, 'hit')}{f' and {doubtful:,} doubtful' * bool(doubtful)}"]
    parts.append(f"{counted(findings.files, 'file')} searched")
    if findings.unlisted:
        parts.append(f"{findings.unlisted:,} hits of further spellings are not listed")
    if findings.troubles:
        more = len(findings.troubles) - 1
        parts.append(findings.troubles[0] + f" (and {more:,} more: ? lists them)" * bool(more))
    return " · ".join(parts)
