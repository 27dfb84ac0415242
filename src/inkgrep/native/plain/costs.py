"""The twin of lexicon/edit_costs.c."""

from inkgrep.native.limits import DEAREST, LONGEST_RULE


def _whole(cost: float) -> int:
    """In thousandths. Only what is free costs nothing."""
    return min(max(round(cost * 1000), 1), DEAREST) if cost else 0


def _is_single(printed: str, read: str) -> bool:
    return len(printed) <= 1 and len(read) <= 1


class Costs:
    def __init__(
        self, substitution: float, indel: float, accent: float, rules: list[tuple[str, str, float]]
    ) -> None:
        self._substitution, self._indel = _whole(substitution), _whole(indel)
        self._accent = _whole(min(accent, substitution))
        usable = [
            (p, r, _whole(cost)) for p, r, cost in rules if p != r and max(len(p), len(r)) <= LONGEST_RULE
        ]
        self._single = {(printed, read): cost for printed, read, cost in usable if _is_single(printed, read)}
        self.longer = [rule for rule in usable if not _is_single(*rule[:2])]

    def single(self, printed: str, read: str, *, same_letter: bool = False) -> int:
        """Each side is one symbol or none."""
        if printed == read:
            return 0
        unlisted = self._accent if same_letter else self._substitution if printed and read else self._indel
        return self._single.get((printed, read), unlisted)

    def between(self, printed: str, bare_printed: str, read: str, bare_read: str) -> int:
        rules = [rule for rule in self.longer if rule[0] in printed and rule[1] in read]
        table = [[0] * (len(read) + 1) for _ in range(len(printed) + 1)]
        for i, row in enumerate(table):
            for j in range(len(row)):
                ways = [
                    table[i - len(p)][j - len(r)] + cost
                    for p, r, cost in rules
                    if printed.endswith(p, 0, i) and read.endswith(r, 0, j)
                ]
                if i:
                    ways.append(table[i - 1][j] + self.single(printed[i - 1], ""))
                if j:
                    ways.append(row[j - 1] + self.single("", read[j - 1]))
                if i and j:
                    same = bare_printed[i - 1] == bare_read[j - 1]
                    ways.append(
                        table[i - 1][j - 1] + self.single(printed[i - 1], read[j - 1], same_letter=same)
                    )
                row[j] = min(ways, default=0)
        return table[-1][-1]
