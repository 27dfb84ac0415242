"""The alignment of one hit: the cheapest path through its automaton, told as steps."""

from inkgrep.alignment import Step, edit_name, merge_runs
from inkgrep.match.automaton.compiler import Automaton, Edge
from inkgrep.match.automaton.glyphs import Glyph, Role
from inkgrep.match.automaton.labels import UNIT, Labels
from inkgrep.match.automaton.spellings import SymbolSet
from inkgrep.match.backends.reference import Frontier, GlyphText, run_backwards


def trace(
    automaton: Automaton, labels: Labels, text: GlyphText, start: int, end: int, cost: int
) -> list[Step]:
    """The steps of the hit between these glyphs. It may leave out part of a ligature at either end."""
    last_starts = next((at for at in range(start + 1, end) if text.pieces[at]), end)
    first_end = max(at for at in range(start, end) if text.pieces[at]) + 1
    for last in range(end, first_end - 1, -1):
        frontiers: dict[int, Frontier] = {}
        for at, frontier in run_backwards(automaton, text, last, cost):
            frontiers[at] = frontier
            if at == start:
                break
        for first in range(start, min(last_starts, last)):
            if 0 in frontiers.get(first, ()) and frontiers[first][0][0] == cost:
                return _steps(automaton, labels, text, frontiers, first, "".join(text.pieces[start:first]))
    raise AssertionError("the scan reported a cost that no path has")


def _steps(
    automaton: Automaton, labels: Labels, text: GlyphText, frontiers: dict[int, Frontier], at: int, read: str
) -> list[Step]:
    steps: list[Step] = []
    state, first, spent = 0, at, 0
    while (entry := frontiers[at][state])[1] is not None:
        remaining, hop, state = entry
        assert hop is not None
        if hop.label >= 0:
            read += text.pieces[at]
            at += 1
        spent += remaining - frontiers[at][state][0]
        # A step ends on one of the pattern's own states. A bare arc passes its cost on to the next step.
        if state <= automaton.accept and (hop.edge.printed or at > first):
            steps.append(_step(hop.edge, labels, text, range(first, at), read, spent))
            first, read, spent = at, "", 0
    if spent:
        last = steps.pop()
        steps.append(Step(last.op, last.printed, last.read, last.cost + spent / UNIT))
    return [Step(s.op, s.printed, s.read, round(s.cost, 3)) for s in merge_runs(steps)]


def _step(edge: Edge, labels: Labels, text: GlyphText, places: range, read: str, cost: int) -> Step:
    glyphs = [text.glyphs[at] for at in places]
    printed, shown = edge.printed, edge.shown
    if not printed and len(glyphs) == 1 and glyphs[0].role is not Role.ORDINARY:
        after_break = any(glyph.role >= Role.LINE_BREAK for glyph in _blank_run(text, places[0]))
        is_join = glyphs[0].role not in (Role.EXTRA_SPACE, Role.INVISIBLE) or after_break
        return Step("join" if is_join else "match", "", read, cost / UNIT)
    symbols = "".join(glyph.symbol for glyph in glyphs)
    if isinstance(printed, SymbolSet):
        printed = labels.closest(printed, symbols)[1]
        shown = shown or (read if printed == symbols else printed)
        if len(printed) > 1:
            return Step("substitute" if symbols else "delete", shown, read, cost / UNIT)
    if len(glyphs) > len(edge.reads):
        symbols = "?" * len(edge.reads)
    return Step(edit_name(printed, symbols), shown, read, cost / UNIT)


def _blank_run(text: GlyphText, at: int) -> list[Glyph]:
    first = last = at
    while first and text.glyphs[first - 1].symbol == " ":
        first -= 1
    while last < len(text.glyphs) and text.glyphs[last].symbol == " ":
        last += 1
    return text.glyphs[first:last]
