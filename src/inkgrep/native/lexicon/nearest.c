/* Walks the trie with one row of the edit-distance table for each symbol, and turns back where no word can win.
 *
 * Near the root every symbol has every child, so edits are dearest there. But one half of the reading takes at most
 * half of a word's cost. So where the words are also stored backwards, there are two walks, one from each end, and
 * each counts the costs of its first half twice when it decides where to turn back (Mihov and Schulz, 2004). */
#include <stdlib.h>
#include <string.h>

#include "lexicon.h"

/* GCC unrolls a short loop before it looks for vectors, and then finds none. */
#if defined(__GNUC__) && !defined(__clang__)
#define AS_VECTORS _Pragma("GCC unroll 1")
#else
#define AS_VECTORS
#endif

/* Rows have a fixed width, which lets the compiler use vectors. Most readings fit in the narrow one. */
enum { NARROW = 16, WIDE = LONGEST_WORD + 1 };

/* Most children of a node cannot win, and their floors show that without a row. Each of the commonest symbols has a
 * floor to itself, and the others share the last. */
enum { FLOORS = 32 };

/* The work grows steeply with the bound, and most readings have a near rival: so the bound widens by steps. */
enum { FIRST_BOUND = 2500, WIDENING = 600, LEAST_WIDENING = 400 };

enum { FITS_AT_ONCE = 128 };

