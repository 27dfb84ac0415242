"""The measures by their definitions, with no table, and random small inputs to try them on."""

from hypothesis import strategies as st

from inkgrep.confusions.costs import Confusions, edit_cost

# Eighths add up exactly, so values can be compared with ==.
COSTS = st.integers(0, 12).map(lambda eighths: eighths / 8)


def texts(longest=4, alphabet="abé𝔪"):
    return st.text(alphabet, max_size=longest)


@st.composite
def confusion_lists(draw, alphabet="abé𝔪", longest=3, most=8):
    side = texts(longest, alphabet)
    rules = {}
    for printed, read, cost in draw(st.lists(st.tuples(side, side, COSTS), max_size=most)):
        if printed != read:
            rules.setdefault(printed, {})[read] = cost
    return Confusions(substitution=draw(COSTS) + 0.5, indel=draw(COSTS) + 0.5, rules=rules)


@st.composite
def cases(draw, alphabet="abé𝔪", longest=4):
    """Two strings and a list. The strings are made of the sides of its rules, so that the rules matter."""
    confusions = draw(confusion_lists(alphabet))
    rules = [(printed, read) for printed, readings in confusions.rules.items() for read in readings]
    piece = st.tuples(texts(1, alphabet), texts(1, alphabet))
    pieces = draw(st.lists(st.sampled_from(rules) | piece if rules else piece, max_size=4))
    x, y = ("".join(piece[side] for piece in pieces)[:longest] for side in (0, 1))
    return x, y, confusions


def both_ways(lists, cost=0.3):
    """The paper's combination lists."""
    rules = {}
    for symbol, combinations in lists.items():
        for combination in combinations:
            rules.setdefault(symbol, {})[combination] = cost
            rules.setdefault(combination, {})[symbol] = cost
    return Confusions(rules=rules)


def paths(x, y, confusions, allowed=lambda printed, read: True):
    """The costs of the steps of every editing path. `allowed` picks among the longer rules."""
    if not x and not y:
        yield ()
    for a in range(len(x) + 1):
        for b in range(len(y) + 1):
            printed, read = x[:a], y[:b]
            if max(a, b) == 1:
                cost = edit_cost(confusions, printed, read)
            elif read in confusions.rules.get(printed, ()) and allowed(printed, read):
                cost = confusions.rules[printed][read]
            else:
                continue
            for rest in paths(x[a:], y[b:], confusions, allowed):
                yield (cost, *rest)


def lightest(x, y, confusions, allowed=lambda printed, read: True):
    return min(map(sum, paths(x, y, confusions, allowed)))


def assert_spells(alignment, x, y):
    assert "".join(step.printed for step in alignment) == x
    assert "".join(step.read for step in alignment) == y


def weight(alignment):
    return sum(step.cost for step in alignment)


def rewritings(text, confusions, steps):
    """The least cost of every string that at most this many rewritings by listed rules can reach."""
    reached = {text: 0.0}
    for _ in range(steps):
        for before, spent in list(reached.items()):
            for printed, readings in confusions.rules.items():
                for at in range(len(before) + 1):
                    if before.startswith(printed, at):
                        for read, cost in readings.items():
                            after = before[:at] + read + before[at + len(printed) :]
                            reached[after] = min(spent + cost, reached.get(after, spent + cost))
    return reached
