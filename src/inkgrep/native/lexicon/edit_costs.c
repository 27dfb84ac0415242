/* A confusion list, filed by how its rules end, and the cost of one pair under it (measures/edrc.py). */
#include <stdlib.h>

#include "lexicon.h"

static inline size_t pair_of(uint32_t printed, uint32_t read) { return (printed * 131 + read) % PAIRS_OF_ENDS; }

void costs_add_rule(Costs *costs, Rule *rule) {
    const uint32_t printed = last_of(rule->printed, rule->printed_size), read = last_of(rule->read, rule->read_size);
    const Rule **first = read ? &costs->ending[read % BUCKETS] : &costs->dropping;
    rule->next = *first, *first = rule;
    first = &costs->ending_alike[pair_of(printed, read)];
    rule->next_alike = *first, *first = rule;
}

/* No rule reaches further back than this many columns of the table. */
enum { KEPT = 16 };
_Static_assert((int)KEPT > (int)LONGEST_RULE, "a rule must find its column");

typedef struct {
    const Costs *costs;
    Spelling printed, read;
    int64_t (*cells)[KEPT];
} Table;

/* The cheapest way into a cell by a last edit that prints something or not, and reads something or not. */
static inline int64_t way_into(const Table *table, size_t i, size_t j, const bool prints, const bool reads) {
    const uint32_t *printed = table->printed.symbols, *read = table->read.symbols;
    const Costs *costs = table->costs;
    int64_t least = INT64_MAX;
    if ((prints && !i) || (reads && !j)) return least;
    int64_t single = prints && reads ? unlisted_cost(costs, table->printed, i - 1, table->read, j - 1) : costs->indel;
    const Rule *rule = costs->ending_alike[pair_of(last_of(printed, prints * i), last_of(read, reads * j))];
    for (; rule; rule = rule->next_alike) {
        if (!rule->printed_size == prints || !rule->read_size == reads) continue;
        if (!text_ends_with(printed, i, rule->printed, rule->printed_size) || !text_ends_with(read, j, rule->read, rule->read_size))
            continue;
        const int64_t cost = table->cells[i - rule->printed_size][(j - rule->read_size) % KEPT] + rule->cost;
        if (is_single(rule)) single = rule->cost;
        else if (cost < least) least = cost;
    }
    single += table->cells[i - prints][(j - reads) % KEPT];
    return single < least ? single : least;
}

static inline int64_t lesser(int64_t a, int64_t b) { return a < b ? a : b; }

int64_t costs_between(const Costs *costs, Spelling printed, Spelling read) {
    int64_t room[NEVER_FAILS + 1][KEPT];
    const Table table = {costs, printed, read, printed.length <= NEVER_FAILS ? room : malloc((printed.length + 1) * sizeof *room)};
    if (!table.cells) return -1;
    table.cells[0][0] = 0;
    for (size_t j = 0; j <= read.length; j++)
        for (size_t i = !j; i <= printed.length; i++)
            table.cells[i][j % KEPT] = lesser(way_into(&table, i, j, true, true),
                                              lesser(way_into(&table, i, j, true, false), way_into(&table, i, j, false, true)));
    const int64_t cost = table.cells[printed.length][read.length % KEPT];
    if (table.cells != room) free(table.cells);
    return cost;
}
