/* The features of one reading, in the order and under the names of native/plain/judge.py. */
#include <math.h>
#include <string.h>

#include "../scan/scan.h"
#include "score.h"

enum { SHARP_S = 0xDF, LONGEST = 3 * MOST_LETTERS };

static inline int least(int a, int b) { return a < b ? a : b; }
static inline int most(int a, int b) { return a > b ? a : b; }
static inline int within(int value, int low, int high) { return most(least(value, high), low); }
static inline bool is_letter(uint32_t kind) { return is_in_word(kind) || kind == WIDE_LETTER; }
static inline int weight(int frequency, int cost) { return rarity(frequency) + cost; }

/* ---- Runs of letters ---- */

static int count_kind(Letters word, uint32_t kind) {
    int count = 0;
    for (int i = 0; i < word.size; i++) count += word.at[i].kind == kind;
    return count;
}

static int shared_start(Letters first, Letters second) {
    int count = 0;
    while (count < first.size && count < second.size && first.at[count].small == second.at[count].small) count++;
    return count;
}

static bool is_same(Letters first, Letters second) {
    return first.size == second.size && shared_start(first, second) == first.size;
}

static bool contains(Letters word, Letters part) {
    for (int at = 0; at + part.size <= word.size; at++)
        if (shared_start(cut(word, at, word.size), part) == part.size) return true;
    return false;
}

static Letters joined(Letter *room, Letters first, Letters second, Letters third) {
    int size = 0;
    const Letters pieces[] = {first, second, third};
    for (int piece = 0; piece < 3; piece++)
        for (int i = 0; i < pieces[piece].size; i++) room[size++] = pieces[piece].at[i];
    return (Letters){room, size};
}

static Letters only_letters(Letter *room, Letters word) {
    int size = 0;
    for (int i = 0; i < word.size; i++) room[size] = word.at[i], size += is_letter(word.at[i].kind);
    return (Letters){room, size};
}

/* Takes the next run of letters and digits off the text. It is empty where there are no more. */
static Letters next_part(Letters *text) {
    int start = 0, end;
    while (start < text->size && !is_letter(text->at[start].kind)) start++;
    for (end = start; end < text->size && is_letter(text->at[end].kind);) end++;
    const Letters part = cut(*text, start, end);
    *text = cut(*text, end, text->size);
    return part;
}

Side side_of(Letters letters, bool is_before) {
    Letters runs[3];
    for (int run = 0, at = 0, size = letters.size; run < 3; run++) {
        const int from = at;
        while (at < size && is_in_word(letters.at[is_before ? size - 1 - at : at].kind) == (run != 1)) at++;
        const int to = least(at, from + MOST_LETTERS);
        runs[run] = is_before ? cut(letters, size - to, size - from) : cut(letters, from, to);
    }
    return (Side){letters, runs[0], runs[1], runs[2]};
}

void join_reading(Reading *reading) {
    reading->whole = joined(reading->room[0], reading->before, reading->read, reading->after);
    reading->host = joined(reading->room[1], reading->before, reading->printed, reading->after);
}

static int length_of(Letters word) { return word.size + count_kind(word, WIDE_LETTER); }

static double scale_of(const Reading *reading) {
    return (double)FULL_LENGTH / most(length_of(reading->printed), FULL_LENGTH) / 1000;
}

/* ---- The same words are asked about again and again, and a walk of a trie or a table takes long ---- */

enum { FREQUENCY_OF = 1, SURCHARGE_OF };

static uint64_t question_on(uint64_t question, Letters word) {
    for (int i = 0; i < word.size; i++) question = mixed(question, (uint64_t)word.at[i].cased << 8 | word.at[i].kind);
    return mixed(question, UINT64_MAX);
}

/* The low bits of a question choose its slot, and there they hold the answer. */
static bool recall(const Language *language, uint64_t question, int *answer) {
    const uint64_t slot = language->answers[question % ANSWERS];
    *answer = (int16_t)slot;
    return slot >> 16 == question >> 16;
}

