"""A search that tries every substring against the reference distance. It shares no code with the scanners."""

import re
from itertools import product

from inkgrep.confusions.costs import edit_cost
from inkgrep.measures.edrc import edrc
from inkgrep.symbols import HYPHENS, attaches, clusters, fold, fold_cluster


def is_word(symbol):
    return bool(symbol) and (symbol.isalnum() or attaches(symbol))


def is_letter(symbol):
    return is_word(symbol) and not "\u2e80" <= symbol <= "\u9fff"


def symbols_with_spans(text, ignore_case):
    """(symbol, first byte, end byte). Line ends stay as they are."""
    symbols, at = [], 0
    for cluster in clusters(text):
        end = at + len(cluster.encode())
        symbols += [(s, at, end) for s in ("\n" if cluster == "\n" else fold_cluster(cluster, ignore_case))]
        at = end
    return symbols


def readings(piece, confusions, within_line):
    """Each way to take the line ends of a piece of text, with what it costs."""
    choices = []
    for token in re.findall(rf"[{HYPHENS}]? *\n[ \n]*| +|.", piece):
        if "\n" in token and token[0] in HYPHENS:
            choices.append([("", 0), (" ", 0), (token[0], 0), (token[0] + " ", 0)])
        elif "\n" in token:
            choices.append([(" ", 0), ("", min(0.25, edit_cost(confusions, "", " ")))])
        elif token == "\u00ad" and not within_line:
            choices.append([(token, 0), ("", 0)])
        else:
            choices.append([(token[0], 0)])
    for chosen in product(*choices):
        yield "".join(text for text, _ in chosen), sum(cost for _, cost in chosen)


def search(pattern, text, confusions, limit, options, distance=edrc):
    """(start, end, cost in thousandths) of each hit. The pattern has no blank or hyphen at either end."""
    pattern = fold(pattern, options.ignore_case)
    symbols = symbols_with_spans(text, options.ignore_case)
    line = "".join(symbol for symbol, _, _ in symbols)
    loose = {i for i in range(len(line)) if re.match(rf"[ \n\u00ad]|[{HYPHENS}] *\n", line[i:])}
    matches = []
    for start, end in product(range(len(line)), range(1, len(line) + 1)):
        piece, before, after = line[start:end], line[start - 1 : start], line[end : end + 1]
        if not piece or start in loose or end - 1 in loose or (options.within_line and "\n" in piece):
            continue
        if options.whole_words and (is_word(before) or is_word(after)):
            continue
        ways = readings(piece, confusions, options.within_line)
        cost = round(1000 * min(distance(pattern, read, confusions).value + extra for read, extra in ways))
        inside = (is_letter(before) and is_letter(piece[0])) + (is_letter(piece[-1]) and is_letter(after))
        if cost <= round(1000 * limit):
            matches.append((cost and cost + 500 * inside, "\n" in piece, start, -end, cost))
    hits = []
    for _, _, start, end, cost in sorted(matches):
        first, last = symbols[start][1], symbols[-end - 1][2]
        if all(last <= other[0] or other[1] <= first for other in hits):
            hits.append((first, last, cost))
    return sorted(hits)
