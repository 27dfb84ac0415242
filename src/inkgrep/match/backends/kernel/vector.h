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

TARGET static ALWAYS_INLINE Vector cost_at(Table costs, const Steps *steps, int t, const bool is_merged) {
    return is_merged ? look_up_merged(costs, steps->merged[t]) : look_up(costs, steps->wide[t]);
}

TARGET static inline uint64_t classify_vector(const uint8_t ascii_classes[128], const uint8_t *bytes, uint8_t *classes,
                                       uint64_t *follows) {
    const uint64_t all = ~(uint64_t)0 >> (64 - LANES);
    Vector loaded = load(bytes);
    store(classes, look_up_ascii(ascii_classes, loaded));
    uint64_t blank = at_most(loaded, splat(' ')) & ~at_most(loaded, splat('\t' - 1));
    uint64_t leads = blank | equal(loaded, splat('-'));
    uint64_t tricky = (~at_most(loaded, splat(127)) & all) | (blank & (leads << 1 | *follows));
    *follows = leads >> (LANES - 1);
    return tricky;
}

/* Classes as if every byte stood alone. Tricky are bytes past ASCII, and blanks after a blank or a hyphen. */
TARGET static void classify(const uint8_t ascii_classes[128], Text *text) {
    uint64_t follows = 0;
    /* Copies that no store below can change, so that they stay in registers. */
    const Text own = *text;
    uint8_t entries[128], last[64] = {0};
    memcpy(entries, ascii_classes, sizeof entries);
    memcpy(last, own.bytes + own.size / 64 * 64, (size_t)own.size % 64);
    for (int32_t base = 0; base < own.size; base += 64) {
        const uint8_t *bytes = own.size - base < 64 ? last : own.bytes + base;
        uint64_t tricky = 0;
        for (int at = 0; at < 64; at += LANES)
            tricky |= classify_vector(entries, bytes + at, own.classes + base + at, &follows) << at;
        own.tricky[base / 64] = tricky;
    }
}

TARGET static inline void interleave(const Vector *from, Vector *to) {
    for (int i = 0; i < 8; i++) {
        to[2 * i] = zip_low(from[i], from[i + 8]);
        to[2 * i + 1] = zip_high(from[i], from[i + 8]);
    }
}

/* Step t gets byte t of every stripe. Four perfect shuffles transpose 16 by 16 bytes. */
TARGET static ALWAYS_INLINE void transpose(const uint8_t *classes, Steps *steps, const bool is_merged) {
    for (int step = 0; step < STEPS; step += 16) {
        Vector even[16], odd[16];
        for (int i = 0; i < 16; i++) even[i] = gather(classes + i * STRIPE + step, 16 * STRIPE);
        interleave(even, odd);
        interleave(odd, even);
        interleave(even, odd);
        interleave(odd, even);
        for (int i = 0; i < 16; i++) {
            Vector class = both(even[i], splat(CLASSES - 1));
            if (is_merged) steps->merged[step + i] = class;
            else steps->wide[step + i] = index_of(class);
        }
    }
}

/* Row t of a state holds, for each lane, the least cost of being in that state before symbol t:
 *
 *   row[t] = min(row[t-1] + loop[symbol], and for each term: from[t-1] + table[symbol], from[t] + skip)
 *
 * Nothing is known of the text before a stripe, so row[0] is 0. */
TARGET static ALWAYS_INLINE void run_terms(const Prefilter *prefilter, const Stage *stage, const Term *terms, const int count,
                                           const bool is_first, const Steps *steps, Vector *rows,
                                           const bool is_merged) {
    Vector *row = rows + stage->row * ROW_STRIDE, value = splat(0), skips[FUSED], earlier[FUSED];
    const Vector *from[FUSED];
    const Table loop = table(prefilter->tables[stage->loop]);
    Table costs[FUSED];
    for (int i = 0; i < count; i++) {
        from[i] = rows + terms[i].row * ROW_STRIDE;
        costs[i] = table(prefilter->tables[terms[i].table]);
        skips[i] = splat((uint8_t)terms[i].skip);
        earlier[i] = from[i][0];
    }
    row[0] = value;
    for (int t = 1; t < STEPS; t++) {
        Vector best = splat(0);
        for (int i = 0; i < count; i++) {
            Vector read = add(earlier[i], cost_at(costs[i], steps, t - 1, is_merged));
            earlier[i] = from[i][t];
            best = i ? least(best, read) : least(read, add(earlier[i], skips[i]));
        }
        if (!is_first) best = least(best, row[t]);
        row[t] = value = least(best, add(value, cost_at(loop, steps, t - 1, is_merged)));
    }
}

/* One pass takes a term and up to two more that have no `skip`. Constant arguments give each case its own loop. */
TARGET static ALWAYS_INLINE void run_stage(const Prefilter *prefilter, const Stage *stage, const Steps *steps, Vector *rows,
                                           const bool is_merged) {
    const Term *first = prefilter->terms + stage->first_term, *end = first + stage->terms;
    for (const Term *term = first; term < end;) {
        int count = 1;
        while (term == first && count < FUSED && term + count < end && term[count].skip == SATURATED) count++;
        if (term != first) run_terms(prefilter, stage, term, 1, false, steps, rows, is_merged);
        else if (count == 1) run_terms(prefilter, stage, term, 1, true, steps, rows, is_merged);
        else if (count == 2) run_terms(prefilter, stage, term, 2, true, steps, rows, is_merged);
        else run_terms(prefilter, stage, term, 3, true, steps, rows, is_merged);
        term += count;
    }
}

TARGET static ALWAYS_INLINE bool sift_tile(const Prefilter *prefilter, const uint8_t *classes, void *scratch, Admit admit,
                                           void *context, const bool is_merged) {
    Steps *steps = scratch;
    Vector *rows = (Vector *)scratch + 2 * STEPS, *price = rows + START_ROW * ROW_STRIDE;
    transpose(classes - RUN_UP, steps, is_merged);

    const Table prices = table(prefilter->tables[0]);
    Vector before = splat(0);
    for (int t = 0; t < STEPS; t++) {
        Vector after = cost_at(prices, steps, t, is_merged);
        price[t] = least(before, after);
        before = after;
    }

    for (const Stage *stage = prefilter->stages; stage < prefilter->stages + prefilter->stage_count; stage++) {
        run_stage(prefilter, stage, steps, rows, is_merged);
        const Vector *row = rows + stage->row * ROW_STRIDE;
        for (int i = 0; i < stage->checks; i++) {
            const Check *check = &prefilter->checks[stage->first_check + i];
            const Vector limit = splat((uint8_t)check->limit);
            Ends ends[STRIPE];
            int count = 0;
            /* Ends are rare, so four steps are tested at once. */
            for (int t = RUN_UP; t < STEPS; t += 4) {
                Vector costs[4];
                for (int j = 0; j < 4; j++) costs[j] = add(row[t + j], price[t + j]);
                if (!at_most(least(least(costs[0], costs[1]), least(costs[2], costs[3])), limit)) continue;
                for (int j = 0; j < 4; j++) ends[count++] = (Ends){at_most(costs[j], limit), t + j - RUN_UP};
            }
            if (count && !admit(context, check->pattern, ends, count)) return false;
        }
    }
    return true;
}

TARGET static bool sift(const Prefilter *prefilter, const uint8_t *classes, void *scratch, Admit admit, void *context) {
    if (prefilter->is_merged) return sift_tile(prefilter, classes, scratch, admit, context, true);
    return sift_tile(prefilter, classes, scratch, admit, context, false);
}