static int remember(const Language *language, uint64_t question, int answer) {
    language->answers[question % ANSWERS] = question >> 16 << 16 | (uint16_t)answer;
    return answer;
}

/* ---- What the word list says ---- */

typedef struct {
    uint32_t symbols[2 * LONGEST], bare[2 * LONGEST];
} SpellingRoom;

/* As the lists spell it, with ss for a sharp s. The word has at most LONGEST letters. */
static Spelling listed(SpellingRoom *room, Letters word) {
    size_t size = 0;
    for (const Letter *letter = word.at; letter < word.at + word.size; letter++) {
        const bool is_sharp = letter->small == SHARP_S;
        if (is_sharp) room->symbols[size] = room->bare[size] = 's', size++;
        room->symbols[size] = is_sharp ? 's' : letter->small, room->bare[size++] = is_sharp ? 's' : letter->bare;
    }
    return (Spelling){room->symbols, room->bare, size};
}

static int in_trie(const Language *language, const Lexicon *lexicon, Letters word) {
    SpellingRoom room;
    int frequency;
    if (!lexicon || !word.size || word.size > LONGEST_WORD) return 0;
    const uint64_t question = question_on(mixed(FREQUENCY_OF, (uintptr_t)lexicon), word);
    if (recall(language, question, &frequency)) return frequency;
    const Spelling spelling = listed(&room, word);
    return remember(language, question, lexicon_frequency(lexicon, spelling.symbols, spelling.length));
}

static int frequency_of(const Language *language, Letters word) {
    if (first_kind(word) == DIGIT && count_kind(word, DIGIT) == word.size) return most(70 - 8 * word.size, 1);
    return most(in_trie(language, language->words, word), in_trie(language, language->own_words, word));
}

static double likeness_of(const Language *language, Letters word) {
    SpellingRoom room;
    const Spelling spelling = listed(&room, word);
    int context = 0, total = 0;
    for (size_t i = 0; i < spelling.length; i++) {
        int place = place_of(language->words, spelling.symbols[i]);
        if (place >= LETTERS - 2) place = place_of(language->words, spelling.bare[i]);
        context = context * LETTERS + (place < LETTERS - 2 ? place + 2 : 1);
        total += language->letter_table[context];
        context %= LETTERS * LETTERS;
    }
    return -(double)(total + language->letter_table[context * LETTERS]) / PARTS;
}

/* ---- The spelling ---- */

static int more(const Reading *reading, uint32_t kind) {
    return count_kind(reading->read, kind) - count_kind(reading->printed, kind);
}

static void of_the_words(const Reading *reading, const Language *language, Letters letters, Features *f) {
    const Letters before = reading->before, after = reading->after, whole = reading->whole;
    int parts = 0, rarest = HIGHEST_FREQUENCY, frequency = frequency_of(language, whole);
    for (Letters left = whole, part; (part = next_part(&left)).size; parts++)
        rarest = least(rarest, part.size == whole.size ? frequency : frequency_of(language, part));
    frequency = most(frequency, parts ? rarest : 0);
    f->pattern_frequency = frequency_of(language, reading->printed);
    f->pattern_as_name = in_trie(language, language->names, reading->printed);
    f->frequency = frequency, f->is_listed = frequency > 0;
    f->as_name = in_trie(language, language->names, whole);
    f->joined_frequency = parts > 1 ? frequency_of(language, letters) : 0;
    f->rest_before = least(before.size, 6), f->rest_after = least(after.size, 6);
    f->rests = (before.size > 0) + (after.size > 0);
    rarest = f->rests ? HIGHEST_FREQUENCY : 0;
    if (before.size) rarest = least(rarest, before.size > 1 ? frequency_of(language, before) : 0);
    if (after.size) rarest = least(rarest, after.size > 1 ? frequency_of(language, after) : 0);
    f->rest_frequency = rarest;
    f->host_frequency = f->rests ? frequency_of(language, reading->host) : 0;
}

