/* A word list as a trie, and the word in it that most cheaply gives a reading.
 * score/plain_trie.py has the same in Python. */
#ifndef INKGREP_LEXICON_H
#define INKGREP_LEXICON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LONGEST_WORD = 31, LONGEST_RULE = 4, MOST_RULES = 256, SYMBOLS = 256, HIGHEST_FREQUENCY = 80 };

/* No cost and no bound is above this, so that sums fit in 16 bits. */
enum { DEAREST = 8000 };

/* Nodes lie level by level, so a node's children stand side by side. */
typedef struct {
    uint32_t first_child;
    uint8_t children, symbol;
    uint8_t frequency, best_below; /* of the word that ends here (0 if none), and the most of any from here on */
} Node;

typedef struct {
    Node *nodes;
    uint8_t alphabet[SYMBOLS];
    size_t alphabet_size;
} Lexicon;

/* `printed` becomes `read` symbols of the reading, which end at `end`. */
typedef struct {
    uint8_t printed[LONGEST_RULE];
    uint8_t size, read;
    int16_t cost;
    int32_t end;
} Rule;

typedef struct {
    size_t length;
    const int16_t (*columns)[SYMBOLS]; /* the cost of reading each symbol as this one; entry 0 is a speck */
    const int16_t *drops;
    const Rule *rules;
    size_t rule_count;
    const uint8_t *read, *barred; /* the answer is not `read` itself, and does not contain `barred` */
    size_t barred_size;
    int32_t rarity; /* what a word costs for each step that its frequency is below the highest */
} Reading;

/* `lines` are "word\tfrequency\n", sorted, one byte a symbol. */
bool lexicon_build(Lexicon *lexicon, const uint8_t *lines, size_t size);
int lexicon_frequency(const Lexicon *lexicon, const uint8_t *word, size_t size);
/* Lowers `bound` to the best word's cost and returns its length, or returns 0 if no word is under the bound. */
size_t lexicon_nearest(const Lexicon *lexicon, const Reading *reading, int32_t *bound, uint8_t word[LONGEST_WORD]);

#endif
