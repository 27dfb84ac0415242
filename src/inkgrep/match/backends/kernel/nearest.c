/* Walks the trie with one row of the edit-distance table for each symbol, and turns back where no word can win. */
#include <stdlib.h>
#include <string.h>

#include "lexicon.h"

/* Rows have a fixed width, which lets the compiler use vectors. Most readings fit in the narrow one. */
enum { NARROW = 16, WIDE = LONGEST_WORD + 1 };

/* Most children of a node cannot win, and their floors show that without a row. Each of the commonest symbols has a
 * floor to itself, and the others share the last. */
enum { FLOORS = 32 };

/* The work grows steeply with the bound, and most readings have a near rival: so the bound widens by steps. */
enum { FIRST_BOUND = 1700, WIDENING = 500, LEAST_WIDENING = 450 };

/* A rule with several symbols on a side, where it fits the reading. */
typedef struct {
    uint16_t printed[LONGEST_RULE];
    uint8_t size, start, end;
    int16_t cost;
} Fit;

/* The first `matched` symbols of such a rule, filed under the last of them. */
typedef struct Stretch {
    const Fit *fit;
    const struct Stretch *next;
    uint8_t matched, start;
    int16_t least; /* the rule's cost, and what must come after it */
} Stretch;

/* How one symbol of the alphabet can enter the reading. */
typedef struct {
    int16_t misread[WIDE]; /* [j]: the cost of reading it as symbol j - 1 */
    int16_t drop;
    const Stretch *stretches;
} Symbol;

typedef struct {
    const Lexicon *lexicon;
    Symbol *symbols;
    Fit *fits;
    size_t fit_count, length, barred_length;
    uint16_t read[LONGEST_WORD], barred[LONGEST_WORD], word[LONGEST_WORD];
    int16_t specks[WIDE];                      /* [j]: the cost of symbol j - 1, where nothing was printed */
    int16_t table[LONGEST_WORD + 1][WIDE + 1]; /* [symbols of the word][1 + symbols of the reading] */
    int16_t to_come[WIDE];                     /* what the reading from j on costs at least, in any word */
    int16_t onward[WIDE][FLOORS];              /* the same, in a word that goes on with a given symbol */
    int16_t floors[LONGEST_WORD + 1][FLOORS];  /* [depth]: what the word costs at least, if it goes on so */
    int bound;
    Rival *rival;
} Walk;

static inline int16_t lesser(int16_t a, int16_t b) { return a < b ? a : b; }
static inline void lower(int16_t *cell, int cost) { *cell = lesser(*cell, (int16_t)cost); }
static inline size_t floor_of(size_t symbol) { return symbol < FLOORS ? symbol : FLOORS - 1; }

static inline bool ends_with(const uint16_t *word, size_t size, const uint16_t *end, size_t end_size) {
    if (end_size > size) return false;
    while (end_size && word[size - 1] == end[end_size - 1]) size--, end_size--;
    return !end_size;
}

/* Fills a row but for its specks. Returns what any word that begins so must at least cost. */
static inline int16_t fill_row(Walk *walk, size_t depth, int allowed, const size_t width) {
    const Symbol *symbol = &walk->symbols[walk->word[depth - 1]];
    const int16_t *restrict above = walk->table[depth - 1], *restrict misread = symbol->misread;
    const int16_t *restrict to_come = walk->to_come, drop = symbol->drop;
    int16_t cells[WIDE], least = DEAREST, *row = walk->table[depth] + 1;
    for (size_t j = 0; j < width; j++) {
        cells[j] = lesser(lesser((int16_t)(above[j + 1] + drop), (int16_t)(above[j] + misread[j])), DEAREST);
        least = lesser(least, (int16_t)(cells[j] + to_come[j]));
    }
    memcpy(row, cells, width * sizeof *cells);
    for (size_t i = 0; i < FLOORS; i++) walk->floors[depth][i] = DEAREST;
    for (const Stretch *stretch = symbol->stretches; stretch; stretch = stretch->next) {
        /* The cost is tested before the symbols: it rules out nearly all, so the processor foresees the branch. */
        const size_t from = stretch->matched > depth ? depth : depth - stretch->matched;
        const int16_t before = walk->table[from][1 + stretch->start];
        if (before + stretch->least >= allowed) continue;
        const Fit *fit = stretch->fit;
        if (!ends_with(walk->word, depth - 1, fit->printed, stretch->matched - 1u)) continue;
        if (stretch->matched == fit->size) lower(&row[fit->end], before + fit->cost);
        else lower(&walk->floors[depth][floor_of(fit->printed[stretch->matched])], before + stretch->least);
        lower(&least, before + stretch->least);
    }
    return least;
}

