/* Building the trie, looking a word up, and counting its runs of letters. */
#include "lexicon.h"

#include <math.h>
#include <stdlib.h>

bool lexicon_index_alphabet(Lexicon *lexicon) {
    const Spelling alphabet = lexicon->alphabet;
    for (size_t i = 0; i < alphabet.length; i++)
        if (alphabet.symbols[i] > lexicon->highest) lexicon->highest = alphabet.symbols[i];
    if (!(lexicon->places = calloc(lexicon->highest + 1, sizeof *lexicon->places))) return false;
    for (size_t i = 0; i < alphabet.length; i++) lexicon->places[alphabet.symbols[i]] = (uint16_t)(i + 1);
    return true;
}

typedef struct {
    uint16_t word[LONGEST_WORD];
    size_t length;
    size_t shared; /* with the word before */
    uint8_t frequency;
} Entry;

/* Moves on to the next word. Symbols outside the alphabet, or past the longest word, are left out. */
static inline bool read_entry(const Lexicon *lexicon, Entries *entries, Entry *entry) {
    if (!entries->size || !entries->count) return false;
    const uint32_t *at = entries->text, *end = at + entries->size;
    size_t length = *at < entry->length ? *at : entry->length, shared = length;
    for (at++; at < end && *at > LONGEST_WORD; at++) {
        uint16_t symbol = place_of(lexicon, *at);
        if (symbol == NO_SYMBOL || length == LONGEST_WORD) continue;
        shared += shared == length && length < entry->length && entry->word[length] == symbol;
        entry->word[length++] = symbol;
    }
    entry->length = length, entry->shared = shared;
    entry->frequency = *entries->frequencies < HIGHEST_FREQUENCY ? *entries->frequencies : HIGHEST_FREQUENCY;
    *entries = (Entries){at, (size_t)(end - at), entries->frequencies + 1, entries->count - 1};
    return true;
}

size_t lexicon_count_nodes(const Lexicon *lexicon, Entries entries, uint32_t levels[LONGEST_WORD + 2]) {
    uint32_t sizes[LONGEST_WORD + 2] = {1}, count = 0;
    for (Entry entry = {0}; read_entry(lexicon, &entries, &entry);)
        for (size_t depth = entry.shared + 1; depth <= entry.length; depth++) sizes[depth]++;
    for (size_t depth = 0; depth <= LONGEST_WORD + 1; count += sizes[depth++]) levels[depth] = count;
    return (size_t)count + 1; /* one more, to end the children of the last */
}

void lexicon_fill_nodes(const Lexicon *lexicon, Entries entries, uint32_t next[LONGEST_WORD + 2], Node *nodes) {
    const uint32_t count = next[LONGEST_WORD + 1];
    nodes[next[0]++] = (Node){.first_child = 1};
    nodes[count] = (Node){.first_child = count};
    for (Entry entry = {0}; read_entry(lexicon, &entries, &entry);) {
        for (size_t depth = entry.shared + 1; depth <= entry.length; depth++)
            nodes[next[depth]++] = (Node){.first_child = next[depth + 1], .symbol = entry.word[depth - 1]};
        if (entry.length) nodes[next[entry.length] - 1].frequency = entry.frequency;
        for (size_t depth = entry.length; depth && nodes[next[depth] - 1].best_below < entry.frequency; depth--)
            nodes[next[depth] - 1].best_below = entry.frequency;
    }
}

int lexicon_frequency(const Lexicon *lexicon, const uint32_t *word, size_t length) {
    const Node *node = lexicon->nodes;
    for (size_t i = 0; i < length; i++) {
        const uint16_t symbol = place_of(lexicon, word[i]);
        const Node *end = lexicon->nodes + node[1].first_child;
        for (node = lexicon->nodes + node->first_child; node < end && node->symbol != symbol; node++) {}
        if (node == end) return 0;
    }
    return node->frequency;
}

enum { PAIRS = LETTERS * LETTERS };

/* Counts the trigrams under a node, which `context` leads to, and returns how many words there are. */
static uint32_t count_trigrams(const Node *nodes, const Node *node, const uint8_t *letters, size_t context,
                               uint32_t (*counts)[LETTERS]) {
    uint32_t words = node->frequency > 0;
    counts[context][0] += words;
    for (const Node *child = nodes + node->first_child; child < nodes + node[1].first_child; child++) {
        const uint8_t letter = letters[child->symbol] % LETTERS;
        const uint32_t below = count_trigrams(nodes, child, letters, context % LETTERS * LETTERS + letter, counts);
        counts[context][letter] += below, words += below;
    }
    return words;
}

/* Witten and Bell: the more kinds of letter follow a context, the more the shorter context counts. */
static void smooth(const uint32_t *seen, const double *shorter, double *chances) {
    double total = 0, kinds = 0;
    for (size_t i = 0; i < LETTERS; i++) total += seen[i], kinds += seen[i] > 0;
    for (size_t i = 0; i < LETTERS; i++)
        chances[i] = kinds ? (seen[i] + kinds * shorter[i]) / (total + kinds) : shorter[i];
}

bool lexicon_letter_table(const Lexicon *lexicon, const uint8_t *letters, uint8_t table[LETTERS * LETTERS * LETTERS]) {
    uint32_t(*trigrams)[LETTERS] = calloc(PAIRS, sizeof *trigrams), bigrams[LETTERS][LETTERS] = {{0}};
    uint32_t unigrams[LETTERS] = {0};
    if (!trigrams) return false;
    count_trigrams(lexicon->nodes, lexicon->nodes, letters, 0, trigrams);
    for (size_t context = 0; context < PAIRS; context++)
        for (size_t i = 0; i < LETTERS; i++)
            bigrams[context % LETTERS][i] += trigrams[context][i], unigrams[i] += trigrams[context][i];

    double even[LETTERS], alone[LETTERS], after_one[LETTERS][LETTERS], after_two[LETTERS];
    for (size_t i = 0; i < LETTERS; i++) even[i] = 1.0 / LETTERS;
    smooth(unigrams, even, alone);
    for (size_t i = 0; i < LETTERS; i++) smooth(bigrams[i], alone, after_one[i]);
    for (size_t context = 0; context < PAIRS; context++) {
        smooth(trigrams[context], after_one[context % LETTERS], after_two);
        for (size_t i = 0; i < LETTERS; i++) *table++ = (uint8_t)fmin(rint(-PARTS * log(after_two[i])), 255);
    }
    free(trigrams);
    return true;
}
