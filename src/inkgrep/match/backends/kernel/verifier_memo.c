/* Outcomes of the verifier, remembered. The prefilter admits the same few words again and again.
 *
 * An outcome depends only on the pattern, the flags after the end, and the symbols that the search read on its
 * way back, taken or not. It is filed under a fingerprint of those, in the one slot that this falls on. How many
 * symbols a search will read is not known beforehand, so each length is tried. */
#include "kernel.h"

enum { FEW_SLOTS = 1 << 13, MANY_SLOTS = 1 << 17, MANY_PATTERNS = 16, KEY_STEP = 2 };

struct Outcome {
    uint64_t print;
    int32_t rank;
    uint16_t cost, symbols; /* no symbols: no match */
};

bool prepare_memo(Scanner *scanner) {
    scanner->memo_slots = scanner->pattern_count < MANY_PATTERNS ? FEW_SLOTS : MANY_SLOTS;
    return (scanner->memo = calloc(scanner->memo_slots, sizeof(Outcome)));
}

static inline Outcome *slot_of(const Scanner *scanner, uint64_t print) {
    return scanner->memo + (print >> 1 & (scanner->memo_slots - 1));
}

bool memoized_match(Scanner *scanner, int32_t pattern, int32_t end, Match *best) {
    const int32_t next = end < scanner->text.size ? symbol_at(&scanner->alphabet, &scanner->text, end) : FILLER;
    if (end < scanner->text.size && next == FILLER) return false;
    /* Never from zero, which zeros leave small enough to be mistaken for a symbol. */
    uint64_t prints[LONGEST_KEY + 1] = {mixed((uint64_t)(pattern + 1) << 32, (uint64_t)flags_of(&scanner->alphabet, next))};
    int32_t starts[LONGEST_KEY + 1], at = starts[0] = end;
    for (int length = 1; length <= LONGEST_KEY; length++) {
        const uint64_t symbol = (uint64_t)symbol_before(&scanner->alphabet, &scanner->text, &at);
        const uint64_t print = prints[length] = mixed(prints[length - 1], 2 * symbol + scanner->taken[at]) | 1;
        starts[length] = at;
        const Outcome *known = slot_of(scanner, print);
        if (length % KEY_STEP || known->print != print || known->symbols > length) continue;
        *best = (Match){starts[known->symbols], end, pattern, known->cost, known->rank};
        return known->symbols;
    }
    const bool found = best_match(scanner, pattern, end, best);
    const int length = (scanner->symbols_read + KEY_STEP - 1) / KEY_STEP * KEY_STEP;
    if (length <= LONGEST_KEY && (!found || best->cost <= UINT16_MAX)) {
        Outcome outcome = {.print = prints[length]};
        if (found) outcome.rank = best->rank, outcome.cost = (uint16_t)best->cost;
        while (found && starts[outcome.symbols] != best->start) outcome.symbols++;
        *slot_of(scanner, outcome.print) = outcome;
    }
    return found;
}
