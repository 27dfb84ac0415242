/* Written by tools/make_kernel_constants.py. The modules named here explain the numbers. */
#ifndef INKGREP_CONSTANTS_H
#define INKGREP_CONSTANTS_H

/* symbols.py */
enum { LONGEST_CLUSTER = 8 };
/* match/automaton/compiler.py */
enum { INSIDE_WORD = 500, LONGEST_MATCH = 4096 };
/* match/automaton/glyphs.py */
enum { WORD = 1, LETTER = 2, LOOSE = 4, NEWLINE = 8, ALPHABETIC = 16 };
/* match/automaton/labels.py */
enum { NEVER = 268435456 };
/* match/automaton/spellings.py */
enum { LINE_START = 1, LINE_END = 2, WORD_EDGE = 4, NO_WORD_EDGE = 8 };
/* match/prefilter/classes.py */
enum { CLASSES = 32, FILLER = 0 };
/* match/prefilter/program.py */
enum { START_ROW = 0, LONGEST_RUN_UP = 256 };
/* match/prefilter/stages.py */
enum { SATURATED = 255 };
/* native/cuts.py */
enum { UNREAD = 0, MARKUP = 2, HEAD = 1, LONGEST_NOTE = 20, LONGEST_MARKUP = 300, LONGEST_HEAD = 120, WIDEST_REACH = 4096 };
/* native/edges.py */
enum { LOWER_CASE = 1, INSIDE_A_WORD = 2 };
/* native/rows.py */
enum { CERTAIN = 1000, FIRST = 0, ELSEWHERE = 2, CONTEXT = 1, OPENS = 2, UNENDED = 4 };
/* native/features.py */
enum { SMALL = 'a', CAPITAL = 'A', DIGIT = '0', ATTACHED = 'm', WIDE_LETTER = 'W', BLANK_SPACE = ' ', LINE_FEED = '\n', DASH = '-', STOP = '.', JUNK = '*', CLUSTER_LETTERS = 4, MOST_LETTERS = 48, FULL_LENGTH = 16, AROUND_BEFORE = 160, AROUND_AFTER = 100, CLOSE_BEFORE = 60, CLOSE_AFTER = 40, DECISIVE = 160, FAR_BEFORE = 400, FAR_AFTER = 120, EXPECTED = 40, RIVAL_MARGIN = 500, LITERAL_MARGIN = 200, HEAVIEST_RIVAL = 3600 };
/* native/limits.py */
enum { NEAR = 40, LONGEST_WORD = 31, HIGHEST_FREQUENCY = 80, MOST_SYMBOLS = 65534, DEAREST = 8000, LONGEST_RULE = 8, RARITY = 26, LETTERS = 40, PARTS = 16, LANGUAGES = 48, FEATURE_BITS = 15, MOST_AGAINST = 40, COUNT_BITS = 6, SMOOTHING = 2 };
/* match/backends/native.py */
enum { SPACE = 1, EXTRA_SPACE = 2, LINE_BREAK = 3, HYPHEN_BREAK = 4, EXTRA_BREAK = 5, GAP = 6 };
/* match/backends/native.py */
enum { ORDINARY = 0, MARK = 1, BLANK = 2, HYPHEN = 3, INVISIBLE = 4 };
/* native/features.py */
typedef struct { float cost_a_letter, is_foreign, is_listed, joined_frequency, same_end, lost_s, same_bare, rest_before, rest_after, rest_frequency, host_frequency, capital_after_rest, line_ends, digits, likeness, capital, mixed_case, all_capitals, cost, length, is_number, pattern_frequency, pattern_as_name, frequency, as_name, rests, longer, shorter, same_start, other_ending, same_letters, spaces, marks, likeness_gain, pattern_capital, capital_lost, has_word_list, is_english, fine_cost, margin, name_margin, unknown_share, halves_frequency, has_rival, rival_frequency, rival_cost, rival_same_start, has_name, pattern_fit_before, pattern_fit_after, pattern_case, pattern_count, whole_fit, whole_case, whole_count, rival_fit, rival_case, rival_count, inside_sentence, unknown_before, unknown_after, junk_beside, word_close_by, fragment_before, fragment_after, hyphen_before, hyphen_after, starts_line, ends_line; } Features;
/* native/limits.py */
#define PUNCTUATION_BITS UINT64_C(0x8c00538600000000)
/* symbols.py, as pairs */
#define FRAKTUR_LIGATURES "chcksttz"
#define HYPHEN_SYMBOLS {0x2d, 0x2010, 0xac, 0x2e17, 0x2011, 0x2e40, 0xad, 0x58a, 0x5be, 0x1806, 0x30a0, 0xff0d}
/* native/limits.py */
#define COUNT_PARTS 3.5
#define ALL_TOKENS "<all>"

#endif
