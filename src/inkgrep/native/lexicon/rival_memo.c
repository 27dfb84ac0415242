/* Remembers each search for a rival, in a table of fixed size that forked workers share without a lock.
 *
 * A slot holds no question, only a checksum of the question with its answer. So one test finds both the answer to
 * another question and one that two workers wrote at once. */
#include "../scan/scan.h"
#include "lexicon.h"

typedef struct {
    uint64_t checksum;
    int16_t least; /* the rival's weight or, if there is none, a weight that no word is under */
    uint8_t frequency, length;
    uint16_t places[26];
} Slot;

static uint64_t hash_of(uint64_t hash, Spelling text) {
    for (size_t i = 0; i < text.length; i++) hash = mixed(hash, text.symbols[i] + 1);
    return mixed(hash, UINT64_MAX);
}

static uint64_t checksum_of(uint64_t question, const Slot *slot) {
    uint64_t words[sizeof *slot / sizeof(uint64_t)];
    memcpy(words, slot, sizeof words);
    for (size_t i = 1; i < sizeof words / sizeof *words; i++) question = mixed(question, words[i]);
    return question | 1;
}

static void *place_for(RivalMemo memo, uint64_t question) {
    return memo.bytes + question % (memo.size / sizeof(Slot)) * sizeof(Slot);
}

static bool contains(const Rival *rival, Spelling part) {
    for (size_t at = 0; part.length && at + part.length <= rival->length; at++)
        if (!memcmp(rival->symbols + at, part.symbols, part.length * sizeof *part.symbols)) return true;
    return false;
}

/* Whether the answer to this question also settles a search with this bar and bound. */
static bool recall(RivalMemo memo, const Lexicon *lexicon, uint64_t question, Spelling barred, int bound, Rival *rival) {
    Slot slot;
    memcpy(&slot, place_for(memo, question), sizeof slot);
    if (slot.checksum != checksum_of(question, &slot)) return false;
    *rival = (Rival){0};
    if (slot.least >= bound) return true;
    rival->frequency = slot.frequency, rival->cost = slot.least - rarity(slot.frequency);
    for (; rival->length < slot.length; rival->length++)
        rival->symbols[rival->length] = lexicon->alphabet.symbols[slot.places[rival->length]];
    return rival->length && !contains(rival, barred);
}

static void remember(RivalMemo memo, const Lexicon *lexicon, uint64_t question, int bound, const Rival *rival) {
    Slot slot = {.least = (int16_t)(rival->length ? rival->cost + rarity(rival->frequency) : bound),
                 .frequency = (uint8_t)rival->frequency, .length = (uint8_t)rival->length};
    if (rival->length > sizeof slot.places / sizeof *slot.places) return;
    for (size_t i = 0; i < rival->length; i++) slot.places[i] = place_of(lexicon, rival->symbols[i]);
    slot.checksum = checksum_of(question, &slot);
    memcpy(place_for(memo, question), &slot, sizeof slot);
}

bool remembered_nearest(RivalMemo memo, const Lexicon *lexicon, const Costs *costs, Spelling read, Spelling barred,
                        int bound, Rival *rival) {
    if (memo.size < sizeof(Slot)) return lexicon_nearest(lexicon, costs, read, barred, bound, rival);
    if (bound > DEAREST) bound = DEAREST;
    /* The best of all words is seldom barred, so it serves most patterns that meet this reading. */
    const uint64_t of_all = hash_of(0, read), question = barred.length ? hash_of(of_all, barred) : of_all;
    if (recall(memo, lexicon, of_all, barred, bound, rival) || recall(memo, lexicon, question, barred, bound, rival))
        return true;
    if (!lexicon_nearest(lexicon, costs, read, barred, bound, rival)) return false;
    remember(memo, lexicon, question, bound, rival);
    return true;
}