static void of_the_case(const Reading *reading, Features *f) {
    const Letters before = reading->before, whole = reading->whole;
    f->capital_after_rest = before.size && before.at[before.size - 1].kind == SMALL && first_kind(reading->read) == CAPITAL;
    f->pattern_capital = first_kind(reading->printed) == CAPITAL;
    f->capital = first_kind(whole) == CAPITAL;
    f->capital_lost = f->pattern_capital && first_kind(reading->read) == SMALL;
    f->mixed_case = false;
    for (int i = 1; i < whole.size; i++) {
        const uint32_t last = whole.at[i - 1].kind, kind = whole.at[i].kind;
        const bool after_capitals = i > 1 && whole.at[i - 2].kind == CAPITAL && last == CAPITAL;
        if ((last == SMALL && kind == CAPITAL) || (after_capitals && kind == SMALL)) f->mixed_case = true;
    }
    f->all_capitals = count_kind(whole, CAPITAL) > 1 + count_kind(whole, SMALL);
}

void of_the_spelling(const Reading *reading, const Language *language, Features *f) {
    Letter rooms[2][LONGEST + 1];
    const Letters printed = reading->printed, read = reading->read;
    const Letters letters = only_letters(rooms[0], reading->whole), own = only_letters(rooms[1], reading->host);
    const int length = length_of(printed), start = shared_start(printed, read);
    f->cost = reading->cost * scale_of(reading);
    f->cost_a_letter = reading->cost / 1000.0 / most(length, 1);
    f->length = least(length, FULL_LENGTH);
    f->is_number = count_kind(printed, DIGIT) > 0;
    f->is_foreign = false;
    for (int i = 0; i < printed.size; i++)
        if (printed.at[i].small >= 0x80) f->is_foreign = true;
    of_the_words(reading, language, letters, f);
    of_the_case(reading, f);

    int end = 0;
    while (end < least(least(printed.size, read.size), 4) &&
           printed.at[printed.size - 1 - end].small == read.at[read.size - 1 - end].small)
        end++;
    f->longer = within(read.size - printed.size, 0, 4), f->shorter = within(printed.size - read.size, 0, 4);
    f->same_start = least(start, 4), f->same_end = end;
    f->other_ending = most(4 - (printed.size - start), 0);
    f->lost_s = start == read.size && printed.size == start + 1 && printed.at[start].small == 's';
    f->same_letters = is_same(letters, own);
    f->same_bare = letters.size == own.size;
    for (int i = 0; i < letters.size && f->same_bare; i++) f->same_bare = letters.at[i].bare == own.at[i].bare;
    f->spaces = within(more(reading, BLANK_SPACE) + more(reading, LINE_FEED), -3, 3);
    f->line_ends = count_kind(read, LINE_FEED) > 0;
    f->marks = within(more(reading, DASH) + more(reading, STOP) + more(reading, JUNK), -3, 3);
    f->digits = within(more(reading, DIGIT), -3, 3);
    const double likeness = likeness_of(language, letters);
    f->likeness = likeness / (letters.size + 1);
    f->likeness_gain = fmax(fmin(likeness - likeness_of(language, own), 20), -30);
}

static int count_odd(Letters word) {
    int count = 0;
    for (const Letter *each = word.at; each < word.at + word.size; each++)
        count += each->small != each->bare || each->small == SHARP_S || each->kind == ATTACHED || !is_letter(each->kind);
    return count;
}

bool may_be_respelt(const Reading *reading, int accent) {
    const int odd = count_odd(reading->printed) + count_odd(reading->read);
    return reading->cost <= (int64_t)accent * most(odd, 1) || is_same(reading->printed, reading->read);
}

/* ---- Rivals ---- */

static int expected_frequency(const Features *f) {
    return most(most((int)f->pattern_frequency, (int)f->host_frequency), EXPECTED);
}

