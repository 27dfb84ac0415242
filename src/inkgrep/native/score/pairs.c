/* Which words stand together in English newspapers. native/plain/pairs.py describes the table. */
#include <math.h>
#include <string.h>

#include "score.h"

enum { ABBREVIATION = 4 };

/* zlib's CRC-32, which likewise goes on from that of the text before. */
static uint32_t crc_of(uint32_t crc, const uint8_t *bytes, size_t size) {
    static uint32_t table[256];
    for (uint32_t byte = 0; !table[255]; byte++) {
        uint32_t entry = byte;
        for (int bit = 0; bit < 8; bit++) entry = entry >> 1 ^ (entry & 1 ? 0xEDB88320 : 0);
        table[byte] = entry;
    }
    crc = ~crc;
    for (size_t i = 0; i < size; i++) crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

static double count_in(uint32_t stored) {
    static double counts[1 << COUNT_BITS];
    return counts[stored] ? counts[stored] : (counts[stored] = exp(stored / COUNT_PARTS));
}

/* Hashes are evenly spread, so the place of one can be guessed from how far off the last guess was. */
static double count_of(Pairs pairs, uint32_t crc) {
    const uint32_t *entries = pairs.entries, wanted = crc >> COUNT_BITS << COUNT_BITS;
    int64_t at = 0;
    for (int guess = 0; guess < 4 && pairs.size; guess++) {
        at += ((int64_t)wanted - (guess ? entries[at] : 0)) * pairs.size / ((int64_t)1 << 32);
        at = at < 0 ? 0 : at < pairs.size ? at : pairs.size - 1;
    }
    while (at > 0 && entries[at - 1] >= wanted) at--;
    while (at < pairs.size && entries[at] < wanted) at++;
    return at < pairs.size && entries[at] - wanted < 1 << COUNT_BITS ? count_in(entries[at] - wanted) : 0;
}

double pair_count(Pairs pairs, const uint8_t *key, size_t size) { return count_of(pairs, crc_of(0, key, size)); }

static void look_up(Pairs pairs, Token *token) {
    token->crc = crc_of(0, token->bytes, (size_t)token->size);
    token->count = token->size ? count_of(pairs, token->crc) : 0;
}

static void token_of_text(Pairs pairs, const char *text, Token *token) {
    memcpy(token->bytes, text, (size_t)(token->size = (int)strlen(text)));
    look_up(pairs, token);
}

void token_of_word(Pairs pairs, Letters word, Token *token) {
    token->size = 0;
    for (int i = 0; i < word.size; i++) {
        const uint32_t symbol = word.at[i].small;
        int more = (symbol >= 0x80) + (symbol >= 0x800) + (symbol >= 0x10000);
        token->bytes[token->size++] = (uint8_t)(more ? 0xFF80 >> more | symbol >> 6 * more : symbol);
        while (more--) token->bytes[token->size++] = 0x80 | (symbol >> 6 * more & 0x3F);
    }
    look_up(pairs, token);
}

void token_or_class(Pairs pairs, bool is_number, bool is_capital, Token *token) {
    if (token->size && !token->count) token_of_text(pairs, is_number ? "<number>" : is_capital ? "<name>" : "<word>", token);
}

void token_beside(Pairs pairs, Side side, Letters word_before, Token *token) {
    bool has_comma = false, has_stop = false;
    for (int i = 0; i < side.gap.size; i++) {
        const uint32_t symbol = side.gap.at[i].small;
        has_comma |= symbol == ',' || symbol == ';', has_stop |= symbol == '.';
    }
    if (has_comma || (has_stop && !(first_kind(word_before) == CAPITAL && word_before.size <= ABBREVIATION))) {
        token_of_text(pairs, has_comma ? "," : ".", token);
        return;
    }
    token_of_word(pairs, side.neighbour, token);
    token_or_class(pairs, first_kind(side.neighbour) == DIGIT, first_kind(side.neighbour) == CAPITAL, token);
}

static double count_after(Pairs pairs, uint32_t crc, uint8_t sign, const Token *token) {
    return count_of(pairs, crc_of(crc_of(crc, &sign, 1), token->bytes, (size_t)token->size));
}

double affinity(Pairs pairs, const Token *first, const Token *second, double all_tokens) {
    if (!first->size || !second->size) return 0;
    const double expected = first->count * second->count / all_tokens;
    return log((count_after(pairs, first->crc, ' ', second) + SMOOTHING) / (expected + SMOOTHING));
}

double case_chance(Pairs pairs, const Token *word, bool is_capital) {
    const double capital = count_after(pairs, 0, '^', word), small = count_after(pairs, 0, '_', word);
    return log(((is_capital ? capital : small) + 0.5) / (capital + small + 1));
}
