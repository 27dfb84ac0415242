/* True costs: the automaton runs backwards from one end, and keeps only the states within the limit. */
#include "scan.h"

static inline int32_t guards_met(int32_t before, int32_t after) {
    return (before & NEWLINE ? LINE_START : 0) | (after & NEWLINE ? LINE_END : 0) |
           ((before ^ after) & WORD ? WORD_EDGE : NO_WORD_EDGE);
}

static inline bool improve(Frontier *frontier, int32_t state, int32_t cost) {
    if (cost >= frontier->costs[state]) return false;
    if (frontier->costs[state] == NEVER) frontier->active[frontier->count++] = state;
    frontier->costs[state] = cost;
    return true;
}

static inline void clear(Frontier *frontier) {
    while (frontier->count) frontier->costs[frontier->active[--frontier->count]] = NEVER;
}

static inline void follow_silent_edges(Scanner *scanner, const State *states, Frontier *frontier, int32_t guards,
                                       int32_t limit) {
    /* A queue in a ring: each state waits at most once, so the ring never overflows. */
    int32_t *restrict waiting = scanner->waiting, size = (int32_t)scanner->state_count + 1, head = 0, tail = 0;
    bool *restrict is_waiting = scanner->is_waiting;
    const Edge *const edges = scanner->edges;
    for (; tail < frontier->count; tail++) is_waiting[waiting[tail] = frontier->active[tail]] = true;
    while (head != tail) {
        const int32_t target = waiting[head], spent = frontier->costs[target];
        if (++head == size) head = 0;
        is_waiting[target] = false;
        const Edge *const end = edges + states[target].first_reading;
        for (const Edge *edge = edges + states[target].first_silent; edge < end; edge++) {
            if (spent + edge->cost > limit) break;
            const int32_t source = target - edge->back;
            if (edge->label & ~guards || !improve(frontier, source, spent + edge->cost) || is_waiting[source]) continue;
            is_waiting[waiting[tail] = source] = true;
            if (++tail == size) tail = 0;
        }
    }
}

static inline void read_symbol(const Scanner *scanner, const State *states, Frontier *from, Frontier *to,
                               int32_t symbol, int32_t limit) {
    const int32_t *label_costs = symbol_row(&scanner->alphabet, symbol) + ROW_COSTS;
    for (int32_t i = 0; i < from->count; i++) {
        const int32_t target = from->active[i], spent = from->costs[target];
        const State *state = &states[target];
        const Edge *const end = scanner->edges + state->end;
        for (const Edge *edge = scanner->edges + state->first_reading; edge < end; edge++) {
            int32_t cost = spent + edge->cost;
            if (cost > limit) break;
            if ((cost += label_costs[edge->label]) <= limit) improve(to, target - edge->back, cost);
        }
    }
    clear(from);
}

static inline bool may_be_edge(const Pattern *pattern, int32_t inner, int32_t outer, bool loose) {
    return !(inner & NEWLINE) && (loose || !(inner & LOOSE)) && !(pattern->whole_words && outer & WORD);
}

/* ---- Long runs ----
 *
 * A wildcard lets a run go on for thousands of symbols, from each of as many ends. Runs from neighbouring ends soon
 * reach the same frontier, and then have the same sequel. So a long run notes its frontier at checkpoints. */

typedef struct {
    Sequel *sequels;
    int32_t count, places[SEQUELS];
} Checkpoints;

static Sequel *sequel_at(const Checkpoints *passed, int32_t place) {
    return &passed->sequels[place / CHECKPOINT_BYTES % SEQUELS];
}

/* `outlook` has all else that the rest of the run depends on. Returns a sequel that holds for this run too. */
static const Sequel *pass_checkpoint(Scanner *scanner, Checkpoints *passed, const Frontier *frontier, int32_t place,
                                     int32_t earliest, uint64_t outlook) {
    uint64_t print = mixed(mixed(mixed(0, scanner->epoch), outlook), (uint64_t)place);
    for (int32_t i = 0; i < frontier->count; i++)
        print += mixed(mixed(0, (uint64_t)frontier->active[i] + 1), (uint64_t)frontier->costs[frontier->active[i]]);
    Sequel *sequel = sequel_at(passed, place);
    const bool fits = sequel->best.rank == NO_MATCH || sequel->best.start >= earliest;
    if (sequel->print == print && sequel->cut_at <= earliest && fits) return sequel;
    sequel->print = print;
    passed->places[passed->count++] = place;
    return NULL;
}

