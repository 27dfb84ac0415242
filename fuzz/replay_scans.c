/* Repeats the scans that write_scans.py wrote, on every vector path, and compares the hits.
 *
 * Usage: replay PATH <SCANS, where PATH names a vector path that must be among those run. */
#include <stdio.h>

#include "scan.h"

enum { MOST_PATHS = 8 };

typedef struct {
    void *data;
    size_t size;
} Block;

static Cluster *clusters;
static size_t cluster_count, hits_checked[MOST_PATHS], admitted[MOST_PATHS];

static void require(bool condition, const char *otherwise) {
    if (condition) return;
    fprintf(stderr, "%s\n", otherwise);
    exit(1);
}

/* Blocks are never freed: all of them together are a few megabytes. */
static Block read_block(void) {
    uint32_t size;
    require(fread(&size, sizeof size, 1, stdin) == 1, "the scans are cut short");
    Block block = {malloc(size + 1), size};
    require(block.data && fread(block.data, 1, size, stdin) == size, "the scans are cut short");
    return block;
}

static size_t read_number(void) { return *(uint32_t *)read_block().data; }

static void *read_array(size_t item_size, size_t *count) {
    Block block = read_block();
    *count = block.size / item_size;
    return block.data;
}

static bool describe(Alphabet *alphabet, Cluster *cluster) {
    (void)alphabet;
    for (const Cluster *known = clusters; known < clusters + cluster_count; known++)
        if (known->size == cluster->size && !memcmp(known->bytes, cluster->bytes, known->size))
            return *cluster = *known, true;
    return false;
}

static void read_clusters(void) {
    cluster_count = read_number();
    require((clusters = calloc(cluster_count, sizeof *clusters)), "out of memory");
    for (Cluster *cluster = clusters; cluster < clusters + cluster_count; cluster++) {
        Block bytes = read_block();
        const int32_t *kind_and_symbol = read_block().data;
        Block symbols = read_block();
        cluster->size = (uint8_t)bytes.size, cluster->count = (uint8_t)(symbols.size / sizeof(int32_t));
        cluster->kind = (uint8_t)kind_and_symbol[0], cluster->at_line_end = kind_and_symbol[1];
        memcpy(cluster->bytes, bytes.data, bytes.size);
        memcpy(cluster->symbols, symbols.data, symbols.size);
    }
}

static void read_scanner(Scanner *scanner) {
    Alphabet *alphabet = &scanner->alphabet;
    Prefilter *prefilter = &scanner->prefilter;
    alphabet->describe = describe;
    alphabet->labels = read_number();
    alphabet->rows = read_array((ROW_COSTS + alphabet->labels) * sizeof(int32_t), &alphabet->symbols);
    scanner->patterns = read_array(sizeof(Pattern), &scanner->pattern_count);
    scanner->states = read_array(sizeof(State), &scanner->state_count);
    scanner->edges = read_block().data;
    prefilter->run_up = (int)read_number();
    prefilter->unit = (int)read_number();
    prefilter->rows = (int)read_number();
    prefilter->views = (int)read_number();
    prefilter->tables = read_block().data;
    prefilter->stages = read_block().data;
    prefilter->terms = read_block().data;
    prefilter->checks = read_block().data;
    prefilter->second_passes = read_block().data;
    read_clusters();
}

static bool same_hits(const Matches *hits, const int32_t (*expected)[4], size_t count) {
    for (size_t i = 0; i < count && i < hits->count; i++) {
        const Match *hit = &hits->items[i];
        const int32_t found[4] = {hit->start, hit->end, hit->pattern, hit->cost};
        if (memcmp(found, expected[i], sizeof found)) return false;
    }
    return hits->count == count;
}

static size_t ends_admitted(const Scanner *scanner) {
    size_t count = 0;
    for (size_t i = 0; i < scanner->pattern_count; i++) count += scanner->admitted[i].count;
    return count;
}

/* Each path starts from fresh memory, so that none can pass on what another has left there. */
static void check_text(const Scanner *model, size_t scan) {
    Block text = read_block();
    size_t count;
    const int32_t(*expected)[4] = read_array(sizeof *expected, &count);
    for (size_t i = 0; vector_paths[i]; i++) {
        if (!vector_paths[i]->supported()) continue;
        Scanner scanner = *model;
        scanner.path = vector_paths[i];
        if (!scanner_prepare(&scanner) || !scanner_run(&scanner, text.data, (int32_t)text.size, (RejectCache){0}) ||
            !same_hits(&scanner.hits, expected, count)) {
            fprintf(stderr, "%s: wrong hits in scan %zu, on a text of %zu bytes\n", scanner.path->name, scan, text.size);
            exit(1);
        }
        admitted[i] += ends_admitted(&scanner);
        hits_checked[i] += count;
        scanner.alphabet.rows = NULL; /* the model's */
        scanner_release(&scanner);
    }
}

int main(int count, char **arguments) {
    require(count == 2, "usage: replay PATH <SCANS");
    size_t scans = 0;
    for (int next; (next = getchar()) != EOF; scans++) {
        ungetc(next, stdin);
        Scanner model = {0};
        read_scanner(&model);
        for (size_t texts = read_number(); texts; texts--) check_text(&model, scans);
    }
    bool checked = false;
    for (size_t i = 0; vector_paths[i]; i++) {
        printf("%s: %zu hits in %zu scans equal Python's\n", vector_paths[i]->name, hits_checked[i], scans);
        checked |= hits_checked[i] && !strcmp(vector_paths[i]->name, arguments[1]);
    }
    /* A prefilter that admits too much gives the right hits, slowly. The paths differ only where their stripes start. */
    for (size_t i = 1; vector_paths[i]; i++)
        require(admitted[i - 1] <= admitted[i] + admitted[i] / 20 || !admitted[i], "a path admits too many ends");
    require(checked, "the path that was asked for did not run");
    return 0;
}
