/* The choice among overlapping matches: take the best, drop what overlaps it, and repeat.
 *
 * A heap holds the best match at each end. An end that cannot be exact enters with the prefilter's bound, and is
 * verified only when that comes to the top, which spares most ends inside a better match. Where a hit cuts into a
 * match, its end is verified again from the hit on. Matches that cannot reach one another go through separate heaps,
 * and most are alone in theirs. */
#include "scan.h"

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
static bool hope_for_matches(Scanner *scanner, int32_t pattern, Matches *hopes) {
    const Ends *ends = &scanner->admitted[pattern];
    hopes->count = 0;
    if (!MAKE_ROOM(hopes, ends->count)) return false;
    for (const End *end = ends->items; end < ends->items + ends->count; end++) {
        const int32_t last = symbol_at(&scanner->alphabet, &scanner->text, end->at - 1);
        /* The prefilter charges for edges inside a word, which an exact match does not pay for. */
        const int32_t bound = end->bound * scanner->prefilter.unit, rank = bound > 2 * INSIDE_WORD ? 2 * bound : 0;
        hopes->items[hopes->count] = (Match){end->at - LONGEST_MATCH, end->at, pattern, UNVERIFIED, rank};
        hopes->count += !(flags_of(&scanner->alphabet, last) & LOOSE) || scanner->patterns[pattern].loose_end;
    }
    return sort_by_start(hopes, &scanner->spare);
}

/* This stops at the first long run. Those are better left to the heap, where the hits before them cut them short. */
static void verify_those_that_may_be_exact(Scanner *scanner, Matches *hopes) {
    size_t kept = 0;
    scanner->symbols_read = 0;
    for (size_t i = 0; i < hopes->count; i++) {
        const Match hope = hopes->items[i];
        hopes->items[kept] = hope;
        const bool waits = hope.rank || scanner->symbols_read > LONGEST_KEY;
        kept += waits || memoized_match(scanner, hope.pattern, hope.end, &hopes->items[kept]);
    }
    hopes->count = kept;
}

/* The hits must have room for them all. */
static void choose(Scanner *scanner, Match *heap, size_t count) {
    Matches *hits = &scanner->hits;
    if (count == 1 && heap->cost != UNVERIFIED) {
        hits->items[hits->count++] = widened(&scanner->text, *heap);
        return;
    }
    size_t first_hit = hits->count;
    for (size_t at = count / 2; at--;) sink(heap, count, at);
    while (count) {
        bool stays = false;
        if (!scanner->taken[heap->end - 1]) {
            if (heap->cost == UNVERIFIED || !is_free(scanner, *heap))
                stays = memoized_match(scanner, heap->pattern, heap->end, heap);
            else mark(scanner, hits->items[hits->count++] = widened(&scanner->text, *heap), true);
        }
        if (!stays) *heap = heap[--count];
        sink(heap, count, 0);
    }
    while (first_hit < hits->count) mark(scanner, hits->items[first_hit++], false);
}

bool resolve_overlaps(Scanner *scanner, int32_t pattern) {
    Matches *hopes = &scanner->hopes;
    if (!scanner->admitted[pattern].count) return true;
    if (!hope_for_matches(scanner, pattern, hopes)) return false;
    scanner->epoch++;
    verify_those_that_may_be_exact(scanner, hopes);
    if (!MAKE_ROOM(&scanner->hits, hopes->count)) return false;
    /* They are in the order of their ends, so a group is complete when the next end lies before all its starts. */
    for (size_t stop = hopes->count, first = stop; stop; stop = first) {
        int32_t leftmost = INT32_MAX;
        do {
            const int32_t start = hopes->items[--first].start;
            if (start < leftmost) leftmost = start > 0 ? widened(&scanner->text, hopes->items[first]).start : 0;
        } while (first && hopes->items[first - 1].end > leftmost);
        choose(scanner, hopes->items + first, stop - first);
    }
    return true;
}
