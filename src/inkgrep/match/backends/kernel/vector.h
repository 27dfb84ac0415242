/* The vector code, written once. Each vector_*.c defines these and then includes this file:
 *
 *   LANES, TARGET, Vector, Table, Index
 *   load, store, splat, add (saturating), least, both (and), zip_low, zip_high (within each 16 bytes)
 *   at_most, equal        one bit for each lane
 *   gather(p, stride)     16 bytes from p, from p + stride, ...
 *   table(p), index_of(classes), look_up(table, index)   32 entries
 *   look_up_merged(table, classes)                       the first 16 of them
 *   look_up_ascii(p, bytes)                             128 entries; anything for other bytes
 */

#ifdef __GNUC__
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define ALWAYS_INLINE inline
#endif

enum { FUSED = 3 };

/* For each step, the class of every lane's symbol. */
typedef union {
    Index wide[STEPS];
    Vector merged[STEPS];
} Steps;

/* The next `count` symbols of every stripe, a multiple of 16. A tile's last step is the first of the next. */
typedef struct {
    const Prefilter *prefilter;
    Steps *steps;
    Vector *rows;
    int32_t stripe, first; /* the length of each stripe, and where in it the tile starts: before 0 in the run-up */
    int count;
} Tile;

TARGET static ALWAYS_INLINE Vector cost_at(Table costs, const Steps *steps, int t, const bool is_merged) {
    return is_merged ? look_up_merged(costs, steps->merged[t]) : look_up(costs, steps->wide[t]);
}

/* One bit for each of 64 bytes. */
typedef struct {
    uint64_t space, blank, hyphen, letter, past_ascii, ligature; /* the last: where one may start */
} Kinds;

TARGET static inline Kinds classify_word(const uint8_t ascii_classes[128], const uint8_t *bytes, uint8_t *classes) {
    Kinds kinds = {0};
    for (int at = 0; at < 64; at += LANES) {
        const Vector loaded = load(bytes + at), capital = both(loaded, splat(0xDF));
        store(classes + at, look_up_ascii(ascii_classes, loaded));
        kinds.space |= equal(loaded, splat(' ')) << at;
        kinds.blank |= (at_most(loaded, splat(' ')) & at_most(splat('\t'), loaded)) << at;
        kinds.hyphen |= equal(loaded, splat('-')) << at;
        kinds.letter |= (at_most(capital, splat('Z')) & at_most(splat('A'), capital)) << at;
        for (const char *pair = FRAKTUR_LIGATURES; *pair; pair += 2)
            kinds.ligature |= equal(loaded, splat((uint8_t)*pair)) << at;
        kinds.past_ascii |= at_most(splat(128), loaded) << at;
    }
    return kinds;
}

/* Classes as if every byte stood alone. Tricky are bytes past ASCII, and blanks after a blank or a hyphen. */
TARGET static void classify(const uint8_t ascii_classes[128], Text *text) {
    /* Copies that no store below can change, so that they stay in registers. */
    const Text own = *text;
    uint8_t entries[128], last[64] = {0};
    memcpy(entries, ascii_classes, sizeof entries);
    memcpy(last, own.bytes + own.size / 64 * 64, (size_t)own.size % 64);
    Kinds past = {0};
    for (int32_t base = 0; base <= own.size; base += 64) {
        const Kinds now = classify_word(entries, own.size - base < 64 ? last : own.bytes + base, own.classes + base);
#define BACK(kind, bytes) (now.kind << (bytes) | past.kind >> (64 - (bytes)))
        own.tricky[base / 64] = now.past_ascii | (now.blank & (BACK(blank, 1) | BACK(hyphen, 1)));
        const uint64_t before = BACK(past_ascii, 3) | (BACK(letter, 3) & ~BACK(letter, 4)) |
                                (BACK(ligature, 4) & ~BACK(letter, 5));
        const uint64_t after = BACK(past_ascii, 1) | (BACK(letter, 1) & ~now.letter) | BACK(ligature, 1);
        own.gaps[base / 64] = before & BACK(space, GAP_DELAY) & after;
#undef BACK
        past = now;
    }
}

TARGET static inline void interleave(const Vector *from, Vector *to) {
    for (int i = 0; i < 8; i++) {
        to[2 * i] = zip_low(from[i], from[i + 8]);
        to[2 * i + 1] = zip_high(from[i], from[i + 8]);
    }
}

/* Step t gets byte t of every stripe. Four perfect shuffles transpose 16 by 16 bytes. */
TARGET static ALWAYS_INLINE void transpose(const uint8_t *classes, Tile tile, const bool is_merged) {
    for (int step = 0; step < tile.count; step += 16) {
        Vector even[16], odd[16];
        for (int i = 0; i < 16; i++) even[i] = gather(classes + i * tile.stripe + tile.first + step, 16 * tile.stripe);
        interleave(even, odd);
        interleave(odd, even);
        interleave(even, odd);
        interleave(odd, even);
        for (int i = 0; i < 16; i++) {
            Vector own = both(even[i], splat(CLASSES - 1));
            if (is_merged) tile.steps->merged[step + i] = own;
            else tile.steps->wide[step + i] = index_of(own);
        }
    }
}

/* Row t of a state holds, for each lane, the least cost of being in that state before symbol t:
 *
 *   row[t] = min(row[t-1] + loop[symbol], and for each term: from[t-1] + table[symbol], from[t] + skip) */
