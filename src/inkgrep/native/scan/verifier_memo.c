/* Outcomes of the verifier, remembered. The prefilter admits the same few words again and again.
 *
 * An outcome depends only on the pattern, the flags after the end, and the symbols that the search read on its
 * way back, taken or not. It is filed under a fingerprint of those, in the one slot that this falls on. How many
 * symbols a search will read is not known beforehand, but most stop at the space before the word. So a key reaches
 * that far, and if the search read more, it grows by two symbols at a time. */
#include "scan.h"

enum { FEW_SLOTS = 1 << 13, MANY_SLOTS = 1 << 19, MANY_PATTERNS = 16, KEY_STEP = 2 };

enum { READS_ON = -1 /* as a rank */ };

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

/* The fingerprint of so many symbols before an end. The first n of them start at `starts[n]`. */
typedef struct {
    uint64_t print;
    int length;
    int32_t starts[LONGEST_KEY + KEY_STEP];
} Key;

/* Returns the symbol's flags. */
static inline int32_t add_symbol(const Scanner *scanner, Key *key) {
    int32_t at = key->starts[key->length];
    const int32_t symbol = symbol_before(&scanner->alphabet, &scanner->text, &at);
    key->print = mixed(key->print, 2 * (uint64_t)symbol + scanner->taken[at]) | 1;
    key->starts[++key->length] = at;
    return flags_of(&scanner->alphabet, symbol);
}

/* False if no match can end there, because it is inside a symbol. */
static inline bool start_key(const Scanner *scanner, int32_t pattern, int32_t end, Key *key) {
    const int32_t next = end < scanner->text.size ? symbol_at(&scanner->alphabet, &scanner->text, end) : FILLER;
    if (end < scanner->text.size && next == FILLER) return false;
    /* Never from zero, which zeros leave small enough to be mistaken for a symbol. */
    key->print = mixed((uint64_t)(pattern + 1) << 32, (uint64_t)flags_of(&scanner->alphabet, next));
    key->length = 0, key->starts[0] = end;
    while (add_symbol(scanner, key) & LETTER && key->length < LONGEST_KEY) {}
    return true;
}

bool memoized_match(Scanner *scanner, int32_t pattern, int32_t end, Match *best) {
    Key key;
    if (!start_key(scanner, pattern, end, &key)) return false;
    const Outcome *known;
    /* A key that proved too short is filed as such, so that a new word is not looked for at every length. */
    while ((known = slot_of(scanner, key.print))->print == key.print && known->rank == READS_ON) {
        if (key.length >= LONGEST_KEY) break;
        for (int i = 0; i < KEY_STEP; i++) add_symbol(scanner, &key);
    }
    if (known->print == key.print && known->rank != READS_ON && known->symbols <= key.length) {
        *best = (Match){key.starts[known->symbols], end, pattern, known->cost, known->rank};
        return known->symbols;
    }
    const bool found = best_match(scanner, pattern, end, best);
    /* A longer run may have ended on another's sequel, and then depends on more than it read. */
    if (scanner->symbols_read > LONGEST_KEY || (found && best->cost > UINT16_MAX)) return found;
    while (key.length < scanner->symbols_read) {
        *slot_of(scanner, key.print) = (Outcome){.print = key.print, .rank = READS_ON};
        for (int i = 0; i < KEY_STEP; i++) add_symbol(scanner, &key);
    }
    Outcome outcome = {.print = key.print};
    if (found) outcome.rank = best->rank, outcome.cost = (uint16_t)best->cost;
    while (found && key.starts[outcome.symbols] != best->start) outcome.symbols++;
    *slot_of(scanner, key.print) = outcome;
    return found;
}
