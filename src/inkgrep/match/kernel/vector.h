/* The vector code, written once. Each vector_*.c defines these and then includes this file:
 *
 *   LANES, TARGET, Vector, Table, Index
 *   load, store, splat, add (saturating), least, both (and), zip_low, zip_high (within each 16 bytes)
 *   at_most, equal        one bit for each lane
 *   gather(p, stride)     16 bytes from p, from p + stride, ...
 *   table(p), index_of(groups), look_up(table, index)   32 entries
 *   look_up_ascii(p, bytes)                             128 entries; anything for other bytes
 */

TARGET static uint64_t classify_vector(const uint8_t ascii_groups[128], const uint8_t *bytes, uint8_t *groups,
                                       uint64_t *follows) {
    const uint64_t all = ~(uint64_t)0 >> (64 - LANES);
    Vector loaded = load(bytes);
    store(groups, look_up_ascii(ascii_groups, loaded));
    uint64_t blank = at_most(loaded, splat(' '));
    uint64_t leads = blank | equal(loaded, splat('-'));
    uint64_t tricky = (~at_most(loaded, splat(127)) & all) | (blank & (leads << 1 | *follows));
    *follows = leads >> (LANES - 1);
    return tricky;
}

/* Groups as if every byte stood alone. Tricky are bytes past ASCII, and blanks after a blank or a hyphen. */
TARGET static void classify(const uint8_t ascii_groups[128], Text *text) {
    uint64_t follows = 0;
    uint8_t last[64] = {0};
    for (int32_t base = 0; base < text->size; base += 64) {
        const uint8_t *bytes = text->bytes + base;
        if (text->size - base < 64) bytes = memcpy(last, bytes, (size_t)(text->size - base));
        uint64_t tricky = 0;
        for (int at = 0; at < 64; at += LANES)
            tricky |= classify_vector(ascii_groups, bytes + at, text->groups + base + at, &follows) << at;
        text->tricky[base / 64] = tricky;
    }
}

TARGET static inline void interleave(const Vector *from, Vector *to) {
    for (int i = 0; i < 8; i++) {
        to[2 * i] = zip_low(from[i], from[i + 8]);
        to[2 * i + 1] = zip_high(from[i], from[i + 8]);
    }
}

/* steps[t] gets byte t of every stripe. Four perfect shuffles transpose 16 by 16 bytes. */
TARGET static void transpose(const uint8_t *groups, Index *steps) {
    for (int step = 0; step < STEPS; step += 16) {
        Vector even[16], odd[16];
        for (int i = 0; i < 16; i++) even[i] = gather(groups + i * STRIPE + step, 16 * STRIPE);
        interleave(even, odd);
        interleave(odd, even);
        interleave(even, odd);
        interleave(odd, even);
        for (int i = 0; i < 16; i++) steps[step + i] = index_of(both(even[i], splat(GROUPS - 1)));
    }
}

/* Row t of a state holds, for each lane, the least cost of being in that state before symbol t:
 *
 *   row[t] = min(row[t-1] + loop[symbol], and for each term: from[t-1] + table[symbol], from[t] + skip)
 *
 * Nothing is known of the text before a stripe, so row[0] is 0. */
TARGET static inline Vector term_value(const Vector *from, Table costs, Vector skip, Index symbol, int t) {
    return least(add(from[t - 1], look_up(costs, symbol)), add(from[t], skip));
}

TARGET static void run_stage(const Sieve *sieve, const Stage *stage, const Index *steps, Vector *rows) {
    Vector *row = rows + stage->row * STEPS;
    const Table loop = table(sieve->tables[stage->loop]);
    row[0] = splat(0);
    for (int i = 0; i < stage->terms; i++) {
        const Term *term = &sieve->terms[stage->first_term + i];
        const Vector *from = rows + term->row * STEPS;
        const Table costs = table(sieve->tables[term->table]);
        const Vector skip = splat((uint8_t)term->skip);
        Vector value = splat(0);
        /* The last term carries the loop. Each case has its own code, to keep tests out of the inner loop. */
#define EACH_STEP(expression) \
    for (int t = 1; t < STEPS; t++) row[t] = value = (expression)
#define TERM term_value(from, costs, skip, steps[t - 1], t)
#define READ_ONLY add(from[t - 1], look_up(costs, steps[t - 1]))
#define LOOP add(value, look_up(loop, steps[t - 1]))
        if (stage->terms == 1) EACH_STEP(least(TERM, LOOP));
        else if (i == stage->terms - 1) EACH_STEP(least(least(TERM, row[t]), LOOP));
        else if (i == 0 && term->skip == 255) EACH_STEP(READ_ONLY);
        else if (i == 0) EACH_STEP(TERM);
        else EACH_STEP(least(TERM, row[t]));
    }
}

TARGET static bool sift(const Sieve *sieve, const uint8_t *groups, void *scratch, Admit admit, void *context) {
    Index *steps = scratch;
    Vector *rows = (Vector *)scratch + 2 * STEPS, *price = rows + START_ROW * STEPS;
    transpose(groups - RUN_UP, steps);

    const Table prices = table(sieve->tables[0]);
    Vector before = splat(0);
    for (int t = 0; t < STEPS; t++) {
        Vector after = look_up(prices, steps[t]);
        price[t] = least(before, after);
        before = after;
    }

    for (const Stage *stage = sieve->stages; stage < sieve->stages + sieve->stage_count; stage++) {
        run_stage(sieve, stage, steps, rows);
        const Vector *row = rows + stage->row * STEPS;
        for (int i = 0; i < stage->checks; i++) {
            const Check *check = &sieve->checks[stage->first_check + i];
            const Vector limit = splat((uint8_t)check->limit);
            uint64_t ends[STRIPE], any = 0;
            for (int t = RUN_UP; t < STEPS; t++) any |= ends[t - RUN_UP] = at_most(add(row[t], price[t]), limit);
            if (any && !admit(context, check->pattern, ends)) return false;
        }
    }
    return true;
}
