"""Edit distance with transitive combinations: Christodoulakis and Brey's Definition 5, also left open.

    x -> y and y -> z give x -> z, and the costs add.

Closing the list under that rule first leaves an ordinary `edrc`. The closure is bounded, and
`confusions.closure` says how; within the bound the result is exact.
"""

from inkgrep.confusions.closure import chained
from inkgrep.confusions.costs import Confusions
from inkgrep.measures.edrc import edrc
from inkgrep.measures.limits import check_table_size
from inkgrep.measures.result import Measurement


def edtc(x: str, y: str, confusions: Confusions) -> Measurement:
    """The least cost of turning x into y by single edits, rules and chains. A chain is one step."""
    check_table_size("edtc", x, y)
    return edrc(x, y, chained(confusions, printed=x))
