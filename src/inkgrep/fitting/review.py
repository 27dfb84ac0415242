"""What a list may say, but its writer probably does not mean."""

from collections.abc import Iterator

from inkgrep.confusions.catalogue import bundled_names
from inkgrep.confusions.costs import is_single
from inkgrep.confusions.finding import find_list
from inkgrep.confusions.listfile import read_list
from inkgrep.confusions.remedies import quoted
from inkgrep.confusions.verdicts import spelling_key


def slips(name: str) -> Iterator[str]:
    """A sentence on each, with its remedy, for a list that loads."""
    if name in (*bundled_names(), "none"):
        return
    stated = read_list(find_list(name))
    for printed, readings in stated.rules.items():
        for read, cost in readings.items():
            if cost == 1 and stated.extends and not is_single(printed, read):
                yield (
                    f"{name}: at cost 1, {quoted(printed)} read as {quoted(read)} is still a rule, which "
                    "counts as one edit; to switch it off, write `off` for its cost"
                )
    for pattern, spelling, accepted in stated.verdicts:
        if not accepted and spelling_key(pattern) == spelling_key(spelling):
            yield f"{name}: rejecting {quoted(spelling)} does nothing, since an exact match is always a hit"
