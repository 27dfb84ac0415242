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

void reject(RejectCache cache, const uint8_t *bytes, int32_t size, Match match) {
    const uint64_t print = fingerprint(bytes, size, match);
    cache.slots[print % cache.count] = print;
}

bool is_rejected(RejectCache cache, const uint8_t *bytes, int32_t size, Match match) {
    if (!match.cost || !cache.count) return false;
    const uint64_t print = fingerprint(bytes, size, match);
    return cache.slots[print % cache.count] == print;
}
