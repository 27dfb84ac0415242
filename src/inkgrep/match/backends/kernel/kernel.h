/* Runs weighted automata over UTF-8 text. Knows nothing of OCR, and nothing of Python outside python_*.c.
 *
 *   text.c    gives every byte a symbol, and every symbol one of 32 groups
 *   vector.h  the sieve: 8-bit costs over groups, rounded down, so it admits too much and never too little
 *   exact.c   true costs, backwards from each end that the sieve admits
 *   recall.c  spares the exact pass the words that it has met before
 *   choose.c  the choice among overlapping matches
 *   dismiss.c leaves out the matches that the caller has already turned down
 *   scan.c    all these in a row
 *
 * plain.py gives the same results in Python, and is the easier one to read.
 */
#ifndef INKGREP_KERNEL_H
#define INKGREP_KERNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* These stand in the Python modules too, which explain them. */
enum { NEVER = 1 << 28, INSIDE_WORD = 500, LONGEST_MATCH = 4096, LONGEST_CLUSTER = 8, GROUPS = 32, NEAR = 40 };
enum { WORD = 1, LETTER = 2, LOOSE = 4, NEWLINE = 8 };
enum { LINE_START = 1, LINE_END = 2, WORD_EDGE = 4, NO_WORD_EDGE = 8 };
enum { FILLER, SPACE, EXTRA_SPACE, LINE_BREAK, HYPHEN_BREAK, EXTRA_BREAK, FIXED_SYMBOLS };
enum { ORDINARY, MARK, BLANK, HYPHEN };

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
    int32_t *rows; /* for each symbol: flags, group, then its cost under each label */
    size_t symbols, labels;
    Cluster ascii[128];
    int32_t ascii_symbols[128];
    uint8_t ascii_groups[128];
    Cluster *seen; /* open hash table */
    size_t seen_count, seen_capacity;
    /* Completes a cluster whose bytes and size are set. It may add rows. */
    bool (*describe)(struct Alphabet *, Cluster *);
} Alphabet;

enum { ROW_FLAGS, ROW_GROUP, ROW_COSTS };

static inline const int32_t *symbol_row(const Alphabet *alphabet, int32_t symbol) {
    return alphabet->rows + (size_t)symbol * (ROW_COSTS + alphabet->labels);
}

/* The bits of Text.groups above the group. */
enum { LISTED = 0x20, INSIDE_CLUSTER = 0x40 };

typedef struct {
    const uint8_t *bytes;
    int32_t size;
    uint8_t *groups;  /* one for each byte, padded at both ends */
    int32_t *symbols; /* set only where the group is LISTED: most bytes are plain ASCII, and need no entry */
    uint64_t *tricky; /* one bit for each byte whose symbol the byte alone does not tell */
} Text;

static inline int32_t symbol_at(const Alphabet *alphabet, const Text *text, int32_t at) {
    return text->groups[at] & LISTED ? text->symbols[at] : alphabet->ascii_symbols[text->bytes[at] & 127];
}

bool settle_tricky_bytes(Alphabet *alphabet, Text *text);

/* ---- The sieve ---- */

/* Each lane reads its own stripe of text, after a run-up that lets a start from all zeros wear off. */
enum { STEPS = 128, RUN_UP = 12, STRIPE = STEPS - RUN_UP, MOST_LANES = 64, PADDING = MOST_LANES * STEPS };
/* Rows a multiple of 4 KB apart would make the processor take their loads and stores for the same place. */
enum { ROW_STRIDE = STEPS + 13 };
enum { START_ROW = 0, SATURATED = 255 };

typedef struct {
    int32_t row, table, skip; /* from this row: read a symbol at the table's cost, or read nothing at `skip` */
} Term;

typedef struct {
    int32_t row, loop, first_term, terms;
    int32_t first_check, checks;
} Stage;

typedef struct {
    int32_t pattern, limit;
} Check;

