/* The vector code, written once. Each vector_*.c defines these and then includes this file:
 *
 *   LANES, TARGET, Vector, Table, Index
 *   load, store, splat, add (saturating), least, both (and), zip_low, zip_high (within each 16 bytes)
 *   at_most, equal        one bit for each lane
 *   gather(p, starts)     16 bytes from p + starts[0], from p + starts[16], ...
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

/* The next `steps` symbols of every lane. A step is `ways` vectors side by side, in the classes and in each row.
 * Every function that takes a tile is inlined, so that `ways` and `is_viewed` are constants in its loops. */
typedef struct {
    const Prefilter *prefilter;
    Index *classes;
    Vector *views, *rows;
    int steps, ways;
    bool is_viewed;
} Tile;

TARGET static ALWAYS_INLINE Tile tile_in(void *scratch, const Prefilter *prefilter, int ways, bool is_viewed) {
    Vector *views = (Vector *)scratch + 2 * ROW_STRIDE;
    return (Tile){prefilter, scratch, views, views + prefilter->views * ROW_STRIDE, 0, ways, is_viewed};
}

/* One bit for each of 64 bytes. */
typedef struct {
    uint64_t space, blank, hyphen, letter, past_ascii, ligature; /* the last: where one may start */
} Kinds;

/* It reads one byte more. */
TARGET static inline Kinds classify_word(const uint8_t ascii_classes[128], Table ligatures, const uint8_t *bytes,
                                         uint8_t *classes) {
    Kinds kinds = {0};
    for (int at = 0; at < 64; at += LANES) {
        const Vector loaded = load(bytes + at), next = load(bytes + at + 1), capital = both(loaded, splat(0xDF));
        store(classes + at, look_up_ascii(ascii_classes, loaded));
        kinds.space |= equal(loaded, splat(' ')) << at;
        kinds.blank |= (at_most(loaded, splat(' ')) & at_most(splat('\t'), loaded)) << at;
        kinds.hyphen |= equal(loaded, splat('-')) << at;
        kinds.letter |= (at_most(capital, splat('Z')) & at_most(splat('A'), capital)) << at;
        kinds.ligature |= equal(loaded, look_up_merged(ligatures, both(next, splat(15)))) << at;
        kinds.past_ascii |= at_most(splat(128), loaded) << at;
    }
    return kinds;
}

