/* The choice among overlapping matches: take the best, drop what overlaps it, and repeat.
 *
 * Only the best match at each end is kept. Where a hit cuts into it, that end is searched again from the hit on. */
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

static bool choose_in_tangle(Scanner *scanner, Match *heap, size_t count) {
    size_t first_hit = scanner->hits.count;
    bool fine = true;
    for (size_t at = count / 2; at--;) sink(heap, count, at);
    while (count && fine) {
        Match hit = widened(&scanner->text, heap[0]);
        int32_t free_from = hit.end;
        while (free_from > hit.start && !scanner->taken[free_from - 1]) free_from--;
        bool is_free = free_from == hit.start;
        if (is_free && (fine = append_match(&scanner->hits, hit)))
            memset(scanner->taken + hit.start, true, (size_t)(hit.end - hit.start));
        if (is_free || free_from == hit.end || !best_match(scanner, hit.pattern, free_from, heap[0].end, &heap[0]))
            heap[0] = heap[--count];
        sink(heap, count, 0);
    }
    for (const Match *hit = scanner->hits.items + first_hit; first_hit++ < scanner->hits.count; hit++)
        memset(scanner->taken + hit->start, false, (size_t)(hit->end - hit->start));
    return fine;
}

/* Candidates come in the order of their ends. Most stand alone, or in a small tangle that touches no other. */
bool resolve_overlaps(Scanner *scanner, Matches *candidates) {
    const Text *text = &scanner->text;
    Match *items = candidates->items;
    for (size_t end = candidates->count, first; end; end = first) {
        int32_t start = INT32_MAX;
        for (first = end; first && (first == end || widened(text, items[first - 1]).end > start); first--) {
            int32_t next = widened(text, items[first - 1]).start;
            if (next < start) start = next;
        }
        if (end - first == 1 ? !append_match(&scanner->hits, widened(text, items[first]))
                             : !choose_in_tangle(scanner, items + first, end - first))
            return false;
    }
    return true;
}
