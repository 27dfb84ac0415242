/* Runs weighted automata over UTF-8 text. Only the python_*.c files know of Python.
 *
 *   text.c           gives every byte a symbol, and every symbol one of 32 character classes
 *   vector.h         the prefilter: 8-bit costs over classes, rounded down, so it never admits too little
 *   overlaps.c       takes the ends that it admits, most promising first, and chooses among overlapping matches
 *   verifier.c       true costs, backwards from one end
 *   verifier_memo.c  spares the verifier the words that it has met before
 *   reject_cache.c   leaves out the matches that the caller has turned down
 *   matches.c        grows and sorts lists of matches
 *   scan.c           all these in a row
 *   asides.c         apart from the scan: cuts from a text what is no part of its running text
 *
 * The kernel knows no confusion, language or score: Python hands it each symbol's costs. It does know how print
 * is laid out: that marks sit on a letter, that a run of white space is one space, that a hyphen may end a line,
 * that a word may be letter-spaced, and that a match which starts or ends inside a word is worth less.
 *
 * match/backends/reference.py gives the same results in Python, and is the easier one to read.
 */
#ifndef INKGREP_SCAN_H
#define INKGREP_SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "../constants.h"

/* ---- Text ---- */

enum { CLUSTER_BYTES = 4 * LONGEST_CLUSTER };

/* A character with its marks. It never has more symbols than bytes, so a symbol's index is a byte offset. */
typedef struct {
    uint8_t bytes[CLUSTER_BYTES];
    uint8_t size, kind, count;
    int32_t at_line_end; /* the symbol of a hyphen that ends a line */
    int32_t symbols[CLUSTER_BYTES];
} Cluster;

typedef struct Alphabet {
    int32_t *rows; /* for each symbol: flags, class, then its cost under each label */
    size_t symbols, labels;
    Cluster ascii[128];
    int32_t ascii_symbols[128];
    uint8_t ascii_classes[128];
    Cluster *seen; /* open hash table */
    size_t seen_count, seen_capacity;
    /* Completes a cluster whose bytes and size are set. It may add rows. */
    bool (*describe)(struct Alphabet *, Cluster *);
} Alphabet;

enum { ROW_FLAGS, ROW_CLASS, ROW_COSTS };

static inline const int32_t *symbol_row(const Alphabet *alphabet, int32_t symbol) {
    return alphabet->rows + (size_t)symbol * (ROW_COSTS + alphabet->labels);
}

/* The bits of Text.classes above the class. */
enum { LISTED = 0x20, INSIDE_CLUSTER = 0x40 };

typedef struct {
    const uint8_t *bytes;
    int32_t size;
    uint8_t *classes;  /* one for each byte, padded at both ends */
    int32_t *symbols; /* set only where the class is LISTED: most bytes are plain ASCII, and need no entry */
    uint64_t *tricky; /* one bit for each byte whose symbol the byte alone does not tell */
    uint64_t *gaps;   /* one bit GAP_DELAY bytes after each space that may stand in a letter-spaced word */
} Text;

static inline int32_t symbol_at(const Alphabet *alphabet, const Text *text, int32_t at) {
    return text->classes[at] & LISTED ? text->symbols[at] : alphabet->ascii_symbols[text->bytes[at] & 127];
}

/* The symbol that ends at a place, which moves to its start. FILLER before the first. */
static inline int32_t symbol_before(const Alphabet *alphabet, const Text *text, int32_t *at) {
    int32_t symbol = FILLER;
    while (*at > 0 && (symbol = symbol_at(alphabet, text, --*at)) == FILLER) {}
    return symbol;
}

/* A text starts and ends as a line does. */
static inline int32_t flags_of(const Alphabet *alphabet, int32_t symbol) {
    return symbol == FILLER ? NEWLINE : symbol_row(alphabet, symbol)[ROW_FLAGS];
}

enum { GAP_DELAY = 2 };

