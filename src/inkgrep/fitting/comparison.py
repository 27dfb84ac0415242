"""What `evaluate` reports: each list's figures, the words behind them, and how it differs from the first."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from inkgrep.confusions.costs import Confusions, folded
from inkgrep.confusions.verdicts import spelling_key
from inkgrep.fitting.edits import cheapest_edits
from inkgrep.fitting.evaluation import Accuracy, Case, Scores, Trial
from inkgrep.fitting.wording import of_rule
from inkgrep.output.lists import table
from inkgrep.output.plain import printable

Row = dict[str, Any]

_SIGNIFICANT = 0.05
_FIGURES = ("precision", "recall", "f1")
_TITLES = {
    "missed_words": "Missed with {}",
    "false_words": "False hits with {}",
    "gained_words": "Gained with {}",
    "lost_words": "Lost with {}",
    "removed_false_words": "False hits that {} removes",
    "added_false_words": "False hits that {} adds",
}


def compare(trial: Trial, lists: Mapping[str, Confusions], min_score: float | None, most: int) -> list[Row]:
    """A row for each list, with up to `most` words of each kind."""
    rows: list[Row] = []
    first: Scores | None = None
    for name, confusions in lists.items():
        scores = trial.run(confusions=confusions, min_score=min_score)
        accuracy = trial.accuracy(scores)
        row = {
            "list": name,
            **accuracy._asdict(),
            **{key: round(getattr(accuracy, key), 4) for key in _FIGURES},
        }
        if first is None:
            first = scores
            kinds = {"missed_words": set(trial.garbled) - scores.keys(), "false_words": _false(scores)}
        else:
            row["p"] = round(trial.p_value(first, scores), 4)
            new, gone = scores.keys() - first.keys(), first.keys() - scores.keys()
            kinds = {
                "gained_words": new - _false(new),
                "lost_words": gone - _false(gone),
                "removed_false_words": _false(gone),
                "added_false_words": _false(new),
            }
        if most:
            row |= {kind: _commonest(cases, folded(confusions))[:most] for kind, cases in kinds.items()}
        rows.append(row)
    return rows


def lines(rows: Sequence[Row], width: int) -> Iterator[str]:
    """The rows for people. With several lists, the words are those in which the later ones differ."""
    results = [Accuracy(*map(row.__getitem__, Accuracy._fields)) for row in rows]
    cells = [
        [
            printable(row["list"]),
            str(one.found),
            str(one.false),
            *(f"{getattr(one, key):.3f}" for key in _FIGURES),
        ]
        for row, one in zip(rows, results, strict=True)
    ]
    yield from table(["list", "found", "false", "precision", "recall", "F1"], cells, width, range(1, 6))
    for row in rows[1:]:
        verdict = "more than chance" if row["p"] <= _SIGNIFICANT else "which could be chance"
        chance = f"p = {row['p']:.3f}" if row["p"] >= 0.001 else "p < 0.001"
        yield printable(
            f"{row['list']} changes F1 by {row['f1'] - rows[0]['f1']:+.3f}, {verdict} ({chance})."
        )
    for row in rows[1:] or rows:
        for kind, title in _TITLES.items():
            if words := row.get(kind):
                keys = [key for key, value in words[0].items() if value is not None]
                cells = [[_cell(word[key]) for key in keys] for word in words]
                yield from ("", printable(title.format(row["list"])) + ":")
                yield from table(keys, cells, width, [keys.index("count"), keys.index("cost")])


def _false(cases: Iterable[Case]) -> set[Case]:
    return {case for case in cases if case.really is not None}


def _commonest(cases: Iterable[Case], confusions: Confusions) -> list[Row]:
    """A row for each word and reading: the commonest first, and then the cheapest."""
    first: dict[tuple[str, str], Case] = {}
    counts = Counter(
        first.setdefault((case.query, case.read), case) for case in sorted(cases, key=lambda case: case[:3])
    )
    rows: list[Row] = []
    for case, count in counts.items():
        cost, steps = cheapest_edits(confusions, spelling_key(case.query), spelling_key(case.read))
        alignment = "".join(
            step[0] if step[0] == step[1] else f"[{of_rule(step)} {cheapest_edits(confusions, *step)[0]:.2f}]"
            for step in steps
        )
        words = {"word": case.query, "read": case.read, "really": case.really}
        rows.append(words | {"count": count, "cost": round(cost, 2), "alignment": alignment})
    return sorted(rows, key=lambda row: (-row["count"], row["cost"]))


def _cell(value: object) -> str:
    return f"{value:.2f}" if isinstance(value, float) else printable(str(value))
