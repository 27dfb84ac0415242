/* The features of a reading, and the network that weighs them. native/features.py names them, and
 * native/plain/judge.py defines them in Python. */
#ifndef INKGREP_SCORE_H
#define INKGREP_SCORE_H

#include "../lexicon/lexicon.h"

/* --- Text as the score reads it --- */

typedef struct {
    uint32_t cased, small, bare, kind;
} Letter;

typedef struct {
    const Letter *at;
    int size;
} Letters;

static inline Letters cut(Letters letters, int start, int end) { return (Letters){letters.at + start, end - start}; }
static inline uint32_t first_kind(Letters word) { return word.size ? word.at[0].kind : 0; }

static inline bool is_in_word(uint32_t kind) {
    return kind == SMALL || kind == CAPITAL || kind == DIGIT || kind == ATTACHED;
}

/* From a reading's edge outwards: the rest of its word, what parts that from the next word, and that one. */
typedef struct {
    Letters all, rest, gap, neighbour;
} Side;

/* --- pairs.c --- */

typedef struct {
    const uint32_t *entries;
    int64_t size;
} Pairs;

/* A key in UTF-8. An empty one says nothing. */
typedef struct {
    uint8_t bytes[4 * 3 * MOST_LETTERS];
    int size;
    uint32_t crc;
    double count;
} Token;

double pair_count(Pairs pairs, const uint8_t *key, size_t size);
void token_of_word(Pairs pairs, Letters word, Token *token);
/* A word too rare to have been counted becomes its class. */
void token_or_class(Pairs pairs, bool is_number, bool is_capital, Token *token);
/* The punctuation in a gap if that parts two words, or else the neighbour. */
void token_beside(Pairs pairs, Side side, Letters word_before, Token *token);
double affinity(Pairs pairs, const Token *first, const Token *second, double all_tokens);
double case_chance(Pairs pairs, const Token *word, bool is_capital);

/* --- features.c --- */

/* Small answers under the hashes of their questions. Zeros at first; a newer answer may push an older out. */
enum { ANSWERS = 1 << 15 };
typedef uint64_t Answers[ANSWERS];

typedef struct {
    const Lexicon *words, *own_words, *names; /* the last two may be NULL */
    const uint8_t *letter_table;
    bool has_word_list;
    Pairs pairs;
    const Costs *costs, *channel, *baseline;
    RivalMemo word_memo, name_memo;
    uint64_t *answers;
} Language;

/* `whole` is the reading with the rests of its word, and `host` the same were the pattern right. */
typedef struct {
    Letters printed, before, read, after, whole, host;
    int cost;
    Letter room[2][3 * MOST_LETTERS];
} Reading;

/* The capital of a letter in lower case. */
typedef uint32_t (*Capital)(uint32_t small);

Side side_of(Letters letters, bool is_before);
void join_reading(Reading *reading);
bool may_be_respelt(const Reading *reading, int accent);
void of_the_spelling(const Reading *reading, const Language *language, Features *features);
/* The best other word and the best other name. False where memory ran out. */
bool find_rivals(const Reading *reading, const Language *language, const Features *features, Rival *rival, Rival *name,
                 int *bound);
void of_the_rivals(const Reading *reading, const Language *language, const Rival found[2], const Letters spelt[2],
                   int bound, Capital capital, Features *features);
void of_the_neighbours(const Reading *reading, const Language *language, Side before, Side after, Letters rival,
                       Features *features);

/* --- network.c --- */

enum { MOST_LAYERS = 4, WIDEST_LAYER = 128 };

typedef struct {
    int layers, sizes[MOST_LAYERS + 1];
    const double *weights;
} Network;

double network_log_odds(const Network *network, const float *features);

#endif