bool settle_tricky_bytes(Alphabet *alphabet, Text *text);
void settle_gaps(const Alphabet *alphabet, Text *text);

/* ---- The prefilter ---- */

/* Each lane reads its own stripe of the text, after a run-up that lets a start from all zeros wear off.
 * All lanes go on together, by a tile of at most STEPS symbols at a time, so that the rows stay in cache.
 * Each step waits for the one before, so WAYS vectors of stripes take turns, to keep the processor busy. */
enum { STEPS = 64 /* a bit for each in a word */, WAYS = 2, TILE = STEPS * WAYS, MOST_LANES = 64 };
enum { PADDING = LONGEST_RUN_UP + WAYS * MOST_LANES + TILE };
/* Rows a multiple of 4 KB apart would make the processor take their loads and stores for the same place. */
enum { ROW_STRIDE = TILE + 13 };

typedef struct {
    int32_t row, table, skip; /* from this row: read a symbol at the table's cost, or read nothing at `skip` */
} Term;

typedef struct {
    int32_t row, view, loop, first_term, terms;
    int32_t first_check, checks;
} Stage;

typedef struct {
    int32_t pattern, limit;
    int32_t window; /* how many bytes before an end the second pass reads */
} Check;

/* The first tables: the price of an edge between two symbols of a class; then each view's entry for each class. */
enum { PRICES, FIRST_VIEW };

typedef struct {
    const uint8_t (*tables)[CLASSES];
    const Stage *stages;
    const Term *terms;
    const Check *checks;
    const int32_t *second_passes; /* where each pattern's starts among the stages, and so where the first pass ends */
    int rows, views, run_up;
    int unit; /* the cost that 1 stands for in a table */
} Prefilter;

/* A place where a match may end, and the least that it can cost there, in the prefilter's units. */
typedef struct {
    int32_t at, bound;
} End;

typedef struct {
    End *items;
    size_t count, capacity;
} Ends;

/* Makes room for `more` items in Ends or Matches. False if memory runs out. */
#define MAKE_ROOM(list, more) \
    ((list)->count + (more) <= (list)->capacity || \
     ((list)->items = grown((list)->items, &(list)->capacity, (list)->count + (more), sizeof *(list)->items)))
void *grown(void *items, size_t *capacity, size_t needed, size_t item_size);

typedef struct {
    const char *name;
    bool (*supported)(void);
    void (*classify)(const uint8_t ascii_classes[128], Text *text);
    /* The first pass adds to each pattern's ends. The second drops most of one pattern's, and bounds the rest anew. */
    bool (*sift)(const Prefilter *prefilter, const Text *text, void *scratch, Ends *ends_by_pattern);
    void (*sift_again)(const Prefilter *prefilter, const Text *text, void *scratch, int32_t pattern, Ends *ends);
    /* For asides.c: one bit for each of so many times 64 bytes. */
    void (*mark_suspects)(const uint8_t *bytes, int words, uint64_t *marks);
} VectorPath;

/* A tile's classes, its views, the rows, and what each stage carries from one tile to the next. */
static inline size_t prefilter_scratch_size(const Prefilter *prefilter) {
    const int rows = 2 + prefilter->views + prefilter->rows;
    return (size_t)(rows * ROW_STRIDE + prefilter->second_passes[0] * WAYS) * MOST_LANES;
}

#if defined(__x86_64__) && defined(__GNUC__)
#define INKGREP_X86
extern const VectorPath avx512_path, avx2_path;
#elif defined(__aarch64__) && defined(__GNUC__)
#define INKGREP_NEON
extern const VectorPath neon_path;
#endif
extern const VectorPath portable_path;
extern const VectorPath *const vector_paths[]; /* fastest first, then NULL */

static inline int lowest_bit(uint64_t bits) {
#ifdef __GNUC__
    return __builtin_ctzll(bits);
#else
    int index = 0;
    for (; !(bits & 1); bits >>= 1) index++;
    return index;
#endif
}

