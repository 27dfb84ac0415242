/* Finds the asides of a text, and cuts them out. native/plain/asides.py has the rules as regular expressions.
 *
 * Every text passes through here, and most have few asides. So vector.h marks the bytes at which one could
 * begin, and only those are looked at. */
#include "asides.h"
#include "surroundings.h"

typedef const uint8_t *At;

typedef struct {
    At first, last; /* the text's ends */
    At done;        /* what stands before this has been copied or cut */
    At headed;      /* the end of the last line that looked like a head, but followed one */
    int64_t reach;
    bool for_words, keeps_heads, failed;
    RunningText *running;
} Cutter;

static bool is_digit(uint8_t byte) { return (uint8_t)(byte - '0') < 10; }
static bool is_small(uint8_t byte) { return (uint8_t)(byte - 'a') < 26; }
static bool is_alpha(uint8_t byte) { return is_small(byte | 0x20); }
static bool is_alnum(uint8_t byte) { return is_alpha(byte) || is_digit(byte); }
static bool is_space(uint8_t byte) { return byte == ' ' || byte == '\t'; }
static bool ends_line(uint8_t byte) { return byte == '\n' || byte == '\f'; }
static bool is_roman(uint8_t byte) { return byte == 'i' || byte == 'v' || byte == 'x' || byte == 'l'; }
static bool is_other_script(uint8_t byte) { return byte >= 0xC6 && byte != 0xE2; }

static inline bool is_in(const char *set, uint8_t byte) {
    while (*set && (uint8_t)*set != byte) set++;
    return *set;
}

/* ---- Cutting ---- */

static void cut(Cutter *c, At start, At end, int kind, char stand_in) {
    RunningText *running = c->running;
    Cuts *cuts = &running->cuts;
    const size_t kept = (size_t)(start - c->done);
    if (c->failed || (c->failed = !(MAKE_ROOM(&running->text, kept + 1) && MAKE_ROOM(cuts, 1)))) return;
    memcpy(running->text.items + running->text.count, c->done, kept);
    const int64_t at = (int64_t)(running->text.count += kept);
    if (cuts->count && !kept && cuts->items[cuts->count - 1].kind == kind && !stand_in)
        cuts->items[cuts->count - 1].end = end - c->first;
    else cuts->items[cuts->count++] = (Cut){at, at + !!stand_in, start - c->first, end - c->first, kind};
    if (stand_in) running->text.items[running->text.count++] = (uint8_t)stand_in;
    running->has_head |= kind == HEAD;
    c->done = end;
}

static At reached(const Cutter *c, At at, At stop) {
    const int step = stop > at ? 1 : -1;
    int64_t reach = c->reach;
    if ((stop - at) * step <= reach) return stop;
    for (int passed = 0; at != stop && ((reach > 0 && passed < WIDEST_REACH) || (*at & 0xC0) == 0x80); passed++) {
        reach -= at[step > 0 ? 0 : -1] > ' ';
        at += step;
    }
    return at;
}

/* Of the text up to the next aside, or else to the end, only what is near an aside is kept. */
static void cut_unread(Cutter *c, At following) {
    const At start = c->done > c->first ? reached(c, c->done, following) : c->first;
    const At end = following < c->last ? reached(c, following, start) : following;
    if (start < end) cut(c, start, end, UNREAD, '\n');
}

static bool is_within_word(const Cutter *c, At start, At end) {
    At last = start;
    while (last > c->done && last[-1] <= ' ') last--;
    if (*start == '_' || last == c->first) return *start == '_';
    const bool parts_word = last == start && (is_alnum(last[-1]) || last[-1] >= 0x80) && end < c->last && *end > ' ';
    return parts_word || last == c->done || ends_hyphen(last[-1]);
}

static At aside(Cutter *c, At start, At end, int kind, char stand_in) {
    if (c->for_words && !is_within_word(c, start, end)) return end;
    cut_unread(c, start);
    cut(c, start, end, kind, stand_in);
    return end;
}

/* ---- Pieces of a rule. Each gives the place after what it read, or NULL, and passes a NULL on. ---- */

static inline uint8_t peek(const Cutter *c, At at) { return at && at < c->last ? *at : '\n'; }

static inline At word(const Cutter *c, At at, const char *expected) {
    for (; at && *expected; at++)
        if (peek(c, at) != (uint8_t)*expected++) return NULL;
    return at;
}

static At optional(At before, At after) { return after ? after : before; }

static inline At run(const Cutter *c, At at, bool (*fits)(uint8_t), int least, int most) {
    int count = 0;
    while (at && count < most && fits(peek(c, at + count))) count++;
    return at && count >= least ? at + count : NULL;
}