static void note_sequels(const Checkpoints *passed, Match best, int32_t cut_at) {
    for (int32_t i = 0; i < passed->count; i++) {
        Sequel *sequel = sequel_at(passed, passed->places[i]);
        sequel->best = best, sequel->cut_at = cut_at;
        if (best.start >= passed->places[i]) sequel->best.rank = NO_MATCH;
    }
}

bool best_match(Scanner *scanner, int32_t index, int32_t end, Match *best) {
    const Pattern *pattern = &scanner->patterns[index];
    const State *states = scanner->states + pattern->first_state;
    const Alphabet *alphabet = &scanner->alphabet;
    const Text *text = &scanner->text;
    int32_t next = end < text->size ? symbol_at(alphabet, text, end) : FILLER;
    if (end < text->size && next == FILLER) return false;
    int32_t start = end, symbol = symbol_before(alphabet, text, &start);
    scanner->symbols_read = 1;
    int32_t before = flags_of(alphabet, symbol), after = flags_of(alphabet, next);
    if (!may_be_edge(pattern, before, after, pattern->loose_end)) return false;

    int32_t end_price = before & after & LETTER ? INSIDE_WORD : 0, crosses = 0;
    int32_t limit = pattern->reach - end_price < pattern->limit ? pattern->reach - end_price : pattern->limit;
    if (limit < 0) limit = 0;
    const int32_t earliest = end > LONGEST_MATCH ? end - LONGEST_MATCH : 0;
    *best = (Match){.end = end, .pattern = index, .rank = NO_MATCH};
    Checkpoints passed;
    passed.sequels = scanner->sequels[end_price > 0], passed.count = 0;
    const Sequel *sequel = NULL;

    Frontier one = scanner->frontiers[0], other = scanner->frontiers[1], *now = &one, *then = &other;
    improve(now, pattern->accept, 0);
    follow_silent_edges(scanner, states, now, guards_met(before, after), limit);
    for (int32_t here = end; now->count && symbol != FILLER && start >= earliest && !scanner->taken[start];) {
        if (scanner->symbols_read > LONGEST_KEY && start / CHECKPOINT_BYTES < here / CHECKPOINT_BYTES) {
            const uint64_t outlook = (uint64_t)best->rank << 32 | (uint64_t)(end_price + crosses);
            if ((sequel = pass_checkpoint(scanner, &passed, now, here, earliest, outlook))) break;
        }
        read_symbol(scanner, states, now, then, symbol, limit);
        Frontier *emptied = now;
        now = then, then = emptied;
        if (!now->count) break;
        here = start;
        symbol = symbol_before(alphabet, text, &start);
        scanner->symbols_read++;
        after = before, before = flags_of(alphabet, symbol);
        crosses |= after & NEWLINE ? 1 : 0;
        follow_silent_edges(scanner, states, now, guards_met(before, after), limit);

        int32_t cost = now->costs[pattern->start];
        if (cost == NEVER || !may_be_edge(pattern, after, before, pattern->loose_start)) continue;
        int32_t priced = cost ? cost + end_price + (before & after & LETTER ? INSIDE_WORD : 0) : 0;
        if (priced > pattern->reach || 2 * priced + crosses > best->rank) continue;
        best->start = here, best->cost = cost, best->rank = 2 * priced + crosses;
        if (priced < limit) limit = priced;
    }
    if (sequel && sequel->best.rank != NO_MATCH) *best = sequel->best, best->end = end;
    note_sequels(&passed, *best, sequel || start < earliest ? earliest : 0);
    clear(now);
    return best->rank != NO_MATCH;
}