/* Asks for memory that will soon be read, so that many such waits overlap. */
static inline void prefetch(const volatile void *address) {
#ifdef __GNUC__
    __builtin_prefetch((const void *)address);
#else
    (void)address;
#endif
}

/* ---- The verifier ---- */

typedef struct {
    int32_t back, cost; /* its source is so many states before its target, so that like states can share edges */
    int32_t label; /* of an edge that reads nothing: its guard */
} Edge;

/* The edges into a state: those that read nothing, then those that read a symbol, each kind cheapest first. */
typedef struct {
    int32_t first_silent, first_reading, end;
} State;

typedef struct {
    int32_t first_state, start, accept; /* the last two count from the first */
    int32_t limit, reach, loose_start, loose_end, whole_words;
} Pattern;

typedef struct {
    int32_t start, end, pattern, cost;
    int32_t rank; /* twice the cost as the choice counts it, and one more for crossing a line */
} Match;

typedef struct {
    Match *items;
    size_t count, capacity;
} Matches;

/* Those with the same start keep their order. The two lists may swap their memory. False if memory runs out. */
bool sort_by_start(Matches *matches, Matches *spare);

typedef struct {
    int32_t *costs, *active; /* costs[state] is NEVER unless the state is active */
    int32_t count;
} Frontier;

/* What became of a long run of the verifier after it passed a checkpoint. */
typedef struct {
    uint64_t print;
    Match best;
    int32_t cut_at; /* where LONGEST_MATCH stopped it, or 0 */
} Sequel;

enum { CHECKPOINT_BYTES = 16, SEQUELS = 2 * LONGEST_MATCH / CHECKPOINT_BYTES, LONGEST_KEY = 20 };
enum { NO_MATCH = INT32_MAX /* as a rank */, UNVERIFIED = -1 /* as a cost */ };

typedef struct Outcome Outcome;

typedef struct {
    Alphabet alphabet;
    const VectorPath *path;
    Prefilter prefilter;
    const Pattern *patterns;
    const State *states;
    const Edge *edges;
    size_t pattern_count, state_count;

    Text text;
    size_t capacity;
    void *text_memory, *prefilter_memory;
    Ends *admitted; /* for each pattern */
    Matches hopes, hits, spare;
    uint8_t *taken; /* the bytes that the hits of the present pattern cover */
    uint64_t epoch; /* changes whenever the text or `taken` does */

    Frontier frontiers[2];
    int32_t *waiting;
    bool *is_waiting;
    int32_t symbols_read; /* by the latest best_match */
    Sequel sequels[2][SEQUELS]; /* of runs from an end between words, and from one inside a word */
    Outcome *memo;
    size_t memo_slots;
} Scanner;

static inline uint64_t mixed(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15u;
    return hash ^ hash >> 29;
}

/* Of the matches that end at `end` and cover nothing that is taken, the preferred one. */
bool best_match(Scanner *scanner, int32_t pattern, int32_t end, Match *best);
bool memoized_match(Scanner *scanner, int32_t pattern, int32_t end, Match *best);
bool prepare_memo(Scanner *scanner);
bool resolve_overlaps(Scanner *scanner, int32_t pattern);

/* ---- The reject cache ---- */

/* Threads and processes share the slots. A slot is read or written whole, so a race can only lose an entry. */
typedef struct {
    volatile uint64_t *slots;
    size_t count;
} RejectCache;

void reject(RejectCache cache, const uint8_t *bytes, int32_t size, Match match);
bool is_rejected(RejectCache cache, const uint8_t *bytes, int32_t size, Match match);
void drop_rejected(RejectCache cache, const uint8_t *bytes, int32_t size, Matches *matches);

/* ---- The scan ---- */

/* These return false when memory runs out or `describe` fails. */
bool scanner_prepare(Scanner *scanner);
bool scanner_run(Scanner *scanner, const uint8_t *bytes, int32_t size, RejectCache rejects);
void scanner_release(Scanner *scanner);

#endif
