/* The rows of native/rows.py, which explains each field. */
#ifndef ROWS_H
#define ROWS_H
#include <stdint.h>

typedef struct {
    int64_t start, end, expansion, cost, pattern, score, local_score, page, tie, rank, evidence, details;
} MatchRow;

typedef struct {
    int64_t start, end, first, matches, uncertain, rank, number, column, part, looks;
} LineRow;

#endif
