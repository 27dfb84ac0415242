#include "lexicon.h"

#include <stdlib.h>
#include <string.h>

static inline int32_t lesser(int32_t a, int32_t b) { return a < b ? a : b; }

static void close_nodes(Lexicon *lexicon, const uint32_t *path, size_t from, size_t to) {
    for (size_t depth = from; depth > to; depth--) {
        Node *node = &lexicon->nodes[path[depth]], *parent = &lexicon->nodes[path[depth - 1]];
        node->next = lexicon->count;
        if (node->best_below > parent->best_below) parent->best_below = node->best_below;
    }
}

bool lexicon_build(Lexicon *lexicon, const uint8_t *lines, size_t size) {
    Node *nodes = lexicon->nodes = malloc((size + 1) * sizeof(Node));
    if (!nodes) return false;
    nodes[0] = (Node){0};
    lexicon->count = 1;
    uint32_t path[LONGEST_WORD + 1] = {0};
    size_t depth = 0;
    for (const uint8_t *at = lines, *end = lines + size; at < end; at++) {
        const uint8_t *word = at;
        while (at < end && *at != '\t') at++;
        size_t length = (size_t)(at - word), shared = 0;
        int frequency = 0;
        for (at += at < end; at < end && *at != '\n'; at++) frequency = lesser(10 * frequency + (*at & 15), HIGHEST_FREQUENCY);
        if (!length || length > LONGEST_WORD) continue;
        while (shared < depth && shared < length && nodes[path[shared + 1]].symbol == word[shared]) shared++;
        close_nodes(lexicon, path, depth, shared);
        for (depth = shared; depth < length; depth++)
            nodes[path[depth + 1] = lexicon->count++] = (Node){.symbol = word[depth], .depth = (uint8_t)(depth + 1)};
        nodes[path[depth]].frequency = nodes[path[depth]].best_below = (uint8_t)frequency;
    }
    close_nodes(lexicon, path, depth, 0);
    nodes[0].next = lexicon->count;
    return true;
}

int lexicon_frequency(const Lexicon *lexicon, const uint8_t *word, size_t size) {
    const Node *nodes = lexicon->nodes;
    uint32_t at = 0;
    for (size_t i = 0; i < size; i++) {
        uint32_t end = nodes[at++].next;
        while (at < end && nodes[at].symbol < word[i]) at = nodes[at].next;
        if (at == end || nodes[at].symbol != word[i]) return 0;
    }
    return nodes[at].frequency;
}

/* The first `matched` symbols of a rule, filed under the last of them. */
typedef struct Stretch {
    const Rule *rule;
    const struct Stretch *next;
    size_t matched;
} Stretch;

typedef struct {
    const Reading *reading;
    int32_t table[LONGEST_WORD + 1][LONGEST_WORD + 1]; /* [symbols of the word][symbols of the reading] */
    uint8_t word[LONGEST_WORD];
    const Stretch *stretches[SYMBOLS];
} Walk;

/* Fills the table's row for the word's last symbol. Returns what any longer word must at least cost. */
static inline int32_t fill_row(Walk *walk, size_t depth) {
    const Reading *reading = walk->reading;
    const uint8_t symbol = walk->word[depth - 1];
    const int32_t *above = walk->table[depth - 1], drop = reading->drops[symbol];
    int32_t *row = walk->table[depth], least = INT32_MAX;
    row[0] = above[0] + drop;
    for (size_t j = 1; j <= reading->length; j++)
        row[j] = lesser(above[j] + drop, above[j - 1] + reading->columns[j - 1][symbol]);
    for (const Stretch *stretch = walk->stretches[symbol]; stretch; stretch = stretch->next) {
        const Rule *rule = stretch->rule;
        size_t same = 1;
        if (stretch->matched > depth) continue;
        const uint8_t *printed = walk->word + depth - stretch->matched;
        while (same < stretch->matched && printed[same - 1] == rule->printed[same - 1]) same++;
        if (same < stretch->matched) continue;
        int32_t cost = walk->table[depth - stretch->matched][rule->end - rule->read] + rule->cost;
        if (stretch->matched == rule->size) row[rule->end] = lesser(row[rule->end], cost);
        else least = lesser(least, cost);
    }
    int32_t left = row[0];
    least = lesser(least, left);
    for (size_t j = 1; j <= reading->length; j++)
        least = lesser(least, left = row[j] = lesser(row[j], left + reading->columns[j - 1][0]));
    return least;
}

static bool ends_with(const uint8_t *word, size_t size, const uint8_t *end, size_t end_size) {
    return end_size && end_size <= size && word[size - 1] == end[end_size - 1] &&
           !memcmp(word + size - end_size, end, end_size);
}

size_t lexicon_nearest(const Lexicon *lexicon, const Reading *reading, int32_t *bound, uint8_t word[LONGEST_WORD]) {
    Walk walk;
    Stretch stretches[MOST_RULES * LONGEST_RULE], *stretch = stretches;
    walk.reading = reading;
    memset(walk.stretches, 0, sizeof walk.stretches);
    for (const Rule *rule = reading->rules; rule < reading->rules + reading->rule_count; rule++) {
        for (size_t i = 0; i < rule->size; i++, stretch++) {
            *stretch = (Stretch){rule, walk.stretches[rule->printed[i]], i + 1};
            walk.stretches[rule->printed[i]] = stretch;
        }
    }
    int32_t least[LONGEST_WORD + 1] = {0};
    walk.table[0][0] = 0;
    for (size_t j = 1; j <= reading->length; j++) walk.table[0][j] = walk.table[0][j - 1] + reading->columns[j - 1][0];

    size_t found = 0;
    for (uint32_t at = 1; at < lexicon->count;) {
        const Node *node = &lexicon->nodes[at];
        const size_t depth = node->depth;
        const int32_t allowed = *bound - reading->rarity * (HIGHEST_FREQUENCY - node->best_below);
        walk.word[depth - 1] = node->symbol;
        if (least[depth - 1] >= allowed || (least[depth] = fill_row(&walk, depth)) >= allowed ||
            ends_with(walk.word, depth, reading->barred, reading->barred_size)) {
            at = node->next;
            continue;
        }
        int32_t cost = walk.table[depth][reading->length] + reading->rarity * (HIGHEST_FREQUENCY - node->frequency);
        if (node->frequency && cost < *bound && (depth != reading->length || memcmp(walk.word, reading->read, depth))) {
            *bound = cost;
            memcpy(word, walk.word, found = depth);
        }
        at++;
    }
    return found;
}
