#include "scan.h"

/* native/cuts.py explains the fields. */
typedef struct {
    int64_t at, until, start, end, kind;
} Cut;

typedef struct {
    Cut *items;
    size_t count, capacity;
} Cuts;

typedef struct {
    struct {
        uint8_t *items;
        size_t count, capacity;
    } text;
    Cuts cuts;
    bool has_head;
} RunningText;

/* Fills `running`, which starts as zeros. The caller frees both its lists. False if memory runs out. */
bool cut_asides(const VectorPath *path, const uint8_t *bytes, size_t size, int64_t reach, bool for_words,
                bool keeps_heads, RunningText *running);