/* Adds the specks to a row, and finishes its floors, in which `fill_row` entered the rules that are under way. */
static inline void finish_row(Walk *walk, size_t depth) {
    int16_t floors[FLOORS], *row = walk->table[depth] + 1, cell = DEAREST;
    memcpy(floors, walk->floors[depth], sizeof floors);
    for (size_t j = 0; j <= walk->length; j++) {
        row[j] = cell = lesser(row[j], (int16_t)(cell + walk->specks[j]));
        for (size_t i = 0; i < FLOORS; i++) lower(&floors[i], cell + walk->onward[j][i]);
    }
    memcpy(walk->floors[depth], floors, sizeof floors);
}

static void visit_children(Walk *walk, const Node *parent, size_t depth) {
    const Node *nodes = walk->lexicon->nodes;
    for (const Node *node = nodes + parent->first_child; node < nodes + parent[1].first_child; node++) {
        const int allowed = walk->bound - RARITY * (HIGHEST_FREQUENCY - node->best_below);
        if (walk->floors[depth - 1][floor_of(node->symbol)] >= allowed) continue;
        walk->word[depth - 1] = node->symbol;
        int16_t least = walk->length < NARROW ? fill_row(walk, depth, allowed, NARROW)
                                              : fill_row(walk, depth, allowed, WIDE);
        if (least >= allowed) continue;
        if (walk->barred_length && ends_with(walk->word, depth, walk->barred, walk->barred_length)) continue;
        finish_row(walk, depth);
        const int16_t *row = walk->table[depth] + 1;
        const int weight = row[walk->length] + RARITY * (HIGHEST_FREQUENCY - node->frequency);
        if (node->frequency && weight < walk->bound &&
            !(depth == walk->length && ends_with(walk->word, depth, walk->read, depth))) {
            walk->bound = weight;
            *walk->rival = (Rival){.length = depth, .frequency = node->frequency, .cost = row[walk->length]};
            for (size_t i = 0; i < depth; i++) walk->rival->symbols[i] = walk->lexicon->alphabet.symbols[walk->word[i]];
        }
        if (node->first_child < node[1].first_child) visit_children(walk, node, depth + 1);
    }
}

/* Enters a rule that reads up to `end`, unless no word can have what it prints. */
static bool enter_rule(Walk *walk, const Rule *rule, size_t end) {
    Fit fit = {.size = rule->printed_size, .start = (uint8_t)(end - rule->read_size), .end = (uint8_t)end,
               .cost = rule->cost};
    for (size_t i = 0; i < fit.size; i++)
        if ((fit.printed[i] = place_of(walk->lexicon, rule->printed[i])) == NO_SYMBOL) return true;
    if (is_single(rule)) {
        Symbol *symbol = &walk->symbols[fit.printed[0]];
        *(!fit.size ? &walk->specks[end] : rule->read_size ? &symbol->misread[end] : &symbol->drop) = rule->cost;
    } else if (fit.size) {
        if (walk->fit_count % 64 == 0) {
            Fit *more = realloc(walk->fits, (walk->fit_count + 64) * sizeof fit);
            if (!more) return false;
            walk->fits = more;
        }
        walk->fits[walk->fit_count++] = fit;
    }
    return true;
}

static bool prepare_costs(Walk *walk, const Costs *costs, Spelling read) {
    const Spelling alphabet = walk->lexicon->alphabet;
    for (size_t i = 0; i < alphabet.length; i++) {
        Symbol *symbol = &walk->symbols[i];
        symbol->drop = costs->indel, symbol->stretches = NULL;
        for (size_t j = 0; j < WIDE; j++) symbol->misread[j] = DEAREST;
        for (size_t j = 0; j < read.length; j++) symbol->misread[j + 1] = unlisted_cost(costs, alphabet, i, read, j);
    }
    bool entered = true;
    for (const Rule *rule = costs->dropping; rule; rule = rule->next)
        for (size_t end = 0; end <= (is_single(rule) ? 0 : read.length); end++) entered &= enter_rule(walk, rule, end);
    for (size_t end = 1; end <= read.length; end++) {
        walk->specks[end] = costs->indel;
        for (const Rule *rule = NULL; (rule = costs_next_rule(costs, rule, read.symbols, end));)
            entered &= enter_rule(walk, rule, end);
    }
    return entered;
}

