/* Lists of matches: room for more, and their order. */
#include "scan.h"

enum { FEW = 24, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

/* If it fails, the items are gone. */
void *grown(void *items, size_t *capacity, size_t needed, size_t item_size) {
    void *moved = realloc(items, 2 * needed * item_size);
    if (!moved) free(items);
    *capacity = moved ? 2 * needed : 0;
    return moved;
}

static void insertion_sort(Match *items, size_t count) {
    for (size_t i = 1, at; i < count; i++) {
        const Match moved = items[i];
        for (at = i; at && items[at - 1].start > moved.start; at--) items[at] = items[at - 1];
        items[at] = moved;
    }
}

/* A match that is only hoped for may start before the text. */
static inline uint32_t key_of(const Match *match) { return (uint32_t)(match->start + LONGEST_MATCH); }

/* A radix sort, from the last digit on. */
bool sort_by_start(Matches *matches, Matches *spare) {
    const size_t count = matches->count;
    if (count <= FEW) return insertion_sort(matches->items, count), true;
    spare->count = 0;
    if (!MAKE_ROOM(spare, count)) return false;
    spare->count = count;
    uint32_t bits = 0;
    for (size_t i = 0; i < count; i++) bits |= key_of(&matches->items[i]);
    for (int shift = 0; bits; shift += DIGIT_BITS, bits >>= DIGIT_BITS) {
        const Matches from = *matches;
        *matches = *spare, *spare = from;
        size_t places[DIGITS + 1] = {0};
        for (size_t i = 0; i < count; i++) places[(key_of(&from.items[i]) >> shift) % DIGITS + 1]++;
        for (int digit = 0; digit < DIGITS; digit++) places[digit + 1] += places[digit];
        for (size_t i = 0; i < count; i++)
            matches->items[places[(key_of(&from.items[i]) >> shift) % DIGITS]++] = from.items[i];
    }
    return true;
}
