/* 32 lanes, with AVX2. */
#include "scan.h"

#ifdef INKGREP_X86
#include <immintrin.h>

#define LANES 32
#define TARGET __attribute__((target("avx2")))
#define OP TARGET static inline

typedef __m256i Vector;
typedef struct {
    Vector low, high;
} Table, Index;

OP Vector load(const uint8_t *from) { return _mm256_loadu_si256((const Vector *)from); }
OP void store(uint8_t *to, Vector value) { _mm256_storeu_si256((Vector *)to, value); }
OP Vector splat(uint8_t value) { return _mm256_set1_epi8((char)value); }
OP Vector add(Vector a, Vector b) { return _mm256_adds_epu8(a, b); }
OP Vector least(Vector a, Vector b) { return _mm256_min_epu8(a, b); }
OP Vector both(Vector a, Vector b) { return _mm256_and_si256(a, b); }
OP Vector zip_low(Vector a, Vector b) { return _mm256_unpacklo_epi8(a, b); }
OP Vector zip_high(Vector a, Vector b) { return _mm256_unpackhi_epi8(a, b); }
OP uint64_t equal(Vector a, Vector b) { return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(a, b)); }
OP uint64_t at_most(Vector a, Vector b) { return equal(least(a, b), a); }
OP __m128i sixteen(const uint8_t *from) { return _mm_loadu_si128((const __m128i *)from); }
OP Vector repeated(const uint8_t *from) { return _mm256_broadcastsi128_si256(sixteen(from)); }

OP Vector gather(const uint8_t *from, const int32_t *starts) {
    return _mm256_inserti128_si256(_mm256_castsi128_si256(sixteen(from + starts[0])), sixteen(from + starts[16]), 1);
}

/* A shuffle has 16 entries, and gives 0 where the index has its top bit set.
 * This index sets that bit unless the value is from `first` to `first` + 15. */
OP Vector index_from(Vector values, int first) {
    return add(_mm256_sub_epi8(values, splat((uint8_t)first)), splat(0x70));
}
OP Index index_of(Vector classes) { return (Index){index_from(classes, 0), index_from(classes, 16)}; }
OP Table table(const uint8_t *entries) { return (Table){repeated(entries), repeated(entries + 16)}; }
OP Vector look_up(Table entries, Index index) {
    return _mm256_or_si256(_mm256_shuffle_epi8(entries.low, index.low), _mm256_shuffle_epi8(entries.high, index.high));
}

OP Vector look_up_merged(Table entries, Vector classes) { return _mm256_shuffle_epi8(entries.low, classes); }

/* Each 16 entries undo the 16 before them, but only for the bytes that reach so far. */
OP Vector look_up_ascii(const uint8_t *entries, Vector bytes) {
    Vector result = _mm256_shuffle_epi8(repeated(entries), bytes);
    for (int first = 16; first < 128; first += 16) {
        Vector change = _mm256_xor_si256(repeated(entries + first), repeated(entries + first - 16));
        bytes = _mm256_sub_epi8(bytes, splat(16));
        result = _mm256_xor_si256(result, _mm256_shuffle_epi8(change, bytes));
    }
    return result;
}

#include "vector.h"

static bool supported(void) { return __builtin_cpu_supports("avx2"); }

const VectorPath avx2_path = {"avx2", supported, classify, sift, sift_again, mark_suspects};
#endif
