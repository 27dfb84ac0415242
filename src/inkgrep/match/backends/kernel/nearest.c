/* Walks the trie with one row of the edit-distance table for each symbol, and turns back where no word can win. */
#include <string.h>

#include "lexicon.h"

/* Rows have a fixed width, which lets the compiler use vectors. Most readings fit in the narrow one. */
enum { NARROW = 16, WIDE = LONGEST_WORD + 1 };

/* Most children of a node cannot win, and their floors show that without a row. Each of a to z has a floor to
 * itself, and the other symbols share the rest. */
enum { LETTERS = 26, FLOORS = 32 };

/* The first `matched` symbols of a rule, filed under the last of them. */
typedef struct Stretch {
    const Rule *rule;
    const struct Stretch *next;
    size_t matched;
} Stretch;

typedef struct {
    const Lexicon *lexicon;
    const Reading *reading;
    int16_t table[LONGEST_WORD + 1][WIDE + 1]; /* [symbols of the word][1 + symbols of the reading] */
    int16_t misread[SYMBOLS][WIDE];            /* [symbol][j]: the cost of reading it as symbol j - 1 */
    int16_t to_come[WIDE];                     /* what the reading from j on costs at least, in any word */
    int16_t onward[WIDE][FLOORS];              /* the same, in a word that goes on with a given symbol */
    int16_t floors[LONGEST_WORD + 1][FLOORS];  /* [depth]: what the word costs at least, if it goes on so */
    const Stretch *stretches[SYMBOLS];
    uint8_t word[LONGEST_WORD], *best;
    size_t best_size;
    int32_t bound;
} Walk;

static inline int16_t lesser(int16_t a, int16_t b) { return a < b ? a : b; }
static inline void lower(int16_t *cell, int cost) { *cell = lesser(*cell, (int16_t)cost); }

static inline size_t floor_of(uint8_t symbol) {
    return symbol >= 'a' && symbol <= 'z' ? (size_t)(symbol - 'a') : LETTERS + (size_t)symbol % (FLOORS - LETTERS);
}

/* Fills a row but for its specks. Returns what any word that begins so must at least cost. */
static inline int16_t fill_row(Walk *walk, size_t depth, const size_t width) {
    const uint8_t symbol = walk->word[depth - 1];
    const int16_t *restrict above = walk->table[depth - 1], *restrict misread = walk->misread[symbol];
    const int16_t *restrict to_come = walk->to_come, drop = walk->reading->drops[symbol];
    int16_t cells[WIDE], least = DEAREST, *row = walk->table[depth] + 1;
    for (size_t j = 0; j < width; j++) {
        cells[j] = lesser((int16_t)(above[j + 1] + drop), (int16_t)(above[j] + misread[j]));
        least = lesser(least, (int16_t)(cells[j] + to_come[j]));
    }
    memcpy(row, cells, width * sizeof *cells);
    for (size_t i = 0; i < FLOORS; i++) walk->floors[depth][i] = DEAREST;
    for (const Stretch *stretch = walk->stretches[symbol]; stretch; stretch = stretch->next) {
        const Rule *rule = stretch->rule;
        size_t same = 1;
        if (stretch->matched > depth) continue;
        const uint8_t *printed = walk->word + depth - stretch->matched;
        while (same < stretch->matched && printed[same - 1] == rule->printed[same - 1]) same++;
        if (same < stretch->matched) continue;
        int16_t cost = (int16_t)(walk->table[depth - stretch->matched][1 + rule->end - rule->read] + rule->cost);
        if (stretch->matched == rule->size) lower(&row[rule->end], cost);
        else lower(&walk->floors[depth][floor_of(rule->printed[stretch->matched])], cost + to_come[rule->end]);
        least = lesser(least, (int16_t)(cost + to_come[rule->end]));
    }
    return least;
}

static void add_specks(const Reading *reading, int16_t *row) {
    row[0] = lesser(row[0], DEAREST);
    for (size_t j = 1; j <= reading->length; j++)
        row[j] = lesser(lesser(row[j], DEAREST), (int16_t)(row[j - 1] + reading->columns[j - 1][0]));
    for (size_t j = reading->length + 1; j < WIDE; j++) row[j] = DEAREST;
}

/* `fill_row` has already entered the rules that are under way. */
static void finish_floors(Walk *walk, size_t depth) {
    int16_t floors[FLOORS];
    memcpy(floors, walk->floors[depth], sizeof floors);
    for (size_t j = 0; j <= walk->reading->length; j++)
        for (size_t i = 0; i < FLOORS; i++) lower(&floors[i], walk->table[depth][1 + j] + walk->onward[j][i]);
    memcpy(walk->floors[depth], floors, sizeof floors);
}

static bool ends_with(const uint8_t *word, size_t size, const uint8_t *end, size_t end_size) {
    return end_size && end_size <= size && word[size - 1] == end[end_size - 1] &&
           !memcmp(word + size - end_size, end, end_size);
}

