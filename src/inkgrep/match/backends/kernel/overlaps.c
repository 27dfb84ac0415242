/* The choice among overlapping matches: take the best, drop what overlaps it, and repeat.
 *
 * A heap holds the best match at each end. An end enters with the prefilter's bound, and is verified only when that
 * comes to the top, which spares most ends inside a better match. Where a hit cuts into a match, its end is verified
 * again from the hit on. */
#include "kernel.h"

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

/* As far as is known yet, the match at each end is as good and as long as it could be. */
static size_t hope_for_matches(const Scanner *scanner, int32_t pattern, Match *heap) {
    const Ends *ends = &scanner->admitted[pattern];
    size_t count = 0;
    for (const End *end = ends->items; end < ends->items + ends->count; end++) {
        const int32_t last = symbol_at(&scanner->alphabet, &scanner->text, end->at - 1);
        if (flags_of(&scanner->alphabet, last) & LOOSE && !scanner->patterns[pattern].loose_end) continue;
        /* The prefilter charges for edges inside a word, which an exact match does not pay for. */
        const int32_t bound = end->bound * scanner->prefilter.unit, rank = bound > 2 * INSIDE_WORD ? 2 * bound : 0;
        heap[count++] = (Match){end->at - LONGEST_MATCH, end->at, pattern, UNVERIFIED, rank};
    }
    return count;
}

bool resolve_overlaps(Scanner *scanner, int32_t pattern) {
    const size_t ends = scanner->admitted[pattern].count;
    if (!ends) return true;
    if (!MAKE_ROOM(&scanner->heap, ends)) return false;
    Match *heap = scanner->heap.items;
    size_t count = hope_for_matches(scanner, pattern, heap), first_hit = scanner->hits.count;
    scanner->epoch++;
    for (size_t at = count / 2; at--;) sink(heap, count, at);
    while (count) {
        bool stays = false;
        if (!scanner->taken[heap->end - 1]) {
            if (heap->cost == UNVERIFIED || !is_free(scanner, *heap)) {
                stays = memoized_match(scanner, heap->pattern, heap->end, heap);
            } else {
                if (!MAKE_ROOM(&scanner->hits, 1)) return memset(scanner->taken, false, scanner->capacity), false;
                mark(scanner, scanner->hits.items[scanner->hits.count++] = widened(&scanner->text, *heap), true);
            }
        }
        if (!stays) *heap = heap[--count];
        sink(heap, count, 0);
    }
    while (first_hit < scanner->hits.count) mark(scanner, scanner->hits.items[first_hit++], false);
    return true;
}
