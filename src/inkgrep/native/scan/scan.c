/* One scan: symbols, the prefilter, and then for each pattern the matches at the ends that it admitted. */
#include "scan.h"

enum { ALIGNMENT = 64 };

/* The memory is kept between scans, and its pages stay untouched where the text is plain. */
static bool reserve(Scanner *scanner, size_t size) {
    if (size < scanner->capacity) return true;
    size_t capacity = (size + size / 4 + PADDING) / 64 * 64;
    free(scanner->text_memory);
    scanner->capacity = 0;
    uint8_t *memory = scanner->text_memory = calloc(capacity / 4 + 6 * capacity + 2 * PADDING, 1);
    if (!memory) return false;
    scanner->capacity = capacity;
    scanner->text.tricky = (uint64_t *)memory;
    scanner->text.gaps = (uint64_t *)(memory += capacity / 8);
    scanner->text.symbols = (int32_t *)(memory += capacity / 8);
    scanner->taken = memory += 4 * capacity;
    scanner->text.classes = memory + capacity + PADDING;
    return true;
}

bool scanner_run(Scanner *scanner, const uint8_t *bytes, int32_t size, RejectCache rejects) {
    Text *text = &scanner->text;
    if (!reserve(scanner, (size_t)size)) return false;
    text->bytes = bytes, text->size = size;
    scanner->path->classify(scanner->alphabet.ascii_classes, text);
    /* Some classes are free to pass over, and here those would keep the prefilter's run-up from wearing off. */
    uint8_t outside = scanner->alphabet.ascii_classes[0];
    memset(text->classes - PADDING, outside, PADDING);
    memset(text->classes + size, outside, PADDING);
    if (!settle_tricky_bytes(&scanner->alphabet, text)) return false;
    settle_gaps(&scanner->alphabet, text);

    scanner->hits.count = 0;
    for (size_t i = 0; i < scanner->pattern_count; i++) scanner->admitted[i].count = 0;
    uint8_t *scratch = scanner->prefilter_memory;
    scratch += ALIGNMENT - (uintptr_t)scratch % ALIGNMENT;
    if (!scanner->path->sift(&scanner->prefilter, text, scratch, scanner->admitted)) return false;
    for (int32_t i = 0; i < (int32_t)scanner->pattern_count; i++) {
        scanner->path->sift_again(&scanner->prefilter, text, scratch, i, &scanner->admitted[i]);
        if (!resolve_overlaps(scanner, i)) return false;
    }
    drop_rejected(rejects, bytes, size, &scanner->hits);
    return sort_by_start(&scanner->hits, &scanner->spare);
}

bool scanner_prepare(Scanner *scanner) {
    Alphabet *alphabet = &scanner->alphabet;
    for (int byte = 0; byte < 128; byte++) {
        Cluster *cluster = &alphabet->ascii[byte];
        *cluster = (Cluster){.bytes = {(uint8_t)byte}, .size = 1};
        if (!alphabet->describe(alphabet, cluster)) return false;
        alphabet->ascii_symbols[byte] = cluster->symbols[0];
        alphabet->ascii_classes[byte] = (uint8_t)symbol_row(alphabet, cluster->symbols[0])[ROW_CLASS];
    }
    size_t states = scanner->state_count + 1;
    for (Frontier *frontier = scanner->frontiers; frontier < scanner->frontiers + 2; frontier++) {
        if (!(frontier->costs = malloc(2 * states * sizeof(int32_t)))) return false;
        frontier->active = frontier->costs + states;
        for (size_t i = 0; i < states; i++) frontier->costs[i] = NEVER;
    }
    scanner->waiting = malloc(states * sizeof(int32_t));
    scanner->is_waiting = calloc(states, sizeof(bool));
    scanner->admitted = calloc(scanner->pattern_count + 1, sizeof(Ends));
    scanner->prefilter_memory = calloc(prefilter_scratch_size(&scanner->prefilter) + ALIGNMENT, 1);
    return scanner->waiting && scanner->is_waiting && scanner->admitted && scanner->prefilter_memory &&
           prepare_memo(scanner);
}

void scanner_release(Scanner *scanner) {
    for (size_t i = 0; scanner->admitted && i < scanner->pattern_count; i++) free(scanner->admitted[i].items);
    void *owned[] = {scanner->alphabet.rows, scanner->alphabet.seen, scanner->text_memory, scanner->prefilter_memory,
                     scanner->frontiers[0].costs, scanner->frontiers[1].costs, scanner->waiting, scanner->is_waiting,
                     scanner->admitted, scanner->hopes.items, scanner->hits.items, scanner->spare.items,
                     scanner->memo};
    for (size_t i = 0; i < sizeof owned / sizeof *owned; i++) free(owned[i]);
}