bool find_rivals(const Reading *reading, const Language *language, const Features *f, Rival *rival, Rival *name,
                 int *bound) {
    SpellingRoom rooms[2];
    const Spelling read = listed(&rooms[0], reading->whole);
    Spelling barred = listed(&rooms[1], reading->printed);
    const int as_read = frequency_of(language, reading->whole);
    *bound = least(weight(expected_frequency(f), reading->cost) + RIVAL_MARGIN, HEAVIEST_RIVAL);
    if (as_read) *bound = least(*bound, weight(as_read, 0) + LITERAL_MARGIN);
    rival->length = name->length = 0;
    if (read.length > LONGEST_WORD) return true;
    if (barred.length > LONGEST_WORD) barred.length = 0; /* no word contains it */
    if (!remembered_nearest(language->word_memo, language->words, language->costs, read, barred, *bound, rival)) return false;
    if (language->own_words) {
        Rival own;
        const int lighter = rival->length ? weight(rival->frequency, rival->cost) : *bound;
        if (!lexicon_nearest(language->own_words, language->costs, read, barred, lighter, &own)) return false;
        if (own.length) *rival = own;
    }
    return !(language->names && f->capital) ||
           remembered_nearest(language->name_memo, language->names, language->costs, read, barred, *bound, name);
}

/* The cost of a reading, where so many of the word's first letters were capitals. */
static int priced(const Costs *costs, Letters word, int capitals, Capital capital, Spelling read) {
    uint32_t symbols[LONGEST], bare[LONGEST];
    for (int i = 0; i < word.size; i++)
        symbols[i] = i < capitals ? capital(word.at[i].small) : word.at[i].small, bare[i] = word.at[i].bare;
    return (int)costs_between(costs, (Spelling){symbols, bare, (size_t)word.size}, read);
}

static int surcharge(const Language *language, Letters word, Letters read, bool is_name, Capital capital) {
    uint32_t cased[LONGEST], small[LONGEST], bare[LONGEST];
    if (!language->channel) return 0;
    const uint64_t question = question_on(question_on(mixed(SURCHARGE_OF, is_name), word), read);
    int known;
    if (recall(language, question, &known)) return known;
    for (int i = 0; i < read.size; i++) cased[i] = read.at[i].cased, small[i] = read.at[i].small, bare[i] = read.at[i].bare;
    const Spelling as_cased = {cased, bare, (size_t)read.size}, as_small = {small, bare, (size_t)read.size};
    const int capitals = count_kind(read, CAPITAL);
    int fine = priced(language->channel, word, 0, capital, as_cased) + 250 * is_name;
    if (is_name || capitals) fine = least(fine, priced(language->channel, word, 1, capital, as_cased) + 150 * !is_name);
    if (capitals > (first_kind(read) == CAPITAL))
        fine = least(fine, priced(language->channel, word, word.size, capital, as_cased) + 300);
    return remember(language, question, within(fine - priced(language->baseline, word, 0, capital, as_small), -1500, 1500));
}

static int halves_frequency(const Reading *reading, const Language *language) {
    const Letters whole = reading->whole;
    int best = 0;
    for (int at = 2; at < whole.size - 1 && whole.size <= LONGEST_WORD; at++) {
        const Letters first = cut(whole, 0, at), second = cut(whole, at, whole.size);
        const int frequency = in_trie(language, language->words, first);
        if (frequency > best && !is_same(first, reading->printed) && !is_same(second, reading->printed))
            best = most(best, least(frequency, in_trie(language, language->words, second)));
    }
    return best;
}

void of_the_rivals(const Reading *reading, const Language *language, const Rival found[2], const Letters spelt[2],
                   int bound, Capital capital, Features *f) {
    const Rival *rival = &found[0], *name = &found[1];
    const Letters whole = reading->whole;
    const double scale = scale_of(reading);
    const int fine_cost = reading->cost + surcharge(language, reading->printed, reading->read, f->pattern_capital, capital);
    const int ours = weight(expected_frequency(f), fine_cost);
    f->has_word_list = language->has_word_list, f->is_english = language->pairs.size > 0;
    f->fine_cost = fine_cost * scale;
    f->halves_frequency = halves_frequency(reading, language);
    f->margin = f->name_margin = (bound - ours) * scale;
    if (rival->length) {
        const int cost = rival->cost + surcharge(language, spelt[0], whole, false, capital);
        f->has_rival = 1, f->rival_frequency = rival->frequency, f->rival_cost = cost / 1000.0;
        f->rival_same_start = whole.size && rival->symbols[0] == whole.at[0].small;
        f->margin = (weight(rival->frequency, cost) - ours) * scale;
    }
    if (name->length) {
        const int theirs = weight(name->frequency, name->cost + surcharge(language, spelt[1], whole, true, capital));
        f->has_name = 1, f->name_margin = (theirs - ours) * scale;
    }
}

