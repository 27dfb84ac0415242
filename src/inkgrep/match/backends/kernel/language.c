/* A linear model over the hashed features of one word. scoring/languages/detection.py describes it. */
#include "lexicon.h"

/* Fibonacci hashing: 2^32 over the golden ratio. */
static inline uint32_t mixed(uint32_t hash, uint32_t symbol) { return (hash + symbol) * 0x9E3779B1u; }

static inline void add_feature(int16_t *restrict sums, const int8_t (*weights)[LANGUAGES], uint32_t hash) {
    const int8_t *restrict row = weights[hash >> (32 - FEATURE_BITS)];
    for (size_t i = 0; i < LANGUAGES; i++) sums[i] = (int16_t)(sums[i] + row[i]);
}

void language_weigh_word(const int8_t (*weights)[LANGUAGES], const uint32_t *word, size_t length, bool is_capital,
                         int32_t against[LANGUAGES]) {
    int16_t sums[LANGUAGES] = {0}, best = INT16_MIN;
    uint32_t whole = 1;
    for (size_t i = 0; i < length; i++) {
        uint32_t before = i ? word[i - 1] : ' ', after = i + 1 < length ? word[i + 1] : ' ';
        add_feature(sums, weights, mixed(mixed(mixed(0, before), word[i]), after));
        whole = mixed(whole, word[i]);
    }
    add_feature(sums, weights, whole);
    add_feature(sums, weights, mixed(2, word[0] >> 7)); /* the script, near enough */
    for (size_t i = 0; i < LANGUAGES; i++) best = sums[i] > best ? sums[i] : best;
    /* Names, and the scraps of bad OCR, say less. */
    const int shift = (is_capital ? 1 : 0) + (length == 1 && word[0] < 0x80 ? 1 : 0);
    for (size_t i = 0; i < LANGUAGES; i++) {
        int16_t behind = (int16_t)(best - sums[i]);
        against[i] += (behind < MOST_AGAINST ? behind : MOST_AGAINST) >> shift;
    }
}
