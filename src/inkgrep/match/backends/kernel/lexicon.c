/* Building the trie, and looking a word up. */
#include "lexicon.h"

#include <stdlib.h>

typedef struct {
    const uint8_t *word;
    size_t length;
    size_t shared; /* with the word before */
    int frequency;
} Entry;

/* Moves on to the next word that is short enough. */
static bool read_entry(const uint8_t **at, const uint8_t *end, Entry *entry) {
    while (*at < end) {
        const uint8_t *word = *at, *next = word;
        while (next < end && *next != '\t') next++;
        size_t length = (size_t)(next - word), shared = 0;
        int frequency = 0;
        for (next += next < end; next < end && *next != '\n'; next++)
            if ((frequency = 10 * frequency + (*next & 15)) > HIGHEST_FREQUENCY) frequency = HIGHEST_FREQUENCY;
        *at = next + (next < end);
        if (!length || length > LONGEST_WORD) continue;
        while (shared < entry->length && shared < length && entry->word[shared] == word[shared]) shared++;
        *entry = (Entry){word, length, shared, frequency};
        return true;
    }
    return false;
}

bool lexicon_build(Lexicon *lexicon, const uint8_t *lines, size_t size) {
    uint32_t next[LONGEST_WORD + 2] = {1}, count = 0;
    Entry entry = {0};
    for (const uint8_t *at = lines; read_entry(&at, lines + size, &entry);)
        for (size_t depth = entry.shared + 1; depth <= entry.length; depth++) next[depth]++;
    for (size_t depth = 0; depth <= LONGEST_WORD + 1; depth++) {
        count += next[depth];
        next[depth] = count - next[depth];
    }
    Node *nodes = lexicon->nodes = malloc(count * sizeof(Node));
    if (!nodes) return false;
    nodes[next[0]++] = (Node){.first_child = 1};

    bool used[SYMBOLS] = {false};
    entry = (Entry){0};
    for (const uint8_t *at = lines; read_entry(&at, lines + size, &entry);) {
        for (size_t depth = entry.shared + 1; depth <= entry.length; depth++) {
            nodes[next[depth - 1] - 1].children++;
            nodes[next[depth]++] = (Node){.first_child = next[depth + 1], .symbol = entry.word[depth - 1]};
            used[entry.word[depth - 1]] = true;
        }
        nodes[next[entry.length] - 1].frequency = (uint8_t)entry.frequency;
        for (size_t depth = entry.length; depth && nodes[next[depth] - 1].best_below < entry.frequency; depth--)
            nodes[next[depth] - 1].best_below = (uint8_t)entry.frequency;
    }
    for (int symbol = 0; symbol < SYMBOLS; symbol++)
        if (used[symbol]) lexicon->alphabet[lexicon->alphabet_size++] = (uint8_t)symbol;
    return true;
}

int lexicon_frequency(const Lexicon *lexicon, const uint8_t *word, size_t size) {
    const Node *node = lexicon->nodes;
    for (size_t i = 0; i < size; i++) {
        const Node *end = lexicon->nodes + node->first_child + node->children;
        for (node = lexicon->nodes + node->first_child; node < end && node->symbol < word[i]; node++) {}
        if (node == end || node->symbol != word[i]) return 0;
    }
    return node->frequency;
}
