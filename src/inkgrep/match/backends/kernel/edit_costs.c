/* A confusion list, filed by what its rules read, and the cost of one pair under it (measures/edrc.py). */
#include <stdlib.h>

#include "lexicon.h"

static inline bool ends_with(const uint32_t *text, size_t size, const uint32_t *end, size_t end_size) {
    if (end_size > size) return false;
    while (end_size && text[size - 1] == end[end_size - 1]) size--, end_size--;
    return !end_size;
}

void costs_add_rule(Costs *costs, Rule *rule) {
    const Rule **first = rule->read_size ? &costs->ending[rule->read[rule->read_size - 1] % BUCKETS] : &costs->dropping;
    rule->next = *first, *first = rule;
}

const Rule *costs_next_rule(const Costs *costs, const Rule *rule, const uint32_t *read, size_t end) {
    rule = rule ? rule->next : end ? costs->ending[read[end - 1] % BUCKETS] : NULL;
    while (rule && !ends_with(read, end, rule->read, rule->read_size)) rule = rule->next;
    return rule;
}

static inline void lower(int64_t *cell, int64_t cost) { *cell = cost < *cell ? cost : *cell; }

/* No rule reaches further back than this many columns of the table. */
enum { KEPT = LONGEST_RULE + 1 };

int64_t costs_between(const Costs *costs, Spelling printed, Spelling read) {
    const size_t height = printed.length + 1;
    int64_t *table = malloc((KEPT + 2) * height * sizeof *table);
    if (!table) return -1;
    int64_t *drops = table + KEPT * height, *misread = drops + height;
    for (size_t i = 0; i < printed.length; i++) drops[i] = costs->indel;
    bool drops_runs = false;
    for (const Rule *rule = costs->dropping; rule; rule = rule->next) {
        drops_runs |= !is_single(rule);
        for (size_t i = 0; is_single(rule) && i < printed.length; i++)
            if (printed.symbols[i] == rule->printed[0]) drops[i] = rule->cost;
    }
    for (size_t j = 0; j <= read.length; j++) {
        int64_t *column = table + j % KEPT * height, *before = table + (j + KEPT - 1) % KEPT * height;
        int64_t speck = costs->indel;
        for (size_t i = 0; i < height; i++) column[i] = i || j ? INT64_MAX / 2 : 0;
        for (size_t i = 0; j && i < printed.length; i++) misread[i] = unlisted_cost(costs, printed, i, read, j - 1);
        for (const Rule *rule = NULL; (rule = costs_next_rule(costs, rule, read.symbols, j));) {
            const int64_t *from = table + (j - rule->read_size) % KEPT * height;
            if (is_single(rule) && !rule->printed_size) speck = rule->cost;
            else for (size_t i = rule->printed_size; i < height; i++) {
                if (!ends_with(printed.symbols, i, rule->printed, rule->printed_size)) continue;
                if (is_single(rule)) misread[i - 1] = rule->cost;
                else lower(&column[i], from[i - rule->printed_size] + rule->cost);
            }
        }
        for (size_t i = 0; i < height; i++) {
            if (j) lower(&column[i], before[i] + speck);
            if (i && j) lower(&column[i], before[i - 1] + misread[i - 1]);
            if (i) lower(&column[i], column[i - 1] + drops[i - 1]);
            for (const Rule *rule = drops_runs ? costs->dropping : NULL; rule; rule = rule->next)
                if (ends_with(printed.symbols, i, rule->printed, rule->printed_size))
                    lower(&column[i], column[i - rule->printed_size] + rule->cost);
        }
    }
    const int64_t cost = table[read.length % KEPT * height + printed.length];
    free(table);
    return cost;
}