static void prepare_floors(Walk *walk) {
    const Fit *last = walk->fits + walk->fit_count;
    for (size_t j = 0; j < WIDE; j++) walk->to_come[j] = j == walk->length ? 0 : DEAREST;
    int16_t drops[FLOORS], misread[FLOORS][WIDE];
    for (size_t i = 0; i < FLOORS; i++) {
        drops[i] = walk->floors[0][i] = DEAREST;
        for (size_t j = 0; j < WIDE; j++) misread[i][j] = DEAREST;
    }
    for (size_t i = 0; i < walk->lexicon->alphabet.length; i++) {
        lower(&drops[floor_of(i)], walk->symbols[i].drop);
        for (size_t j = 0; j < WIDE; j++) lower(&misread[floor_of(i)][j], walk->symbols[i].misread[j]);
    }
    for (size_t j = walk->length + 1; j--;) {
        int16_t *onward = walk->onward[j], *to_come = &walk->to_come[j];
        const bool is_last = j == walk->length;
        for (size_t i = 0; i < FLOORS; i++) onward[i] = is_last ? DEAREST : (int16_t)(misread[i][j + 1] + to_come[1]);
        for (const Fit *fit = walk->fits; fit < last; fit++)
            if (fit->start == j && fit->end > j)
                lower(&onward[floor_of(fit->printed[0])], fit->cost + walk->to_come[fit->end]);
        if (!is_last) lower(to_come, walk->specks[j + 1] + to_come[1]);
        for (size_t i = 0; i < FLOORS; i++) lower(to_come, onward[i]);
        for (size_t i = 0; i < FLOORS; i++) lower(&onward[i], drops[i] + *to_come);
        for (const Fit *fit = walk->fits; fit < last; fit++)
            if (fit->start == j && fit->end == j) lower(&onward[floor_of(fit->printed[0])], fit->cost + *to_come);
    }
}

static void widen(Walk *walk, Stretch *stretch, int bound) {
    for (const Fit *fit = walk->fits; fit < walk->fits + walk->fit_count; fit++) {
        for (size_t i = 0; i < fit->size; i++, stretch++) {
            const int16_t least = (int16_t)(fit->cost + walk->to_come[fit->end]);
            *stretch = (Stretch){fit, walk->symbols[fit->printed[i]].stretches, (uint8_t)(i + 1), fit->start, least};
            walk->symbols[fit->printed[i]].stretches = stretch;
        }
    }
    for (size_t depth = 0; depth <= LONGEST_WORD; depth++) walk->table[depth][0] = DEAREST;
    for (size_t j = 0; j < WIDE; j++) walk->table[0][1 + j] = j ? DEAREST : 0;
    walk->specks[0] = 0;
    finish_row(walk, 0);
    for (int step = FIRST_BOUND; !walk->rival->length; step += WIDENING) {
        walk->bound = step + LEAST_WIDENING < bound ? step : bound;
        const bool is_last = walk->bound == bound;
        visit_children(walk, walk->lexicon->nodes, 1);
        if (is_last) break;
    }
}

bool lexicon_nearest(const Lexicon *lexicon, const Costs *costs, Spelling read, Spelling barred, int bound,
                     Rival *rival) {
    Walk walk;
    walk.lexicon = lexicon, walk.rival = rival, rival->length = 0;
    walk.length = read.length, walk.barred_length = barred.length;
    for (size_t i = 0; i < read.length; i++) walk.read[i] = place_of(lexicon, read.symbols[i]);
    for (size_t i = 0; i < barred.length; i++) walk.barred[i] = place_of(lexicon, barred.symbols[i]);
    walk.symbols = malloc((lexicon->alphabet.length + 1) * sizeof(Symbol));
    walk.fits = malloc(sizeof(Fit)), walk.fit_count = 0;
    Stretch *stretches = NULL;
    if (walk.symbols && walk.fits && prepare_costs(&walk, costs, read))
        stretches = malloc((walk.fit_count * LONGEST_RULE + 1) * sizeof(Stretch));
    const bool fits_in_memory = stretches;
    if (fits_in_memory) {
        prepare_floors(&walk);
        widen(&walk, stretches, bound < DEAREST ? bound : DEAREST);
    }
    free(stretches), free(walk.fits), free(walk.symbols);
    return fits_in_memory;
}