TARGET static ALWAYS_INLINE void run_terms(Tile tile, const Stage *stage, const Term *terms, const int count,
                                           const bool is_first, const bool is_merged) {
    Vector *row = tile.rows + stage->row * ROW_STRIDE, value = row[0], skips[FUSED], earlier[FUSED];
    const Vector *from[FUSED];
    const Table loop = table(tile.prefilter->tables[stage->loop]);
    Table costs[FUSED];
    for (int i = 0; i < count; i++) {
        from[i] = tile.rows + terms[i].row * ROW_STRIDE;
        costs[i] = table(tile.prefilter->tables[terms[i].table]);
        skips[i] = splat((uint8_t)terms[i].skip);
        earlier[i] = from[i][0];
    }
    for (int t = 1; t < tile.count; t++) {
        Vector best = splat(0);
        for (int i = 0; i < count; i++) {
            Vector read = add(earlier[i], cost_at(costs[i], tile.steps, t - 1, is_merged));
            earlier[i] = from[i][t];
            best = i ? least(best, read) : least(read, add(earlier[i], skips[i]));
        }
        if (!is_first) best = least(best, row[t]);
        row[t] = value = least(best, add(value, cost_at(loop, tile.steps, t - 1, is_merged)));
    }
}

/* One pass takes a term and up to two more that have no `skip`. Constant arguments give each case its own loop. */
TARGET static ALWAYS_INLINE void run_stage(Tile tile, const Stage *stage, const bool is_merged) {
    const Term *first = tile.prefilter->terms + stage->first_term, *end = first + stage->terms;
    for (const Term *term = first; term < end;) {
        int count = 1;
        while (term == first && count < FUSED && term + count < end && term[count].skip == SATURATED) count++;
        if (term != first) run_terms(tile, stage, term, 1, false, is_merged);
        else if (count == 1) run_terms(tile, stage, term, 1, true, is_merged);
        else if (count == 2) run_terms(tile, stage, term, 2, true, is_merged);
        else run_terms(tile, stage, term, 3, true, is_merged);
        term += count;
    }
}

/* Row START_ROW: what it costs a match to start or end before each symbol. */
TARGET static ALWAYS_INLINE void run_prices(Tile tile, const bool is_merged) {
    const Table prices = table(tile.prefilter->tables[0]);
    Vector *row = tile.rows + START_ROW * ROW_STRIDE, before = cost_at(prices, tile.steps, 0, is_merged);
    for (int t = 1; t < tile.count; t++) {
        const Vector after = cost_at(prices, tile.steps, t, is_merged);
        row[t] = least(before, after);
        before = after;
    }
}

/* Ends are rare, so four steps are tested at once. A stripe has the ends from 1 to its length. */
TARGET static inline bool admit_ends(Tile tile, const Vector *row, Check check, int32_t size, Admit admit,
                                     void *context) {
    const Vector *price = tile.rows + START_ROW * ROW_STRIDE, limit = splat((uint8_t)check.limit);
    for (int four = 0; four < tile.count; four += 4) {
        Vector lowest = add(row[four], price[four]);
        for (int t = four + 1; t < four + 4; t++) lowest = least(lowest, add(row[t], price[t]));
        if (!at_most(lowest, limit)) continue;
        for (int t = four; t < four + 4; t++) {
            if (!t || tile.first + t < 1 || tile.first + t > tile.stripe) continue;
            uint8_t costs[LANES];
            store(costs, add(row[t], price[t]));
            for (uint64_t lanes = at_most(load(costs), limit); lanes; lanes &= lanes - 1) {
                const int lane = lowest_bit(lanes), end = lane * tile.stripe + tile.first + t;
                if (end > size) break;
                if (!admit(context, check.pattern, end, costs[lane] * tile.prefilter->unit)) return false;
            }
        }
    }
    return true;
}

TARGET static ALWAYS_INLINE bool sift_text(const Prefilter *prefilter, const Text *text, void *scratch, Admit admit,
                                           void *context, const bool is_merged) {
    Tile tile = {prefilter, scratch, (Vector *)scratch + 2 * STEPS, text->size / LANES + 1, -prefilter->run_up, 0};
    Vector *price = tile.rows + START_ROW * ROW_STRIDE, *carried = tile.rows + prefilter->rows * ROW_STRIDE;
    /* Nothing is known of the text before the run-up, so every cost there is 0. */
    memset(carried, 0, prefilter->stage_count * sizeof(Vector));
    for (price[0] = splat(0); tile.first < tile.stripe; tile.first += tile.count - 1) {
        tile.count = tile.stripe - tile.first < STEPS ? (tile.stripe - tile.first) / 16 * 16 + 16 : STEPS;
        transpose(text->classes, tile, is_merged);
        run_prices(tile, is_merged);
        for (size_t i = 0; i < prefilter->stage_count; i++) {
            const Stage *stage = &prefilter->stages[i];
            Vector *row = tile.rows + stage->row * ROW_STRIDE;
            row[0] = carried[i];
            run_stage(tile, stage, is_merged);
            carried[i] = row[tile.count - 1];
            for (int check = stage->first_check; check < stage->first_check + stage->checks; check++)
                if (!admit_ends(tile, row, prefilter->checks[check], text->size, admit, context)) return false;
        }
        price[0] = price[tile.count - 1];
    }
    return true;
}

TARGET static bool sift(const Prefilter *prefilter, const Text *text, void *scratch, Admit admit, void *context) {
    if (prefilter->is_merged) return sift_text(prefilter, text, scratch, admit, context, true);
    return sift_text(prefilter, text, scratch, admit, context, false);
}
