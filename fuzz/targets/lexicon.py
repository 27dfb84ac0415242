"""The kernel's word lists, costs and language model against their plain twins."""

from choices import Choices, random_seeds

from inkgrep.native import _kernel
from inkgrep.native import plain as reference
from inkgrep.native.limits import LONGEST_WORD
from inkgrep.scoring.languages.detection import MODEL
from inkgrep.scoring.languages.stored import mapped
from inkgrep.scoring.languages.word_list import WordList, bare, letters_of

SYMBOLS = "abceéèж語𐌰 '1"
# More than the symbols that have a floor to themselves.
MANY_SYMBOLS = SYMBOLS + "".join(map(chr, range(0x3B1, 0x3E0)))
COSTS = [0, 0.0001, 0.1, 0.3, 0.55, 1, 1.2, 7.9, 1000]
PIECES = [
    "the ",
    "de la ",
    "Und ",
    "που ",
    "İ",
    "ſ",
    "語",
    "\u0301",
    "\n",
    "1 ",
    "x" * 40,
    "\udc80",
    "\U0010ffff",
]
WEIGHTS = mapped(MODEL)
seeds = random_seeds


def any_costs(rng, symbols):
    sides = [rng.text(symbols, 0, rng.choice([1, 1, 2, 3, 9])) for _ in range(2 * rng.choice([0, 3, 8, 60]))]
    rules = {pair: rng.choice(COSTS) for pair in zip(sides[::2], sides[1::2], strict=True)}
    arguments = (*rng.choices(COSTS[2:], k=3), [(*pair, cost) for pair, cost in rules.items()])
    return _kernel.Costs(*arguments), reference.Costs(*arguments)


def check(data):
    rng = Choices(data)
    symbols = rng.choice(["ab", SYMBOLS, SYMBOLS, MANY_SYMBOLS])
    longest = rng.choice([3, 6, 17, LONGEST_WORD])
    words = sorted({rng.text(symbols, 1, longest) for _ in range(rng.randint(0, 12))})
    entries, frequencies = "\0".join(["", *words]), bytes(rng.randint(0, 90) for _ in words)
    nodes = _kernel.trie_nodes(symbols, entries, frequencies)
    assert nodes == reference.trie_nodes(symbols, entries, frequencies), (words, frequencies)
    backwards = WordList(symbols, nodes).nodes_backwards() if rng.chance(0.7) else b""
    native, plain = (engine.Trie(symbols, bare(symbols), nodes, backwards) for engine in (_kernel, reference))
    costs, plain_costs = any_costs(rng, symbols + "x")
    memo = bytearray(rng.choice([0, 64, 4096]))
    for _ in range(3):
        word = rng.choice([*words, ""])
        at = rng.randint(0, len(word))
        read = word[:at] + rng.text(symbols + "xá\0", 0, 3) + word[at + rng.randint(0, 3) :]
        for _ in range(rng.choice([1, 4])):
            question = read, bare(read), rng.text(symbols, 0, rng.choice([0, 2, 40])), rng.randint(-10, 9000)
            found = native.nearest(costs, *question, memo)
            assert found == plain.nearest(plain_costs, *question), (words, question)
        assert native.frequency(read) == plain.frequency(read), (words, read)
        pair = word, bare(word), read, bare(read)
        assert costs.between(*pair) == plain_costs.between(*pair), pair
    if rng.chance(0.01):
        assert native.letter_table(letters_of(symbols)) == plain.letter_table(letters_of(symbols)), words

    # A cached list may hold anything: words out of order, too long, or in symbols that its alphabet lacks.
    damaged = rng.damaged(entries.encode()).decode(errors="replace")
    trie = _kernel.Trie(symbols, symbols, _kernel.trie_nodes(symbols, damaged, rng.damaged(frequencies)), b"")
    trie.nearest(costs, *question)
    trie.frequency(read)

    text = rng.text(PIECES, 0, 12)
    assert _kernel.likeliest_language(WEIGHTS, text) == reference.likeliest_language(WEIGHTS, text), text