/* Up to the first of a pair of brackets. A note is short, and has no letter. */
static At contents(const Cutter *c, At at, const char pair[2], bool is_note) {
    if (!at) return NULL;
    const At start = at;
    for (uint8_t byte; at - start < (is_note ? LONGEST_NOTE : LONGEST_MARKUP); at++)
        if (ends_line(byte = peek(c, at)) || byte == pair[0] || byte == pair[1] || (is_note && is_alpha(byte))) break;
    return is_note && at == start ? NULL : at;
}

static At link_target(const Cutter *c, At at) { return word(c, contents(c, word(c, at, "("), "()", false), ")"); }

/* ---- Within a line ---- */

static bool is_inline_tag(At name, At end) {
    char spaced[16] = " ";
    for (int i = 1; name < end; i++) spaced[i] = (char)(*name++ | 0x20), spaced[i + 1] = ' ';
    return strstr(" a b i u s em strong span sub sup del ins mark small font ", spaced);
}

static At html(const Cutter *c, At at, char *stand_in) {
    At end = word(c, contents(c, word(c, at, "<sup>"), "<>", true), "</sup>");
    if (!end) end = word(c, contents(c, word(c, at, "<page_number>"), "<>", true), "</page_number>");
    if (end || (end = word(c, contents(c, word(c, at, "<!--"), "<>", false), ">"))) return end;
    const At name = optional(at + 1, word(c, at, "</")), named = run(c, run(c, name, is_alpha, 1, 1), is_alnum, 0, 9);
    if (!named) return NULL;
    const At spaced = word(c, named, " ");
    end = optional(named, spaced);
    if (!(end = word(c, optional(end, word(c, end, "/")), ">"))) {
        end = word(c, contents(c, spaced, "<>", false), ">");
        if (!end || !memchr(named, '=', (size_t)(end - named))) return NULL;
    }
    if (!is_inline_tag(name, named)) *stand_in = '\n';
    return end;
}

static At marked_up(const Cutter *c, At at, char *stand_in) {
    const uint8_t before = at > c->first ? at[-1] : '\n', next = peek(c, at + 1), third = peek(c, at + 2);
    At end = NULL;
    switch (*at) {
    case '<': return html(c, at, stand_in);
    case '&': return (end = word(c, at, "&nbsp;")) ? (*stand_in = ' ', end) : NULL;
    case '!': return link_target(c, word(c, contents(c, word(c, at, "!["), "[]", false), "]"));
    case 0xC2: return is_in("\xB2\xB3\xB9\xA6", next) ? at + 2 : NULL;
    case 0xE2:
        return is_in(next == 0x81 ? "\xB0\xB4\xB5\xB6\xB7\xB8\xB9\xBD\xBE" : next == 0x80 ? "\xA0\xA1" : next == 0x88 ? "\xA3" : "",
                     third) ? at + 3 : NULL;
    case '\\':
        if ((end = word(c, run(c, at + 1, is_small, 1, 15), "{"))) return end;
        return next == '(' || next == ')' ? at + 2 : next > ' ' && next <= '~' && !is_alnum(next) ? at + 1 : NULL;
    case '$': return next == '{' || before == '}' || word(c, run(c, at + 1, is_alnum, 0, LONGEST_NOTE), "^") ? at + 1 : NULL;
    case '^':
        end = word(c, contents(c, word(c, at, "^{"), "{}", true), "}");
        if (!end && !run(c, at + 1, is_digit, 4, 4)) end = run(c, at + 1, is_digit, 1, 3);
        end = optional(end, word(c, end, "$"));
        break;
    case '[':
        if ((next | 0x20) == 'p') {
            end = optional(optional(at + 2, word(c, at + 2, "g")), word(c, at + 2, "age"));
            end = word(c, run(c, word(c, optional(end, word(c, end, ".")), " "), is_digit, 1, 4), "]");
            break;
        }
        end = word(c, run(c, at + 1 + (next == '^'), is_digit, 1, 3), "]");
        end = optional(end, link_target(c, end));
        break;
    case ']': end = link_target(c, at + 1); break;
    case '{': end = word(c, at, "{ }"); break;
    case '}': case '|': case '*': case '_': case '~': break;
    default: return NULL;
    }
    return end ? end : is_alnum(before) && is_alnum(next) ? NULL : at + 1;
}

/* Returns the place from which to look on. */
static At in_a_line(Cutter *c, At at) {
    char stand_in = 0;
    At end = word(c, at, "&amp;");
    if (end) return aside(c, at + 1, end, MARKUP, 0);
    if (*at == '[' && at > c->done && at[-1] == '!' && (end = marked_up(c, at - 1, &stand_in))) at--;
    else end = marked_up(c, at, &stand_in);
    return end ? aside(c, at, end, MARKUP, stand_in) : at + 1;
}

/* ---- Whole lines ---- */

static At ornaments(const Cutter *c, At at) {
    for (At next; at; at = next) {
        if (peek(c, at) != 0xE2) next = is_in("-[](){}.*_ \t", peek(c, at)) ? at + 1 : NULL;
        else next = optional(word(c, at, "\xE2\x80\x93"), word(c, at, "\xE2\x80\x94"));
        if (!next) break;
    }
    return at;
}

