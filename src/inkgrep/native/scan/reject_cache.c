/* Matches that the caller has turned down. Most recur thousands of times, and need not be reported again.
 *
 * A match counts as the same where its pattern, its text and its surroundings are the same. Only fingerprints are
 * kept, each in the one slot that it falls on, so the memory is fixed and a newer one may push an older out. */
#include "surroundings.h"

static uint64_t fingerprint(const uint8_t *bytes, int32_t size, Match match) {
    const Surroundings around = surroundings(bytes, size, match.start, match.end);
    uint64_t hash = mixed(mixed(0, (uint64_t)match.pattern << 32 | (uint32_t)match.cost),
                          (uint64_t)(match.end - match.start) << 16 | (uint64_t)(match.start - around.first));
    for (ptrdiff_t at = around.first; at < around.last; at++) hash = mixed(hash, bytes[at] + 1u);
    return hash | (uint64_t)1 << 63;
}

static volatile uint64_t *slot_of(RejectCache cache, uint64_t print) {
    return cache.slots + ((print & UINT32_MAX) * cache.count >> 32);
}

void reject(RejectCache cache, const uint8_t *bytes, int32_t size, Match match) {
    const uint64_t print = fingerprint(bytes, size, match);
    *slot_of(cache, print) = print;
}

bool is_rejected(RejectCache cache, const uint8_t *bytes, int32_t size, Match match) {
    if (!match.cost || !cache.count) return false;
    const uint64_t print = fingerprint(bytes, size, match);
    return *slot_of(cache, print) == print;
}

/* The table is too large for the processor's cache, so a batch of slots is fetched at once. */
void drop_rejected(RejectCache cache, const uint8_t *bytes, int32_t size, Matches *matches) {
    enum { BATCH = 64 };
    if (!cache.count) return;
    size_t kept = 0;
    for (size_t done = 0; done < matches->count; done += BATCH) {
        const size_t count = matches->count - done < BATCH ? matches->count - done : BATCH;
        const Match *batch = matches->items + done;
        uint64_t prints[BATCH];
        for (size_t i = 0; i < count; i++)
            if (batch[i].cost) prefetch(slot_of(cache, prints[i] = fingerprint(bytes, size, batch[i])));
        for (size_t i = 0; i < count; i++)
            if (!batch[i].cost || *slot_of(cache, prints[i]) != prints[i]) matches->items[kept++] = batch[i];
    }
    matches->count = kept;
}
