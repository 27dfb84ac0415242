/* A linear model over the hashed features of one word. scoring/languages/detection.py describes it. */
#include "lexicon.h"

/* Fibonacci hashing: 2^32 over the golden ratio. */
static inline uint32_t mixed(uint32_t hash, uint32_t symbol) { return (hash + symbol) * 0x9E3779B1u; }

static inline size_t row_of(uint32_t hash) { return hash >> (32 - FEATURE_BITS); }

void language_weigh_word(const int8_t (*weights)[LANGUAGES], const uint32_t *word, size_t length, bool is_capital,
                         int32_t against[LANGUAGES]) {
    /* The list ends in NULL. Given a count, GCC would fuse two turns of the sum and lose its vectors. */
    const int8_t *rows[LONGEST_WORD + 3];
    uint32_t whole = 1;
    for (size_t i = 0; i < length; i++) {
        uint32_t before = i ? word[i - 1] : ' ', after = i + 1 < length ? word[i + 1] : ' ';
        rows[i] = weights[row_of(mixed(mixed(mixed(0, before), word[i]), after))];
        whole = mixed(whole, word[i]);
    }
    rows[length] = weights[row_of(whole)];
    rows[length + 1] = weights[row_of(mixed(2, word[0] >> 7))]; /* the script, near enough */
    rows[length + 2] = NULL;

    int16_t sums[LANGUAGES] = {0}, best = INT16_MIN;
    for (const int8_t **row = rows; *row; row++)
        for (size_t i = 0; i < LANGUAGES; i++) sums[i] = (int16_t)(sums[i] + (*row)[i]);
    for (size_t i = 0; i < LANGUAGES; i++) best = sums[i] > best ? sums[i] : best;
    /* Names, and the scraps of bad OCR, say less. */
    const int shift = (is_capital ? 1 : 0) + (length == 1 && word[0] < 0x80 ? 1 : 0);
    for (size_t i = 0; i < LANGUAGES; i++) {
        int16_t behind = (int16_t)(best - sums[i]);
        against[i] += (behind < MOST_AGAINST ? behind : MOST_AGAINST) >> shift;
    }
}
