/* True costs: the automaton runs backwards from one end, and keeps only the states within the limit. */
#include "kernel.h"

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

static inline void follow_silent_edges(Scanner *scanner, Frontier *frontier, int32_t guards, int32_t limit) {
    /* A queue in a ring: each state waits at most once, so the ring never overflows. */
    int32_t *restrict waiting = scanner->waiting, size = (int32_t)scanner->state_count + 1, head = 0, tail = 0;
    bool *restrict is_waiting = scanner->is_waiting;
    const State *const states = scanner->states;
    const Edge *const edges = scanner->edges;
    for (; tail < frontier->count; tail++) is_waiting[waiting[tail] = frontier->active[tail]] = true;
    while (head != tail) {
        const int32_t target = waiting[head], spent = frontier->costs[target];
        if (++head == size) head = 0;
        is_waiting[target] = false;
        const Edge *const end = edges + states[target].first_reading;
        for (const Edge *edge = edges + states[target].first_silent; edge < end; edge++) {
            if (spent + edge->cost > limit) break;
            if (edge->label & ~guards || !improve(frontier, edge->source, spent + edge->cost)) continue;
            if (is_waiting[edge->source]) continue;
            is_waiting[waiting[tail] = edge->source] = true;
            if (++tail == size) tail = 0;
        }
    }
}

static inline void read_symbol(const Scanner *scanner, Frontier *from, Frontier *to, int32_t symbol, int32_t limit) {
    const int32_t *label_costs = symbol_row(&scanner->alphabet, symbol) + ROW_COSTS;
    for (int32_t i = 0; i < from->count; i++) {
        const State *state = &scanner->states[from->active[i]];
        int32_t spent = from->costs[from->active[i]];
        const Edge *const end = scanner->edges + state->end;
        for (const Edge *edge = scanner->edges + state->first_reading; edge < end; edge++) {
            int32_t cost = spent + edge->cost;
            if (cost > limit) break;
            if ((cost += label_costs[edge->label]) <= limit) improve(to, edge->source, cost);
        }
    }
    clear(from);
}

static inline bool may_be_edge(const Pattern *pattern, int32_t inner, int32_t outer, bool loose) {
    return !(inner & NEWLINE) && (loose || !(inner & LOOSE)) && !(pattern->whole_words && outer & WORD);
}

/* Of the matches that end at `end` and start no earlier than `earliest`, the one that the choice prefers. */
bool best_match(Scanner *scanner, int32_t index, int32_t earliest, int32_t end, Match *best) {
    const Pattern *pattern = &scanner->patterns[index];
    const Text *text = &scanner->text;
    int32_t next = end < text->size ? symbol_at(&scanner->alphabet, text, end) : FILLER;
    if (end < text->size && next == FILLER) return false;
    int32_t start = end, symbol = symbol_before(scanner, &start);
    scanner->symbols_read = 1;
    int32_t before = flags_of(scanner, symbol), after = flags_of(scanner, next);
    if (!may_be_edge(pattern, before, after, pattern->loose_end)) return false;

    int32_t end_price = before & after & LETTER ? INSIDE_WORD : 0, crosses = 0;
    int32_t limit = pattern->reach - end_price < pattern->limit ? pattern->reach - end_price : pattern->limit;
    if (limit < 0) limit = 0;
    if (earliest < end - LONGEST_MATCH) earliest = end - LONGEST_MATCH;
    *best = (Match){.end = end, .pattern = index, .rank = INT32_MAX};

    Frontier one = scanner->frontiers[0], other = scanner->frontiers[1], *now = &one, *then = &other;
    improve(now, pattern->accept, 0);
    follow_silent_edges(scanner, now, guards_met(before, after), limit);
    while (now->count && symbol != FILLER && start >= earliest) {
        read_symbol(scanner, now, then, symbol, limit);
        Frontier *emptied = now;
        now = then, then = emptied;
        int32_t here = start;
        symbol = symbol_before(scanner, &start);
        scanner->symbols_read++;
        after = before, before = flags_of(scanner, symbol);
        crosses |= after & NEWLINE ? 1 : 0;
        follow_silent_edges(scanner, now, guards_met(before, after), limit);

        int32_t cost = now->costs[pattern->start];
        if (cost == NEVER || !may_be_edge(pattern, after, before, pattern->loose_start)) continue;
        int32_t priced = cost ? cost + end_price + (before & after & LETTER ? INSIDE_WORD : 0) : 0;
        if (priced > pattern->reach || 2 * priced + crosses > best->rank) continue;
        best->start = here, best->cost = cost, best->rank = 2 * priced + crosses;
        if (priced < limit) limit = priced;
    }
    clear(now);
    return best->rank != INT32_MAX;
}