static At page_number(const Cutter *c, At at, bool set_apart) {
    at = ornaments(c, at);
    At end = set_apart && (peek(c, at) | 0x20) == 'p' ? run(c, word(c, at + 1, "age "), is_digit, 1, 4) : NULL;
    end = optional(end, run(c, word(c, end, " of "), is_digit, 1, 4));
    if (!end && set_apart) end = run(c, at, is_roman, 1, 7);
    end = ornaments(c, end ? end : run(c, at, is_digit, 0, 4));
    return ends_line(peek(c, end)) ? end : NULL;
}

static At head(const Cutter *c, At words, bool new_page, bool numbered) {
    bool is_prose = false, ends_small = false, has_small = false;
    At end = words, last = words;
    while (is_digit(peek(c, end)) || is_space(peek(c, end))) end++;
    if (is_small(peek(c, end))) return NULL;
    for (end = words; !ends_line(peek(c, end)); end++) {
        if (is_space(*end)) continue;
        if (end - words >= LONGEST_HEAD) return NULL;
        if (end > words && end[-1] == ' ') ends_small = is_small(*end), is_prose |= !!run(c, end, is_small, 4, 4);
        has_small |= is_small(*end) || is_other_script(*end);
        is_prose |= is_other_script(*(last = end));
    }
    const bool has_number = is_digit(*words) || is_digit(*last);
    const bool blank_follows =
        end < c->last && (*end == '\f' || ends_line(peek(c, run(c, end + 1, is_space, 0, INT32_MAX))));
    if (new_page) return blank_follows || has_number || !(is_prose || ends_small) ? end : NULL;
    return (numbered || has_number) && (blank_follows || !has_small) ? end : NULL;
}

/* From the start of a line that follows running text, to the first word of the next such line. */
static At between_lines(Cutter *c, At at, bool new_page) {
    bool headed = !new_page && c->headed && c->headed + 1 == at;
    for (bool set_apart = new_page, numbered = false; at < c->last; at++) {
        const At start = at, words = run(c, at, is_space, 0, INT32_MAX);
        if (ends_line(peek(c, at = words))) set_apart = true;
        else if ((at = page_number(c, words, set_apart))) aside(c, start, at, MARKUP, 0), set_apart = numbered = true;
        else if (set_apart && !c->keeps_heads && (at = head(c, words, new_page, numbered)) && !headed) {
            aside(c, start, at, HEAD, 0);
            set_apart = new_page = numbered = false, headed = true;
        } else {
            c->headed = at;
            at = run(c, words, is_digit, 0, 4);
            if (at > words && is_in(".:", peek(c, at))) at++;
            while ((*words == '>' || *words == '#') && peek(c, at) == *words) at++;
            return at > words && is_space(peek(c, at)) ? aside(c, words, at, MARKUP, 0) : words;
        }
        if (at == c->last) break;
        if (*at == '\f') set_apart = new_page = true, headed = false;
    }
    return c->last;
}

/* ---- The pass ---- */

/* Most suspects are lines that begin with a speck or a quotation mark. */
static inline bool may_begin_aside(const Cutter *c, At at) {
    const uint8_t next = peek(c, at + 1);
    return *at != '\n' || !(next == '"' || next == '\'' || next == ',' || next == ';' || next == ':' || next == '!');
}

enum { WORDS = 16, STRETCH = 64 * WORDS };

bool cut_asides(const VectorPath *path, const uint8_t *bytes, size_t size, int64_t reach, bool for_words,
                bool keeps_heads, RunningText *running) {
    Cutter c = {bytes, bytes + size, bytes, NULL, reach, for_words, keeps_heads, false, running};
    At at = between_lines(&c, bytes, false);
    for (size_t base = 0; base < size; base += STRETCH) {
        uint64_t marks[WORDS];
        if (size - base >= STRETCH) path->mark_suspects(bytes + base, WORDS, marks);
        else path->mark_suspects(memcpy((uint8_t[STRETCH]){0}, bytes + base, size - base), WORDS, marks);
        for (int i = 0; i < WORDS; i++) {
            for (uint64_t bits = marks[i]; bits; bits &= bits - 1) {
                const At here = bytes + base + 64 * i + lowest_bit(bits);
                if (here >= at && may_begin_aside(&c, here)) at = ends_line(*here) ? between_lines(&c, here + 1, *here == '\f') : in_a_line(&c, here);
            }
        }
    }
    if (!running->cuts.count) return !c.failed;
    cut_unread(&c, c.last);
    const size_t rest = (size_t)(c.last - c.done);
    if (c.failed || !MAKE_ROOM(&running->text, rest)) return false;
    memcpy(running->text.items + running->text.count, c.done, rest);
    running->text.count += rest;
    return true;
}