static void visit_children(Walk *walk, const Node *parent, size_t depth) {
    const Reading *reading = walk->reading;
    const Node *node = walk->lexicon->nodes + parent->first_child;
    finish_floors(walk, depth - 1);
    for (const Node *end = node + parent->children; node < end; node++) {
        const int32_t allowed = walk->bound - reading->rarity * (HIGHEST_FREQUENCY - node->best_below);
        if (walk->floors[depth - 1][floor_of(node->symbol)] >= allowed) continue;
        walk->word[depth - 1] = node->symbol;
        int16_t least = reading->length < NARROW ? fill_row(walk, depth, NARROW) : fill_row(walk, depth, WIDE);
        if (least >= allowed || ends_with(walk->word, depth, reading->barred, reading->barred_size)) continue;
        int16_t *row = walk->table[depth] + 1;
        add_specks(reading, row);
        int32_t cost = row[reading->length] + reading->rarity * (HIGHEST_FREQUENCY - node->frequency);
        if (node->frequency && cost < walk->bound &&
            (depth != reading->length || memcmp(walk->word, reading->read, depth))) {
            walk->bound = cost;
            memcpy(walk->best, walk->word, walk->best_size = depth);
        }
        if (node->children) visit_children(walk, node, depth + 1);
    }
}

static void prepare_costs(Walk *walk) {
    const Reading *reading = walk->reading;
    const Lexicon *lexicon = walk->lexicon;
    for (size_t j = 0; j < WIDE; j++) walk->to_come[j] = j == reading->length ? 0 : DEAREST;
    for (size_t i = 0; i < lexicon->alphabet_size; i++)
        for (size_t j = 0; j < WIDE; j++) walk->misread[lexicon->alphabet[i]][j] = DEAREST;
    for (size_t j = reading->length; j > 0; j--) {
        int16_t cheapest = reading->columns[j - 1][0];
        for (const uint8_t *symbol = lexicon->alphabet; symbol < lexicon->alphabet + lexicon->alphabet_size; symbol++)
            cheapest = lesser(cheapest, walk->misread[*symbol][j] = reading->columns[j - 1][*symbol]);
        walk->to_come[j - 1] = lesser(DEAREST, (int16_t)(walk->to_come[j] + cheapest));
        for (const Rule *rule = reading->rules; rule < reading->rules + reading->rule_count; rule++)
            if (rule->read && (size_t)(rule->end - rule->read) == j - 1)
                walk->to_come[j - 1] = lesser(walk->to_come[j - 1], (int16_t)(walk->to_come[rule->end] + rule->cost));
    }
}

static void prepare_floors(Walk *walk) {
    const Reading *reading = walk->reading;
    const uint8_t *alphabet = walk->lexicon->alphabet;
    for (size_t i = 0; i < FLOORS; i++) walk->floors[0][i] = DEAREST;
    for (size_t j = 0; j <= reading->length; j++) {
        for (size_t i = 0; i < FLOORS; i++) walk->onward[j][i] = DEAREST;
        for (const uint8_t *symbol = alphabet; symbol < alphabet + walk->lexicon->alphabet_size; symbol++) {
            int16_t *onward = &walk->onward[j][floor_of(*symbol)];
            lower(onward, reading->drops[*symbol] + walk->to_come[j]);
            if (j < reading->length) lower(onward, reading->columns[j][*symbol] + walk->to_come[j + 1]);
        }
    }
    for (const Rule *rule = reading->rules; rule < reading->rules + reading->rule_count; rule++)
        lower(&walk->onward[rule->end - rule->read][floor_of(rule->printed[0])], rule->cost + walk->to_come[rule->end]);
}

size_t lexicon_nearest(const Lexicon *lexicon, const Reading *reading, int32_t *bound, uint8_t word[LONGEST_WORD]) {
    Walk walk;
    walk.lexicon = lexicon, walk.reading = reading;
    walk.best = word, walk.best_size = 0, walk.bound = *bound;
    prepare_costs(&walk);
    prepare_floors(&walk);

    Stretch stretches[MOST_RULES * LONGEST_RULE], *stretch = stretches;
    memset(walk.stretches, 0, sizeof walk.stretches);
    for (const Rule *rule = reading->rules; rule < reading->rules + reading->rule_count; rule++) {
        for (size_t i = 0; i < rule->size; i++, stretch++) {
            *stretch = (Stretch){rule, walk.stretches[rule->printed[i]], i + 1};
            walk.stretches[rule->printed[i]] = stretch;
        }
    }
    for (size_t depth = 0; depth <= LONGEST_WORD; depth++) walk.table[depth][0] = DEAREST;
    for (size_t j = 0; j < WIDE; j++) walk.table[0][1 + j] = j ? DEAREST : 0;
    add_specks(reading, walk.table[0] + 1);

    visit_children(&walk, lexicon->nodes, 1);
    *bound = walk.bound;
    return walk.best_size;
}
