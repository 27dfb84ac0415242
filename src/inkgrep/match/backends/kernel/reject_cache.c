/* Matches that the caller has turned down. Most recur thousands of times, and need not be reported again.
 *
 * A match counts as the same where its pattern, its text and the text around it up to white space are the same,
 * but for punctuation next to that space. A line end after a hyphen, or after what may be one, does not end that
 * surrounding. Only fingerprints are kept, each in the one slot that it falls on, so the memory is fixed and a
 * newer one may push an older out. */
#include "kernel.h"

static bool may_be_hyphen(uint8_t byte) { return byte == '-' || byte > 127; }

static uint64_t fingerprint(const uint8_t *bytes, int32_t size, Match match) {
    const int32_t floor = match.start > NEAR ? match.start - NEAR : 0;
    const int32_t ceiling = size - match.end > NEAR ? match.end + NEAR : size;
    int32_t first = match.start, last = match.end;
    while (first > floor && !is_blank(bytes[first - 1])) first--;
    int32_t gap = first;
    bool breaks = false;
    while (gap > floor && is_blank(bytes[gap - 1])) breaks |= bytes[--gap] == '\n';
    if (breaks && gap > floor && may_be_hyphen(bytes[gap - 1])) first = floor;
    while (last < ceiling && !is_blank(bytes[last])) last++;
    for (gap = last, breaks = false; gap < ceiling && is_blank(bytes[gap]);) breaks |= bytes[gap++] == '\n';
    if (breaks && may_be_hyphen(bytes[last - 1])) last = ceiling;
    while (first < match.start && is_punctuation(bytes[first])) first++;
    while (last > match.end && is_punctuation(bytes[last - 1])) last--;

    uint64_t hash = mixed(mixed(0, (uint64_t)match.pattern << 32 | (uint32_t)match.cost),
                          (uint64_t)(match.end - match.start) << 16 | (uint64_t)(match.start - first));
    for (int32_t at = first; at < last; at++) hash = mixed(hash, bytes[at] + 1u);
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
