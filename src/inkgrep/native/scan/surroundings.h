/* The text around a match, up to white space. The score judges a spelling by it, and the reject cache files one
 * under it. native/plain/letters.py has the same as regular expressions. */
#ifndef INKGREP_SURROUNDINGS_H
#define INKGREP_SURROUNDINGS_H

#include "scan.h"

static const uint32_t hyphens[] = HYPHEN_SYMBOLS;
enum { HYPHEN_COUNT = sizeof hyphens / sizeof *hyphens };

typedef struct {
    ptrdiff_t first, last;
} Surroundings;

static inline bool is_blank(uint8_t byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
static inline bool is_punctuation(uint8_t byte) { return byte < 64 && (PUNCTUATION_BITS >> byte & 1); }

/* Where a hyphen is not ASCII, its last byte in UTF-8 stands for it. */
static inline bool ends_hyphen(uint8_t byte) {
    for (size_t i = 0; i < (byte < 0x80 ? 1 : HYPHEN_COUNT); i++)
        if (byte == (hyphens[i] < 0x80 ? hyphens[i] : 0x80 | (hyphens[i] & 0x3F))) return true;
    return false;
}

/* Whether a hyphen just before `start` and the white space from there to `end` break a word at a line end. */
static inline bool breaks_word(const uint8_t *bytes, ptrdiff_t start, ptrdiff_t end) {
    if (!ends_hyphen(bytes[start - 1])) return false;
    while (start < end && (bytes[start] == ' ' || bytes[start] == '\t')) start++;
    return start < end && bytes[start] == '\n';
}

/* A line end after a hyphen does not end them. Punctuation next to the white space is left out. */
static inline Surroundings surroundings(const uint8_t *bytes, ptrdiff_t size, ptrdiff_t start, ptrdiff_t end) {
    const ptrdiff_t floor = start > NEAR ? start - NEAR : 0, ceiling = size - end > NEAR ? end + NEAR : size;
    ptrdiff_t first = start, last = end, gap;
    while (first > floor && !is_blank(bytes[first - 1])) first--;
    for (gap = first; gap > floor && is_blank(bytes[gap - 1]);) gap--;
    if (gap > floor && bytes[start - 1] != ' ' && breaks_word(bytes, gap, first))
        for (first = gap; first > floor && !is_blank(bytes[first - 1]);) first--;

    while (last < ceiling && !is_blank(bytes[last])) last++;
    for (gap = last; gap < ceiling && is_blank(bytes[gap]);) gap++;
    if (gap > last && breaks_word(bytes, last, gap))
        for (last = gap; last < ceiling && !is_blank(bytes[last]);) last++;

    while (first < start && is_punctuation(bytes[first])) first++;
    while (last > end && is_punctuation(bytes[last - 1])) last--;
    return (Surroundings){first, last};
}

#endif