typedef struct {
    const uint8_t (*tables)[GROUPS]; /* table 0: the price of an edge between two symbols of these groups */
    const Stage *stages;
    const Term *terms;
    const Check *checks;
    size_t stage_count, rows;
    int is_narrow; /* only the first 16 groups occur */
} Sieve;

/* Each bit of `lanes` says that a match may end at lane * STRIPE + step from the tile's start. */
typedef struct {
    uint64_t lanes;
    int step;
} Ends;

typedef bool (*Admit)(void *context, int32_t pattern, const Ends *ends, int count);

typedef struct {
    const char *name;
    int lanes;
    bool (*supported)(void);
    void (*classify)(const uint8_t ascii_groups[128], Text *text);
    bool (*sift)(const Sieve *sieve, const uint8_t *groups, void *scratch, Admit admit, void *context);
} VectorPath;

static inline size_t sieve_scratch_size(const Sieve *sieve) {
    return (sieve->rows + 2) * ROW_STRIDE * MOST_LANES;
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

/* ---- The exact pass ---- */

typedef struct {
    int32_t source, cost;
    int32_t label; /* of an edge that reads nothing: its guard */
} Edge;

/* The edges into a state: those that read nothing, then those that read a symbol, each kind cheapest first. */
typedef struct {
    int32_t first_silent, first_reading, end;
} State;

typedef struct {
    int32_t start, accept, limit, reach, loose_start, loose_end, whole_words;
} Pattern;

typedef struct {
    int32_t start, end, pattern, cost;
    int32_t rank; /* twice the cost as the choice counts it, and one more for crossing a line */
} Match;

typedef struct {
    Match *items;
    size_t count, capacity;
} Matches;

typedef struct {
    int32_t *costs, *active; /* costs[state] is NEVER unless the state is active */
    int32_t count;
} Frontier;

typedef struct Outcome Outcome;

/* With this many patterns, more is remembered. */
enum { MANY_PATTERNS = 16 };

typedef struct {
    Alphabet alphabet;
    const VectorPath *path;
    Sieve sieve;
    const Pattern *patterns;
    const State *states;
    const Edge *edges;
    size_t pattern_count, state_count;

    Text text;
    size_t capacity;
    void *text_memory, *sieve_memory;
    Frontier frontiers[2];
    int32_t *waiting;
    bool *is_waiting;
    int32_t symbols_read; /* by the latest best_match */
    Outcome *outcomes;
    size_t outcome_slots;
    uint8_t *taken;
    Matches *candidates; /* for each pattern, the best match at each end */
    Matches hits;
    uint64_t *dismissed;
} Scanner;

/* The flags on either side of the text: it starts and ends as a line does. */
enum { OUTSIDE = NEWLINE };

static inline int32_t symbol_before(const Scanner *scanner, int32_t *at) {
    int32_t symbol = FILLER;
    while (*at > 0 && (symbol = symbol_at(&scanner->alphabet, &scanner->text, --*at)) == FILLER) {}
    return symbol;
}

static inline int32_t flags_of(const Scanner *scanner, int32_t symbol) {
    return symbol == FILLER ? OUTSIDE : symbol_row(&scanner->alphabet, symbol)[ROW_FLAGS];
}

static inline uint64_t mixed(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15u;
    return hash ^ hash >> 29;
}

bool append_match(Matches *matches, Match match);
bool best_match(Scanner *scanner, int32_t pattern, int32_t earliest, int32_t end, Match *best);
bool prepare_outcomes(Scanner *scanner);
bool recalled_match(Scanner *scanner, int32_t pattern, int32_t end, Match *best);
bool choose_hits(Scanner *scanner, Matches *candidates);
bool prepare_dismissals(Scanner *scanner);
void dismiss(Scanner *scanner, const uint8_t *bytes, int32_t size, Match match);
void drop_dismissed(Scanner *scanner);

/* These return false when memory runs out or `describe` fails. */
bool scanner_prepare(Scanner *scanner);
bool scanner_run(Scanner *scanner, const uint8_t *bytes, int32_t size);
void scanner_release(Scanner *scanner);

#endif
