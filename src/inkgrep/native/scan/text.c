/* Symbols for the bytes that a table cannot settle: other scripts, accents, runs of space, hyphens at line ends,
 * and the spaces in a letter-spaced word. */
#include "scan.h"

enum { FEWEST_SEEN = 256, MOST_SEEN = 1 << 16 };

static Cluster *slot_for(Cluster *table, size_t capacity, const uint8_t *bytes, size_t size) {
    uint32_t hash = 0;
    for (size_t i = 0; i < size; i++) hash = (hash + bytes[i]) * 0x9E3779B1u;
    for (size_t at = hash >> 12;; at++) {
        Cluster *slot = &table[at & (capacity - 1)];
        if (!slot->size || (slot->size == size && !memcmp(slot->bytes, bytes, size))) return slot;
    }
}

/* A table at its largest starts afresh, so that no text can make it grow without end. */
static bool make_room(Alphabet *alphabet) {
    size_t old = alphabet->seen_capacity;
    size_t capacity = !old ? FEWEST_SEEN : old < MOST_SEEN ? 2 * old : old;
    Cluster *table = calloc(capacity, sizeof *table);
    if (!table) return false;
    if (capacity == old) alphabet->seen_count = 0;
    for (size_t i = 0; i < old && capacity > old; i++) {
        const Cluster *cluster = &alphabet->seen[i];
        if (cluster->size) *slot_for(table, capacity, cluster->bytes, cluster->size) = *cluster;
    }
    free(alphabet->seen);
    alphabet->seen = table;
    alphabet->seen_capacity = capacity;
    return true;
}

/* The result is good until the next call. */
static const Cluster *look_up(Alphabet *alphabet, const uint8_t *bytes, int32_t size) {
    if (2 * alphabet->seen_count >= alphabet->seen_capacity && !make_room(alphabet)) return NULL;
    Cluster *slot = slot_for(alphabet->seen, alphabet->seen_capacity, bytes, (size_t)size);
    if (!slot->size) {
        Cluster fresh = {.size = (uint8_t)size};
        memcpy(fresh.bytes, bytes, (size_t)size);
        if (!alphabet->describe(alphabet, &fresh)) return NULL;
        *slot = fresh;
        alphabet->seen_count++;
    }
    return slot;
}

static int32_t character_end(const Text *text, int32_t at) {
    int32_t end = at + 1;
    if (text->bytes[at] >= 0xC0)
        while (end < text->size && end < at + 4 && (text->bytes[end] & 0xC0) == 0x80) end++;
    return end;
}

static inline const Cluster *character_at(Alphabet *alphabet, const Text *text, int32_t at) {
    if (text->bytes[at] < 128) return &alphabet->ascii[text->bytes[at]];
    return look_up(alphabet, text->bytes + at, character_end(text, at) - at);
}

static inline void put(const Alphabet *alphabet, Text *text, int32_t at, int32_t size, const int32_t *symbols,
                       int count) {
    for (int i = 0; i < size; i++) {
        int32_t symbol = i < count ? symbols[i] : FILLER;
        text->symbols[at + i] = symbol;
        text->classes[at + i] = (uint8_t)(symbol_row(alphabet, symbol)[ROW_CLASS] | LISTED | (i ? INSIDE_CLUSTER : 0));
    }
}

/* One symbol of a run counts: its first line end, or else its first space. Characters of no width do not end a run.
 * Returns the run's end, or -1. */
static int32_t settle_blanks(Alphabet *alphabet, Text *text, int32_t at, int32_t line_break, bool *breaks) {
    int32_t first_space = -1;
    *breaks = false;
    while (at < text->size) {
        const Cluster *character = character_at(alphabet, text, at);
        if (!character) return -1;
        if (character->kind != BLANK && character->kind != INVISIBLE) break;
        int32_t symbol = character->symbols[0];
        if (character->kind == BLANK) {
            bool newline = text->bytes[at] == '\n';
            symbol = !newline ? EXTRA_SPACE : *breaks ? EXTRA_BREAK : line_break;
            *breaks |= newline;
            if (first_space < 0) first_space = at;
        }
        put(alphabet, text, at, character->size, &symbol, 1);
        at += character->size;
    }
    if (first_space >= 0 && !*breaks) put(alphabet, text, first_space, 1, &(int32_t){SPACE}, 1);
    return at;
}

