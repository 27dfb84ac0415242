/* 16 lanes in plain C, for any processor. It also says what each vector operation means. */
#include "scan.h"

#define LANES 16
#define TARGET
#define OP static inline

typedef struct {
    uint8_t lane[LANES];
} Vector, Index;
typedef const uint8_t *Table;

#define EACH_LANE(expression)                                                 \
    Vector result;                                                            \
    for (int i = 0; i < LANES; i++) result.lane[i] = (uint8_t)(expression);   \
    return result
#define ONE_BIT_EACH(condition)                                               \
    uint64_t bits = 0;                                                        \
    for (int i = 0; i < LANES; i++) bits |= (uint64_t)(condition) << i;       \
    return bits

OP uint8_t lesser(uint8_t a, uint8_t b) { return a < b ? a : b; }

OP Vector load(const uint8_t *from) { EACH_LANE(from[i]); }
OP void store(uint8_t *to, Vector value) { memcpy(to, value.lane, LANES); }
OP Vector splat(uint8_t value) { EACH_LANE(value); }
OP Vector add(Vector a, Vector b) { EACH_LANE(a.lane[i] + lesser(b.lane[i], (uint8_t)~a.lane[i])); }
OP Vector least(Vector a, Vector b) { EACH_LANE(lesser(a.lane[i], b.lane[i])); }
OP Vector both(Vector a, Vector b) { EACH_LANE(a.lane[i] & b.lane[i]); }
OP Vector zip_low(Vector a, Vector b) { EACH_LANE(i % 2 ? b.lane[i / 2] : a.lane[i / 2]); }
OP Vector zip_high(Vector a, Vector b) { EACH_LANE(i % 2 ? b.lane[8 + i / 2] : a.lane[8 + i / 2]); }
OP uint64_t at_most(Vector a, Vector b) { ONE_BIT_EACH(a.lane[i] <= b.lane[i]); }
OP uint64_t equal(Vector a, Vector b) { ONE_BIT_EACH(a.lane[i] == b.lane[i]); }
OP Vector gather(const uint8_t *from, const int32_t *starts) { return load(from + *starts); }
OP Index index_of(Vector classes) { return classes; }
OP Table table(const uint8_t *entries) { return entries; }
OP Vector look_up(Table entries, Index index) { EACH_LANE(entries[index.lane[i]]); }
OP Vector look_up_merged(Table entries, Vector classes) { return look_up(entries, classes); }
OP Vector look_up_ascii(const uint8_t *entries, Vector bytes) { EACH_LANE(entries[bytes.lane[i] & 127]); }

#include "vector.h"

static bool supported(void) { return true; }

const VectorPath portable_path = {"portable", supported, classify, sift, sift_again, mark_suspects};

const VectorPath *const vector_paths[] = {
#if defined(INKGREP_X86)
    &avx512_path, &avx2_path,
#elif defined(INKGREP_NEON)
    &neon_path,
#endif
    &portable_path, NULL};
