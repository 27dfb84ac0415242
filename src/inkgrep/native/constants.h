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
/* native/limits.py */
enum { NEAR = 40, LONGEST_WORD = 31, HIGHEST_FREQUENCY = 80, MOST_SYMBOLS = 65534, DEAREST = 8000, LONGEST_RULE = 8, RARITY = 26, LETTERS = 40, PARTS = 16, LANGUAGES = 48, FEATURE_BITS = 15, MOST_AGAINST = 40, MOST_LOG_ODDS = 80, COUNT_BITS = 6, SMOOTHING = 2 };
/* match/backends/native.py */
enum { SPACE = 1, EXTRA_SPACE = 2, LINE_BREAK = 3, HYPHEN_BREAK = 4, EXTRA_BREAK = 5, GAP = 6 };
/* match/backends/native.py */
enum { ORDINARY = 0, MARK = 1, BLANK = 2, HYPHEN = 3, INVISIBLE = 4 };
/* native/limits.py */
#define PUNCTUATION_BITS UINT64_C(0x8c00538600000000)
/* symbols.py, as pairs */
#define FRAKTUR_LIGATURES "chcksttz"
#define HYPHEN_SYMBOLS {0x2d, 0x2010, 0xac, 0x2e17, 0x2011, 0x2e40, 0xad, 0x58a, 0x5be, 0x1806, 0x30a0, 0xff0d}
/* native/limits.py */
#define COUNT_PARTS 3.5
#define ALL_TOKENS "<all>"

#endif