/* A rule with several symbols on a side, where it fits the reading. */
typedef struct Fit {
    const struct Fit *next; /* of those that start at the same place */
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

/* A walk from the end has the reading, the rules and the words all backwards. */
typedef struct {
    const Lexicon *lexicon;
    const Node *nodes;
    bool backwards;
    Symbol *symbols;
    Fit *fits;
    Stretch *stretches;
    size_t fit_count, length, barred_length;
    size_t half; /* the columns that count twice */
    uint16_t read[LONGEST_WORD], barred[LONGEST_WORD], word[LONGEST_WORD];
    int16_t times[WIDE];                       /* [j]: how often a cell counts */
    int16_t specks[WIDE];                      /* [j]: the cost of symbol j - 1, where nothing was printed */
    int16_t table[LONGEST_WORD + 1][WIDE + 1]; /* [symbols of the word][1 + symbols of the reading] */
    int16_t to_come[WIDE];                     /* what the reading from j on counts at least, in any word */
    int16_t onward[WIDE][FLOORS];              /* the same, in a word that goes on with a given symbol */
    int16_t floors[LONGEST_WORD + 1][FLOORS];  /* [depth]: what the word counts at least, if it goes on so */
    int16_t no_floors[FLOORS];
    int bound;
    Rival *rival;
} Walk;

static inline int16_t lesser(int16_t a, int16_t b) { return a < b ? a : b; }
static inline void lower(int16_t *cell, int cost) { *cell = lesser(*cell, (int16_t)cost); }
static inline size_t floor_of(size_t symbol) { return symbol < FLOORS ? symbol : FLOORS - 1; }

/* Where the walk has what stands at `at` of `size`. */
static inline size_t turned(const Walk *walk, size_t at, size_t size) { return walk->backwards ? size - 1 - at : at; }

static inline bool ends_with(const uint16_t *word, size_t size, const uint16_t *end, size_t end_size) {
    if (end_size > size) return false;
    while (end_size && word[size - 1] == end[end_size - 1]) size--, end_size--;
    return !end_size;
}

static inline int16_t counted(const Walk *walk, size_t j, int16_t cell) {
    return (int16_t)(cell * walk->times[j] + walk->to_come[j]);
}

/* Fills a row by single edits, but for its specks. A cell that cannot win is struck out, as DEAREST. */
static inline void fill_row(Walk *walk, size_t depth, const Symbol *symbol, int16_t allowed, const size_t width) {
    const int16_t *above = walk->table[depth - 1];
    int16_t cells[WIDE];
    AS_VECTORS for (size_t j = 0; j < width; j++) {
        const int16_t dropped = (int16_t)(above[j + 1] + symbol->drop), misread = (int16_t)(above[j] + symbol->misread[j]);
        const int16_t cell = lesser(lesser(dropped, misread), DEAREST);
        cells[j] = counted(walk, j, cell) < allowed ? cell : DEAREST;
    }
    memcpy(walk->table[depth] + 1, cells, width * sizeof *cells);
}

/* Enters the longer rules: in the row those that end here, and in the floors those that are under way. */
static inline void follow_rules(Walk *walk, size_t depth, const Stretch *stretch, int allowed) {
    memcpy(walk->floors[depth], walk->no_floors, sizeof walk->no_floors);
    for (; stretch; stretch = stretch->next) {
        /* The cost is tested before the symbols: it rules out nearly all, so the processor foresees the branch. */
        const int16_t before = walk->table[stretch->matched > depth ? depth : depth - stretch->matched][1 + stretch->start];
        const int least = before * walk->times[stretch->start] + stretch->least;
        const Fit *fit = stretch->fit;
        if (least >= allowed || !ends_with(walk->word, depth - 1, fit->printed, stretch->matched - 1u)) continue;
        if (stretch->matched == fit->size) lower(&walk->table[depth][1 + fit->end], before + fit->cost);
        else lower(&walk->floors[depth][floor_of(fit->printed[stretch->matched])], least);
    }
}

/* Goes on from each of the few cells that are left: into the floors, and by specks along the row. */
static inline void finish_row(Walk *walk, size_t depth, int allowed) {
    int16_t *restrict floors = walk->floors[depth], *row = walk->table[depth] + 1;
    uint8_t left[WIDE];
    size_t count = 0;
    for (size_t j = 0; j <= walk->length; j++) left[count] = (uint8_t)j, count += row[j] < DEAREST;
    for (size_t at = 0; at < count; at++) {
        for (size_t j = left[at];;) {
            const int16_t cell = (int16_t)(row[j] * walk->times[j]), *restrict onward = walk->onward[j];
            AS_VECTORS for (size_t i = 0; i < FLOORS; i++) lower(&floors[i], cell + onward[i]);
            if (j++ == walk->length) break;
            const int16_t with_speck = lesser((int16_t)(row[j - 1] + walk->specks[j]), DEAREST);
            if (counted(walk, j, with_speck) >= allowed || with_speck >= row[j]) break;
            row[j] = with_speck;
        }
    }
}

/* The bound stays one above the rival's weight, since an equal word may come before it in the alphabet. */
static void consider(Walk *walk, size_t length, int frequency, int cost) {
    Rival word = {.length = length, .frequency = frequency, .cost = cost}, *rival = walk->rival;
    if (length == walk->length && ends_with(walk->word, length, walk->read, length)) return;
    for (size_t i = 0; i < length; i++)
        word.symbols[turned(walk, i, length)] = walk->lexicon->alphabet.symbols[walk->word[i]];
    size_t same = 0;
    while (same < LONGEST_WORD - 1 && word.symbols[same] == rival->symbols[same]) same++;
    walk->bound = cost + rarity(frequency) + 1;
    if (!rival->length || walk->bound <= rival->cost + rarity(rival->frequency) ||
        word.symbols[same] < rival->symbols[same])
        *rival = word;
}

static void visit_children(Walk *walk, const Node *parent, size_t depth);

static inline void visit(Walk *walk, const Node *node, size_t depth) {
    const int16_t allowed = (int16_t)(walk->bound - rarity(node->best_below));
    const Symbol *symbol = &walk->symbols[walk->word[depth - 1] = node->symbol];
    if (walk->barred_length && ends_with(walk->word, depth, walk->barred, walk->barred_length)) return;
    if (walk->length < NARROW) fill_row(walk, depth, symbol, allowed, NARROW);
    else fill_row(walk, depth, symbol, allowed, WIDE);
    follow_rules(walk, depth, symbol->stretches, allowed);
    finish_row(walk, depth, allowed);
    const int cost = walk->table[depth][1 + walk->length];
    if (node->frequency && cost + rarity(node->frequency) < walk->bound) consider(walk, depth, node->frequency, cost);
    visit_children(walk, node, depth + 1);
}

/* The children are sifted a batch at a time, since a branch for each could not be foreseen. */
static void visit_children(Walk *walk, const Node *parent, size_t depth) {
    enum { BATCH = 32 };
    const Node *node = walk->nodes + parent->first_child, *end = walk->nodes + parent[1].first_child, *hopeful[BATCH];
    const int16_t *floors = walk->floors[depth - 1];
    while (node < end) {
        size_t count = 0;
        const int spare = walk->bound - rarity(0);
        for (const Node *last = end - node > BATCH ? node + BATCH : end; node < last; node++)
            hopeful[count] = node, count += floors[floor_of(node->symbol)] - RARITY * node->best_below < spare;
        for (size_t i = 0; i < count; i++) visit(walk, hopeful[i], depth);
    }
}

static inline void enter_single(Walk *walk, const Rule *rule, size_t end) {
    const uint16_t place = rule->printed_size ? place_of(walk->lexicon, rule->printed[0]) : NO_SYMBOL;
    if (!rule->printed_size) walk->specks[end] = rule->cost;
    else if (place != NO_SYMBOL) *(end ? &walk->symbols[place].misread[end] : &walk->symbols[place].drop) = rule->cost;
}

/* Enters a longer rule that reads up to `end`, unless no word can have what it prints. */
static bool enter_fit(Walk *walk, const Rule *rule, size_t end) {
    Fit fit = {.size = rule->printed_size, .start = (uint8_t)(end - rule->read_size), .end = (uint8_t)end,
               .cost = rule->cost};
    for (size_t i = 0; i < fit.size; i++)
        if ((fit.printed[i] = place_of(walk->lexicon, rule->printed[i])) == NO_SYMBOL) return true;
    if (!fit.size) return true;
    if (walk->fit_count % FITS_AT_ONCE == 0) {
        Fit *more = realloc(walk->fits, (walk->fit_count + FITS_AT_ONCE) * sizeof fit);
        if (!more) return false;
        walk->fits = more;
    }
    walk->fits[walk->fit_count++] = fit;
    return true;
}

static void prepare_unlisted_costs(Walk *walk, const Costs *costs, Spelling read) {
    const Spelling alphabet = walk->lexicon->alphabet;
    Symbol unlike = {.drop = costs->indel};
    for (size_t j = 0; j < WIDE; j++) {
        unlike.misread[j] = j && j <= read.length ? costs->substitution : DEAREST;
        walk->specks[j] = costs->indel;
    }
    for (size_t i = 0; i < alphabet.length; i++) walk->symbols[i] = unlike;
    for (size_t j = 0; j < read.length; j++)
        for (size_t i = 0; i < alphabet.length; i++)
            if (alphabet.bare[i] == read.bare[j] || alphabet.symbols[i] == read.symbols[j])
                walk->symbols[i].misread[j + 1] = unlisted_cost(costs, alphabet, i, read, j);
}

static bool prepare_costs(Walk *walk, const Costs *costs, Spelling read) {
    prepare_unlisted_costs(walk, costs, read);
    bool entered = (walk->fits = malloc(sizeof(Fit)));
    for (const Rule *rule = costs->dropping; rule; rule = rule->next) {
        if (is_single(rule)) enter_single(walk, rule, 0);
        else for (size_t end = 0; end <= read.length; end++) entered &= enter_fit(walk, rule, end);
    }
    for (size_t end = 1; end <= read.length; end++) {
        for (const Rule *rule = costs->ending[last_of(read.symbols, end) % BUCKETS]; rule; rule = rule->next) {
            if (!text_ends_with(read.symbols, end, rule->read, rule->read_size)) continue;
            if (is_single(rule)) enter_single(walk, rule, end);
            else entered &= enter_fit(walk, rule, end);
        }
    }
    return entered;
}

/* Gives the walk from the end the same costs as the other. */
static bool mirror_costs(Walk *walk, const Walk *other) {
    const size_t length = walk->length;
    for (size_t i = 0; i < walk->lexicon->alphabet.length; i++) {
        walk->symbols[i] = other->symbols[i];
        for (size_t j = 0; j < length; j++) walk->symbols[i].misread[length - j] = other->symbols[i].misread[j + 1];
    }
    for (size_t j = 0; j <= length; j++) walk->specks[j] = other->specks[j ? length + 1 - j : 0];
    if (!(walk->fits = malloc((other->fit_count + 1) * sizeof(Fit)))) return false;
    for (const Fit *fit = other->fits; fit < other->fits + other->fit_count; fit++) {
        Fit *mirrored = &walk->fits[walk->fit_count++];
        *mirrored = (Fit){.size = fit->size, .start = (uint8_t)(length - fit->end), .end = (uint8_t)(length - fit->start),
                          .cost = fit->cost};
        for (size_t i = 0; i < fit->size; i++) mirrored->printed[fit->size - 1 - i] = fit->printed[i];
    }
    return true;
}

/* What a step between two columns counts, with all that must come after it. From the first half, the second is
 * already counted: as the first over again. */
static inline int16_t step(const Walk *walk, size_t start, size_t end, int16_t cost) {
    const int16_t stays = (int16_t)(start >= walk->half || end < walk->half);
    return lesser((int16_t)(cost * walk->times[end] + stays * walk->to_come[end]), DEAREST);
}

/* For each floor, the least that its symbols cost: to drop, and to read as symbol j - 1. */
static void cheapest_by_floor(const Walk *walk, int16_t drops[FLOORS], int16_t misread[WIDE][FLOORS]) {
    const size_t count = walk->lexicon->alphabet.length;
    Symbol rare = {.drop = DEAREST};
    for (size_t j = 0; j < WIDE; j++) rare.misread[j] = DEAREST;
    for (size_t i = FLOORS - 1; i < count; i++) {
        lower(&rare.drop, walk->symbols[i].drop);
        AS_VECTORS for (size_t j = 0; j < WIDE; j++) lower(&rare.misread[j], walk->symbols[i].misread[j]);
    }
    for (size_t i = 0; i < FLOORS; i++) {
        const Symbol *symbol = i < FLOORS - 1 && i < count ? &walk->symbols[i] : &rare;
        drops[i] = symbol->drop;
        for (size_t j = 1; j <= walk->length; j++) misread[j][i] = symbol->misread[j];
    }
}

static void prepare_floors(Walk *walk) {
    for (size_t j = 0; j < WIDE; j++) {
        walk->to_come[j] = j == walk->length ? 0 : DEAREST;
        walk->times[j] = j < walk->half ? 2 : 1;
    }
    int16_t drops[FLOORS], misread[WIDE][FLOORS];
    cheapest_by_floor(walk, drops, misread);
    const Fit *starting[WIDE] = {NULL};
    for (Fit *fit = walk->fits; fit < walk->fits + walk->fit_count; fit++)
        fit->next = starting[fit->start], starting[fit->start] = fit;
    for (size_t j = walk->length + 1; j--;) {
        int16_t onward[FLOORS], to_come = walk->to_come[j];
        for (size_t i = 0; i < FLOORS; i++) onward[i] = DEAREST;
        if (j < walk->length) {
            AS_VECTORS for (size_t i = 0; i < FLOORS; i++) onward[i] = step(walk, j, j + 1, misread[j + 1][i]);
            to_come = step(walk, j, j + 1, walk->specks[j + 1]);
        }
        for (const Fit *fit = starting[j]; fit; fit = fit->next)
            if (fit->end > j) lower(&onward[floor_of(fit->printed[0])], step(walk, j, fit->end, fit->cost));
        AS_VECTORS for (size_t i = 0; i < FLOORS; i++) to_come = lesser(to_come, onward[i]);
        walk->to_come[j] = to_come;
        AS_VECTORS for (size_t i = 0; i < FLOORS; i++) lower(&onward[i], step(walk, j, j, drops[i]));
        for (const Fit *fit = starting[j]; fit; fit = fit->next)
            if (fit->end == j) lower(&onward[floor_of(fit->printed[0])], step(walk, j, j, fit->cost));
        memcpy(walk->onward[j], onward, sizeof onward);
    }
}

static void prepare_stretches(Walk *walk) {
    Stretch *stretch = walk->stretches;
    for (size_t i = 0; i < walk->lexicon->alphabet.length; i++) walk->symbols[i].stretches = NULL;
    for (const Fit *fit = walk->fits; fit < walk->fits + walk->fit_count; fit++) {
        const int16_t least = step(walk, fit->start, fit->end, fit->cost);
        for (size_t i = 0; i < fit->size; i++, stretch++) {
            *stretch = (Stretch){fit, walk->symbols[fit->printed[i]].stretches, (uint8_t)(i + 1), fit->start, least};
            walk->symbols[fit->printed[i]].stretches = stretch;
        }
    }
}

/* False where memory ran out. The caller frees what there is. */
static bool prepare(Walk *walk, const Costs *costs, Spelling read, Spelling barred) {
    const Lexicon *lexicon = walk->lexicon;
    walk->length = read.length, walk->barred_length = barred.length;
    for (size_t i = 0; i < read.length; i++) walk->read[turned(walk, i, read.length)] = place_of(lexicon, read.symbols[i]);
    for (size_t i = 0; i < barred.length; i++)
        walk->barred[turned(walk, i, barred.length)] = place_of(lexicon, barred.symbols[i]);
    if (!(walk->symbols = malloc((lexicon->alphabet.length + 1) * sizeof(Symbol)))) return false;
    if (!(walk->backwards ? mirror_costs(walk, walk - 1) : prepare_costs(walk, costs, read))) return false;
    if (!(walk->stretches = malloc((walk->fit_count * LONGEST_RULE + 1) * sizeof(Stretch)))) return false;
    prepare_floors(walk);
    prepare_stretches(walk);
    for (size_t depth = 0; depth <= LONGEST_WORD; depth++) walk->table[depth][0] = DEAREST;
    for (size_t j = 0; j < WIDE; j++) walk->table[0][1 + j] = j ? DEAREST : 0;
    for (size_t i = 0; i < FLOORS; i++) walk->floors[0][i] = walk->no_floors[i] = DEAREST;
    finish_row(walk, 0, DEAREST);
    return true;
}

static void widen(Walk *walks, size_t count, int bound) {
    for (int step = FIRST_BOUND; !walks->rival->length; step += WIDENING) {
        const bool is_last = step + LEAST_WIDENING >= bound;
        for (size_t i = 0; i < count; i++) {
            walks[i].bound = i ? walks[0].bound : is_last ? bound : step;
            visit_children(&walks[i], walks[i].nodes, 1);
        }
        if (is_last) break;
    }
}

bool lexicon_nearest(const Lexicon *lexicon, const Costs *costs, Spelling read, Spelling barred, int bound,
                     Rival *rival) {
    Walk walks[2];
    const size_t count = lexicon->backward_nodes && read.length > 1 ? 2 : 1, middle = (read.length + 1) / 2;
    bool fits_in_memory = true;
    *rival = (Rival){0};
    for (size_t i = 0; i < count; i++) {
        Walk *walk = &walks[i];
        walk->lexicon = lexicon, walk->rival = rival, walk->backwards = i;
        walk->nodes = i ? lexicon->backward_nodes : lexicon->nodes;
        walk->half = count == 1 ? 0 : i ? read.length + 1 - middle : middle;
        walk->symbols = NULL, walk->fits = NULL, walk->stretches = NULL, walk->fit_count = 0;
        fits_in_memory = fits_in_memory && prepare(walk, costs, read, barred);
    }
    if (fits_in_memory) widen(walks, count, bound < DEAREST ? bound : DEAREST);
    for (size_t i = 0; i < count; i++) free(walks[i].stretches), free(walks[i].fits), free(walks[i].symbols);
    return fits_in_memory;
}
