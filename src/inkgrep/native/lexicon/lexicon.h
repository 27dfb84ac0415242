/* What the score asks of a language: a word list as a trie, the word in it that most cheaply gives a reading,
 * and which language a text is in. native/plain/ has the same in Python. */
#ifndef INKGREP_LEXICON_H
#define INKGREP_LEXICON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../constants.h"

enum { NO_SYMBOL = 0xFFFF };

/* Code points, each with the letter under its accents. */
typedef struct {
    const uint32_t *symbols, *bare;
    size_t length;
} Spelling;

/* --- lexicon.c --- */

/* Nodes lie level by level, so a node's children end where those of the next node begin. */
typedef struct {
    uint32_t first_child;
    uint16_t symbol;               /* its place in the alphabet */
    uint8_t frequency, best_below; /* of the word that ends here (0 if none), and the most of any from here on */
} Node;

typedef struct {
    const Node *nodes, *backward_nodes; /* the second, if any, has each word from its end */
    Spelling alphabet; /* commonest first */
    uint16_t *places;  /* [code point]: 1 + its place in the alphabet, or 0 */
    uint32_t highest;  /* code point in the alphabet */
} Lexicon;

/* Sorted words, front-coded: a number under 32 says how many symbols of the last word to keep, and the rest follow. */
typedef struct {
    const uint32_t *text;
    size_t size;
    const uint8_t *frequencies;
    size_t count;
} Entries;

static inline uint16_t place_of(const Lexicon *lexicon, uint32_t symbol) {
    return symbol <= lexicon->highest ? (uint16_t)(lexicon->places[symbol] - 1) : NO_SYMBOL;
}

/* Fills `places`, which the caller frees. */
bool lexicon_index_alphabet(Lexicon *lexicon);
/* Returns how many nodes there are, and notes where each level begins. */
size_t lexicon_count_nodes(const Lexicon *lexicon, Entries entries, uint32_t levels[LONGEST_WORD + 2]);
void lexicon_fill_nodes(const Lexicon *lexicon, Entries entries, uint32_t levels[LONGEST_WORD + 2], Node *nodes);
int lexicon_frequency(const Lexicon *lexicon, const uint32_t *word, size_t length);

/* `letters` has the letter of each symbol of the alphabet. Letter 0 is a word's edge. */
bool lexicon_letter_table(const Lexicon *lexicon, const uint8_t *letters, uint8_t table[LETTERS * LETTERS * LETTERS]);

/* --- edit_costs.c --- */

enum { BUCKETS = 256, PAIRS_OF_ENDS = 1 << 13 };

typedef struct Rule {
    const struct Rule *next, *next_alike;
    uint8_t printed_size, read_size;
    int16_t cost;
    uint32_t printed[LONGEST_RULE], read[LONGEST_RULE];
} Rule;

typedef struct {
    int16_t substitution, indel, accent;
    const Rule *ending[BUCKETS];             /* by the last symbol that they read */
    const Rule *dropping;                    /* those that read nothing */
    const Rule *ending_alike[PAIRS_OF_ENDS]; /* all of them again, by the last symbols of both sides */
} Costs;

static inline bool is_single(const Rule *rule) { return rule->printed_size <= 1 && rule->read_size <= 1; }

static inline uint32_t last_of(const uint32_t *text, size_t size) { return size ? text[size - 1] + 1 : 0; }

static inline bool text_ends_with(const uint32_t *text, size_t size, const uint32_t *end, size_t end_size) {
    if (end_size > size) return false;
    while (end_size && text[size - 1] == end[end_size - 1]) size--, end_size--;
    return !end_size;
}

void costs_add_rule(Costs *costs, Rule *rule);
/* The weighted edit distance, or -1 where memory ran out. It needs none for a word of up to NEVER_FAILS symbols. */
enum { NEVER_FAILS = 3 * MOST_LETTERS };
int64_t costs_between(const Costs *costs, Spelling printed, Spelling read);

/* Of a substitution that no rule lists. */
static inline int16_t unlisted_cost(const Costs *costs, Spelling printed, size_t i, Spelling read, size_t j) {
    if (printed.symbols[i] == read.symbols[j]) return 0;
    return printed.bare[i] == read.bare[j] ? costs->accent : costs->substitution;
}

/* --- nearest.c --- */

typedef struct {
    uint32_t symbols[LONGEST_WORD];
    size_t length; /* 0 if there is no such word */
    int frequency, cost;
} Rival;

static inline int rarity(int frequency) { return RARITY * (HIGHEST_FREQUENCY - frequency); }

/* The lightest word under `bound` that is not `read` itself and does not contain `barred`; of equals, the first.
 * Both have at most LONGEST_WORD symbols. False where memory ran out. */
bool lexicon_nearest(const Lexicon *lexicon, const Costs *costs, Spelling read, Spelling barred, int bound,
                     Rival *rival);

/* --- rival_memo.c --- */

/* Zeros at first. It serves one lexicon with one list of costs, and may be empty. */
typedef struct {
    char *bytes;
    size_t size;
} RivalMemo;

/* What lexicon_nearest gives. */
bool remembered_nearest(RivalMemo memo, const Lexicon *lexicon, const Costs *costs, Spelling read, Spelling barred,
                        int bound, Rival *rival);

/* --- language.c --- */

/* Adds to each language's entry what one word says against it. The word is in lower case. */
void language_weigh_word(const int8_t (*weights)[LANGUAGES], const uint32_t *word, size_t length, bool is_capital,
                         int32_t against[LANGUAGES]);

#endif