/* Settles one cluster, or a run of white space, or a hyphen and the run after it. Returns its end, or -1. */
static int32_t settle_unit(Alphabet *alphabet, Text *text, int32_t start) {
    const Cluster *cluster = character_at(alphabet, text, start);
    if (!cluster) return -1;
    int32_t end = start + cluster->size;
    bool breaks;
    if (cluster->kind == BLANK || cluster->kind == INVISIBLE)
        return settle_blanks(alphabet, text, start, LINE_BREAK, &breaks);
    if (cluster->kind == HYPHEN) {
        int32_t plain = cluster->symbols[0], at_line_end = cluster->at_line_end;
        int32_t after = settle_blanks(alphabet, text, end, HYPHEN_BREAK, &breaks);
        put(alphabet, text, start, end - start, breaks ? &at_line_end : &plain, 1);
        return after;
    }
    for (int length = 1; length < LONGEST_CLUSTER && end < text->size && text->bytes[end] >= 0xCC; length++) {
        const Cluster *next = character_at(alphabet, text, end);
        if (!next) return -1;
        if (next->kind != MARK) break;
        end += next->size;
    }
    if (end - start == 1 && text->bytes[start] < 128) return end;
    if (!(cluster = look_up(alphabet, text->bytes + start, end - start))) return -1;
    put(alphabet, text, start, end - start, cluster->symbols, cluster->count);
    return end;
}

bool settle_tricky_bytes(Alphabet *alphabet, Text *text) {
    int32_t settled = 0;
    for (int32_t base = 0; base < text->size; base += 64) {
        for (uint64_t bits = text->tricky[base / 64]; bits; bits &= bits - 1) {
            int32_t tricky = base + lowest_bit(bits);
            if (tricky >= text->size) break;
            /* The byte before may be the letter under an accent, a hyphen, or the start of a run. */
            if (settled < tricky - 1) settled = tricky - 1;
            while (settled <= tricky)
                if ((settled = settle_unit(alphabet, text, settled)) < 0) return false;
        }
    }
    return true;
}

static bool is_letter(const Alphabet *alphabet, int32_t symbol) { return flags_of(alphabet, symbol) & ALPHABETIC; }

static int32_t symbol_after(const Alphabet *alphabet, const Text *text, int32_t *at) {
    int32_t symbol = FILLER;
    while (*at < text->size && (symbol = symbol_at(alphabet, text, (*at)++)) == FILLER) {}
    return symbol;
}

static bool is_ligature(const Text *text, int32_t at) {
    if (at < 0 || at + 2 > text->size || text->classes[at + 2] & INSIDE_CLUSTER) return false;
    for (const char *pair = FRAKTUR_LIGATURES; *pair; pair += 2)
        if (!memcmp(pair, text->bytes + at, 2)) return true;
    return false;
}

/* Whether one letter, or one ligature, stands alone on that side of a space. */
static bool stands_alone_before(const Alphabet *alphabet, const Text *text, int32_t at) {
    if (is_ligature(text, at - 2)) at--;
    return is_letter(alphabet, symbol_before(alphabet, text, &at)) &&
           !is_letter(alphabet, symbol_before(alphabet, text, &at));
}

static bool stands_alone_after(const Alphabet *alphabet, const Text *text, int32_t at) {
    if (is_ligature(text, ++at)) at++;
    return is_letter(alphabet, symbol_after(alphabet, text, &at)) &&
           !is_letter(alphabet, symbol_after(alphabet, text, &at));
}

void settle_gaps(const Alphabet *alphabet, Text *text) {
    for (int32_t base = 0; base <= text->size; base += 64) {
        for (uint64_t bits = text->gaps[base / 64]; bits; bits &= bits - 1) {
            const int32_t space = base + lowest_bit(bits) - GAP_DELAY;
            if (stands_alone_after(alphabet, text, space) && stands_alone_before(alphabet, text, space))
                put(alphabet, text, space, 1, &(int32_t){GAP}, 1);
        }
    }
}
