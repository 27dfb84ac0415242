/* The choice among overlapping matches: take the best, drop what overlaps it, and repeat.
 *
 * A heap holds the best match at each end. An end enters with the prefilter's bound, and is verified only when that
 * comes to the top, which spares most ends inside a better match. Where a hit cuts into a match, its end is verified
 * again from the hit on. */
#include "kernel.h"

bool append_match(Matches *matches, Match match) {
    if (matches->count == matches->capacity) {
        size_t capacity = 2 * matches->capacity + 16;
        Match *items = realloc(matches->items, capacity * sizeof *items);
        if (!items) return false;
        matches->items = items, matches->capacity = capacity;
    }
    matches->items[matches->count++] = match;
    return true;
}

static bool is_better(const Match *a, const Match *b) {
    return a->rank != b->rank ? a->rank < b->rank : a->start != b->start ? a->start < b->start : a->end > b->end;
}

static void sink(Match *heap, size_t count, size_t at) {
    for (size_t child; (child = 2 * at + 1) < count; at = child) {
        if (child + 1 < count && is_better(&heap[child + 1], &heap[child])) child++;
        if (!is_better(&heap[child], &heap[at])) break;
        Match moved = heap[at];
        heap[at] = heap[child], heap[child] = moved;
    }
}

/* A hit covers whole clusters, though it may match only part of a ligature. */
static Match widened(const Text *text, Match match) {
    while (text->classes[match.start] & INSIDE_CLUSTER) match.start--;
    while (text->classes[match.end] & INSIDE_CLUSTER) match.end++;
    return match;
}

static void mark(Scanner *scanner, Match hit, bool taken) {
    memset(scanner->taken + hit.start, taken, (size_t)(hit.end - hit.start));
    scanner->epoch++;
}

static bool is_free(const Scanner *scanner, Match match) {
    return !memchr(scanner->taken + match.start, true, (size_t)(match.end - match.start));
}

bool resolve_overlaps(Scanner *scanner, Matches *admitted) {
    Match *heap = admitted->items;
    size_t count = admitted->count, first_hit = scanner->hits.count;
    bool fine = true;
    scanner->epoch++;
    for (size_t at = count / 2; at--;) sink(heap, count, at);
    while (count && fine) {
        bool stays = false;
        if (!scanner->taken[heap->end - 1]) {
            if (heap->cost == UNVERIFIED || !is_free(scanner, *heap)) {
                stays = memoized_match(scanner, heap->pattern, heap->end, heap);
            } else {
                const Match hit = widened(&scanner->text, *heap);
                if ((fine = append_match(&scanner->hits, hit))) mark(scanner, hit, true);
            }
        }
        if (!stays) *heap = heap[--count];
        sink(heap, count, 0);
    }
    while (first_hit < scanner->hits.count) mark(scanner, scanner->hits.items[first_hit++], false);
    return fine;
}