/* Classes as if every byte stood alone. Tricky are bytes past ASCII, and blanks after a blank or a hyphen. */
TARGET static void classify(const uint8_t ascii_classes[128], Text *text) {
    /* Copies that no store below can change, so that they stay in registers. */
    const Text own = *text;
    uint8_t entries[128];
    memcpy(entries, ascii_classes, sizeof entries);
    /* A ligature's first letter, by the last four bits of its second, in which they all differ. */
    uint8_t first_letters[CLASSES] = {0};
    for (const char *pair = FRAKTUR_LIGATURES; *pair; pair += 2) first_letters[pair[1] & 15] = (uint8_t)pair[0];
    const Table ligatures = table(first_letters);
    /* The last bytes are read from a copy, in which zeros follow them. */
    const int32_t copied_from = (own.size - 1) / 64 * 64;
    uint8_t last[2 * 64 + 1] = {0};
    memcpy(last, own.bytes + copied_from, (size_t)(own.size - copied_from));
    Kinds past = {0};
    for (int32_t base = 0; base <= own.size; base += 64) {
        const uint8_t *bytes = base < copied_from ? own.bytes + base : last + (base - copied_from);
        const Kinds now = classify_word(entries, ligatures, bytes, own.classes + base);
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

/* Where an aside could begin: at * < $ & or [\\]^_{|}~, at the first byte of ¹ or † and their like, at a form feed,
 * or after a line end. No aside takes up a line that follows running text and begins with a letter. */
TARGET static void mark_suspects(const uint8_t *bytes, int words, uint64_t *marks) {
    /* Each by its last four bits. The first table is for bytes without the bit that tells case. */
    static const uint8_t paired[CLASSES] = {1, 0, 0xC2, 0, '$' & 0xDF, 0, '&' & 0xDF, [0xB] = '[', '\\', ']', '^', '_'};
    static const uint8_t single[CLASSES] = {1, [0xA] = '*', [0xC] = '<'};
    const Table pairs = table(paired), singles = table(single);
    for (; words--; marks++) {
        uint64_t signs = 0, line_ends = 0, low = 0;
        for (int at = 0; at < 64; at += LANES, bytes += LANES) {
            const Vector byte = load(bytes), last_bits = both(byte, splat(15));
            signs |= (equal(both(byte, splat(0xDF)), look_up_merged(pairs, last_bits)) |
                      equal(byte, look_up_merged(singles, last_bits)) | equal(byte, splat('\f'))) << at;
            line_ends |= equal(byte, splat('\n')) << at;
            low |= at_most(byte, splat('>')) << at;
        }
        *marks = signs | (line_ends & ((signs | low) >> 1 | (uint64_t)1 << 63));
    }
}

TARGET static inline void interleave(const Vector *from, Vector *to) {
    for (int i = 0; i < 8; i++) {
        to[2 * i] = zip_low(from[i], from[i + 8]);
        to[2 * i + 1] = zip_high(from[i], from[i + 8]);
    }
}

/* Step t gets the class at `starts[lane] + t` in every lane. Four perfect shuffles transpose 16 by 16 bytes. */
TARGET static ALWAYS_INLINE void transpose(Tile tile, const uint8_t *classes, const int32_t *starts) {
    for (int way = 0; way < tile.ways; way++, starts += LANES) {
        for (int step = 0; step < tile.steps; step += 16) {
            Vector even[16], odd[16];
            for (int i = 0; i < 16; i++) even[i] = gather(classes + step, starts + i);
            interleave(even, odd);
            interleave(odd, even);
            interleave(even, odd);
            interleave(odd, even);
            for (int i = 0; i < 16; i++)
                tile.classes[(step + i) * tile.ways + way] = index_of(both(even[i], splat(CLASSES - 1)));
        }
    }
}

TARGET static ALWAYS_INLINE void run_view(Tile tile, int view) {
    const Table entries = table(tile.prefilter->tables[FIRST_VIEW + view]);
    for (int at = 0; at < tile.steps * tile.ways; at++)
        tile.views[view * ROW_STRIDE + at] = look_up(entries, tile.classes[at]);
}

/* Row START_ROW: what it costs a match to start or end before each symbol. */
TARGET static ALWAYS_INLINE void run_prices(Tile tile) {
    const Table prices = table(tile.prefilter->tables[PRICES]);
    for (int way = 0; way < tile.ways; way++) {
        Vector before = look_up(prices, tile.classes[way]);
        for (int at = tile.ways + way; at < tile.steps * tile.ways; at += tile.ways) {
            const Vector after = look_up(prices, tile.classes[at]);
            tile.rows[START_ROW * ROW_STRIDE + at] = least(before, after);
            before = after;
        }
    }
}

/* Step t of a state's row holds, for each lane, the least cost of being in that state before symbol t:
 *
 *   row[t] = min(row[t-1] + loop[symbol], and for each term: from[t-1] + table[symbol], from[t] + skip) */
TARGET static ALWAYS_INLINE void run_terms(Tile tile, const Stage *stage, const Term *terms, const int count,
                                           const bool is_first) {
    Vector *row = tile.rows + stage->row * ROW_STRIDE, values[WAYS], earlier[FUSED][WAYS];
    const Vector *from[FUSED], *view = tile.views + stage->view * ROW_STRIDE, skip = splat((uint8_t)terms->skip);
    const Table loop = table(tile.prefilter->tables[stage->loop]);
    Table costs[FUSED];
    for (int way = 0; way < tile.ways; way++) values[way] = row[way];
    for (int i = 0; i < count; i++) {
        from[i] = tile.rows + terms[i].row * ROW_STRIDE;
        costs[i] = table(tile.prefilter->tables[terms[i].table]);
        for (int way = 0; way < tile.ways; way++) earlier[i][way] = from[i][way];
    }
    for (ptrdiff_t step = 1; step < tile.steps; step++) {
        for (int way = 0; way < tile.ways; way++) {
            const ptrdiff_t at = step * tile.ways + way, before = at - tile.ways;
#define COST(costs) (tile.is_viewed ? look_up_merged(costs, view[before]) : look_up(costs, tile.classes[before]))
            Vector best = splat(0);
            for (int i = 0; i < count; i++) {
                const Vector read = add(earlier[i][way], COST(costs[i]));
                earlier[i][way] = from[i][at];
                best = least(read, i ? best : add(earlier[i][way], skip));
            }
            if (!is_first) best = least(best, row[at]);
            row[at] = values[way] = least(best, add(values[way], COST(loop)));
#undef COST
        }
    }
}

/* One pass takes a term and up to two more that have no `skip`. Constant arguments give each case its own loop. */
TARGET static ALWAYS_INLINE void run_stage(Tile tile, const Stage *stage) {
    const Term *first = tile.prefilter->terms + stage->first_term, *end = first + stage->terms;
    for (const Term *term = first; term < end;) {
        int count = 1;
        while (term == first && count < FUSED && term + count < end && term[count].skip == SATURATED) count++;
        if (term != first) run_terms(tile, stage, term, 1, false);
        else if (count == 1) run_terms(tile, stage, term, 1, true);
        else if (count == 2) run_terms(tile, stage, term, 2, true);
        else run_terms(tile, stage, term, 3, true);
        term += count;
    }
}

/* A stripe has the ends from 1 to its length. `first` is where in it the tile starts: before 0 in the run-up. */
typedef struct {
    int32_t length, first, text_size;
} Stripes;

/* The steps that have an end are marked first, without a branch: which they are cannot be foreseen. */
TARGET static ALWAYS_INLINE bool admit_ends(Tile tile, Stripes stripes, const Vector *row, int32_t most, Ends *ends) {
    const Vector *price = tile.rows + START_ROW * ROW_STRIDE, limit = splat((uint8_t)most);
    const int first_step = stripes.first < 0 ? 1 - stripes.first : 1;
    for (int way = 0; way < WAYS; way++, row++, price++) {
        uint64_t marked = 0;
        for (ptrdiff_t step = tile.steps; step-- > first_step;)
            marked = 2 * marked + (at_most(add(row[step * WAYS], price[step * WAYS]), limit) != 0);
        for (; marked; marked &= marked - 1) {
            if (!MAKE_ROOM(ends, LANES)) return false;
            const int step = first_step + lowest_bit(marked);
            const int32_t in_first_lane = way * LANES * stripes.length + stripes.first + step;
            uint8_t costs[LANES];
            store(costs, add(row[step * WAYS], price[step * WAYS]));
            for (uint64_t lanes = at_most(load(costs), limit); lanes; lanes &= lanes - 1) {
                const End end = {in_first_lane + lowest_bit(lanes) * stripes.length, costs[lowest_bit(lanes)]};
                ends->items[ends->count] = end;
                ends->count += end.at <= stripes.text_size;
            }
        }
    }
    return true;
}

/* The first pass. A tile's last step is the first of the next. */
TARGET static ALWAYS_INLINE bool run_tiles(Tile tile, const Text *text, Ends *ends_by_pattern) {
    const Prefilter *prefilter = tile.prefilter;
    Stripes stripes = {text->size / (WAYS * LANES) + 1, -prefilter->run_up, text->size};
    const int32_t stages = prefilter->second_passes[0];
    int32_t starts[WAYS * LANES];
    for (int lane = 0; lane < WAYS * LANES; lane++) starts[lane] = lane * stripes.length;
    Vector *price = tile.rows + START_ROW * ROW_STRIDE, *carried = tile.rows + prefilter->rows * ROW_STRIDE;
    const size_t step_size = WAYS * sizeof(Vector);
    /* Nothing is known of the text before the run-up, so every cost there is 0. */
    memset(carried, 0, (size_t)stages * step_size);
    for (memset(price, 0, step_size); stripes.first < stripes.length; stripes.first += tile.steps - 1) {
        const int32_t left = stripes.length - stripes.first;
        tile.steps = left < STEPS ? left + 1 : STEPS;
        const int last = (tile.steps - 1) * WAYS;
        transpose(tile, text->classes + stripes.first, starts);
        for (int view = 0; view < prefilter->views; view++) run_view(tile, view);
        run_prices(tile);
        for (int32_t i = 0; i < stages; i++) {
            const Stage *stage = &prefilter->stages[i];
            Vector *row = tile.rows + stage->row * ROW_STRIDE;
            for (int way = 0; way < WAYS; way++) row[way] = carried[i * WAYS + way];
            run_stage(tile, stage);
            for (int way = 0; way < WAYS; way++) carried[i * WAYS + way] = row[last + way];
            const Check *check = prefilter->checks + stage->first_check, *const stop = check + stage->checks;
            for (; check < stop; check++)
                if (!admit_ends(tile, stripes, row, check->limit, ends_by_pattern + check->pattern)) return false;
        }
        memcpy(price, price + last, step_size);
    }
    return true;
}

TARGET static bool sift(const Prefilter *prefilter, const Text *text, void *scratch, Ends *ends_by_pattern) {
    if (prefilter->views) return run_tiles(tile_in(scratch, prefilter, WAYS, true), text, ends_by_pattern);
    return run_tiles(tile_in(scratch, prefilter, WAYS, false), text, ends_by_pattern);
}

/* The second pass. Each lane takes one end, and the window before it as a single tile. */
TARGET static void sift_again(const Prefilter *prefilter, const Text *text, void *scratch, int32_t pattern,
                              Ends *ends) {
    const Stage *first = prefilter->stages + prefilter->second_passes[pattern];
    const Stage *last = prefilter->stages + prefilter->second_passes[pattern + 1] - 1;
    if (first > last) return;
    Tile tile = tile_in(scratch, prefilter, 1, false);
    const Check *check = prefilter->checks + last->first_check;
    tile.steps = check->window < TILE ? check->window + 1 : TILE;
    Vector *price = tile.rows + START_ROW * ROW_STRIDE;
    const Vector limit = splat((uint8_t)check->limit);
    size_t kept = 0;
    for (size_t done = 0; done < ends->count; done += LANES) {
        const int lanes = ends->count - done < LANES ? (int)(ends->count - done) : LANES;
        int32_t starts[LANES] = {0};
        for (int lane = 0; lane < lanes; lane++) starts[lane] = ends->items[done + lane].at;
        transpose(tile, text->classes - (tile.steps - 1), starts);
        price[0] = splat(0);
        run_prices(tile);
        for (const Stage *stage = first; stage <= last; stage++) {
            tile.rows[stage->row * ROW_STRIDE] = splat(0);
            run_stage(tile, stage);
        }
        uint8_t costs[LANES];
        store(costs, add(tile.rows[last->row * ROW_STRIDE + tile.steps - 1], price[tile.steps - 1]));
        for (uint64_t bits = at_most(load(costs), limit); bits && lowest_bit(bits) < lanes; bits &= bits - 1)
            ends->items[kept++] = (End){starts[lowest_bit(bits)], costs[lowest_bit(bits)]};
    }
    ends->count = kept;
}