/* ---- Neighbours ---- */

static void of_one_side(const Reading *reading, const Language *language, Side side, bool is_before, Features *f) {
    Letter room[LONGEST + MOST_LETTERS];
    const Letters gap = side.gap, neighbour = side.neighbour, none = {0};
    f->junk_beside += count_kind(gap, JUNK) > 0;
    *(is_before ? &f->starts_line : &f->ends_line) = count_kind(gap, LINE_FEED) > 0;
    *(is_before ? &f->unknown_before : &f->unknown_after) = neighbour.size && !frequency_of(language, neighbour);
    if (!neighbour.size || gap.size > 2) return;
    f->word_close_by += !count_kind(gap, BLANK_SPACE) && !count_kind(gap, LINE_FEED);
    *(is_before ? &f->hyphen_before : &f->hyphen_after) = first_kind(gap) == DASH;
    const Letters both = joined(room, is_before ? neighbour : none, reading->whole, is_before ? none : neighbour);
    if (!contains(both, reading->printed))
        *(is_before ? &f->fragment_before : &f->fragment_after) = in_trie(language, language->words, both);
}

typedef struct {
    double before, after, count, usual_case;
} Fit;

static Fit fit_of(Pairs pairs, const Token *left, const Token *right, Letters word, bool is_name, const Features *f) {
    Token own;
    Fit fit = {0};
    if (!word.size) return fit;
    token_of_word(pairs, word, &own);
    fit.count = log1p(own.count);
    if (f->inside_sentence || !f->capital) fit.usual_case = case_chance(pairs, &own, f->capital);
    token_or_class(pairs, word.at[0].small - '0' < 10, f->capital || is_name, &own);
    const double all_tokens = pair_count(pairs, (const uint8_t *)ALL_TOKENS, strlen(ALL_TOKENS));
    fit.before = affinity(pairs, left, &own, all_tokens), fit.after = affinity(pairs, &own, right, all_tokens);
    return fit;
}

void of_the_neighbours(const Reading *reading, const Language *language, Side before, Side after, Letters rival,
                       Features *f) {
    int words = 0, unknown = 0;
    for (int side = 0; side < 2; side++)
        for (Letters left = side ? after.all : before.all, part; (part = next_part(&left)).size;)
            if (part.size >= 4) words++, unknown += !frequency_of(language, part);
    f->unknown_share = log((1.0 + unknown) / (5 + words));
    f->inside_sentence = before.gap.size == 1 && before.gap.at[0].small == ' ' && first_kind(before.neighbour) == SMALL;
    of_one_side(reading, language, before, true, f);
    of_one_side(reading, language, after, false, f);

    const Pairs pairs = language->pairs;
    if (!pairs.size) return;
    Token left, right;
    token_beside(pairs, before, before.neighbour, &left);
    token_beside(pairs, after, reading->whole, &right);
    Fit fit = fit_of(pairs, &left, &right, reading->printed, f->pattern_capital, f);
    f->pattern_fit_before = fit.before, f->pattern_fit_after = fit.after;
    f->pattern_count = fit.count, f->pattern_case = fit.usual_case;
    fit = fit_of(pairs, &left, &right, f->is_listed ? reading->whole : (Letters){0}, false, f);
    f->whole_fit = fit.before + fit.after, f->whole_count = fit.count, f->whole_case = fit.usual_case;
    fit = fit_of(pairs, &left, &right, rival, false, f);
    f->rival_fit = fit.before + fit.after, f->rival_count = fit.count, f->rival_case = fit.usual_case;
}
