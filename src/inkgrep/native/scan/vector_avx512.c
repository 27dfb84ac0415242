/* 64 lanes, with AVX-512 F, BW and VBMI. */
#include "scan.h"

#ifdef INKGREP_X86
#include <immintrin.h>

#define LANES 64
#define TARGET __attribute__((target("avx512f,avx512bw,avx512vbmi")))
#define OP TARGET static inline

typedef __m512i Vector, Index, Table;

OP Vector load(const uint8_t *from) { return _mm512_loadu_si512(from); }
OP void store(uint8_t *to, Vector value) { _mm512_storeu_si512(to, value); }
OP Vector splat(uint8_t value) { return _mm512_set1_epi8((char)value); }
OP Vector add(Vector a, Vector b) { return _mm512_adds_epu8(a, b); }
OP Vector least(Vector a, Vector b) { return _mm512_min_epu8(a, b); }
OP Vector both(Vector a, Vector b) { return _mm512_and_si512(a, b); }
OP Vector zip_low(Vector a, Vector b) { return _mm512_unpacklo_epi8(a, b); }
OP Vector zip_high(Vector a, Vector b) { return _mm512_unpackhi_epi8(a, b); }
OP uint64_t at_most(Vector a, Vector b) { return _mm512_cmple_epu8_mask(a, b); }
OP uint64_t equal(Vector a, Vector b) { return _mm512_cmpeq_epi8_mask(a, b); }
OP __m128i sixteen(const uint8_t *from) { return _mm_loadu_si128((const __m128i *)from); }

OP Vector gather(const uint8_t *from, const int32_t *starts) {
    Vector result = _mm512_castsi128_si512(sixteen(from + starts[0]));
    result = _mm512_inserti32x4(result, sixteen(from + starts[16]), 1);
    result = _mm512_inserti32x4(result, sixteen(from + starts[32]), 2);
    return _mm512_inserti32x4(result, sixteen(from + starts[48]), 3);
}

OP Index index_of(Vector classes) { return classes; }
OP Table table(const uint8_t *entries) { return _mm512_castsi256_si512(_mm256_loadu_si256((const __m256i *)entries)); }
OP Vector look_up(Table entries, Index index) { return _mm512_permutexvar_epi8(index, entries); }
OP Vector look_up_merged(Table entries, Vector classes) { return look_up(entries, classes); }

OP Vector look_up_ascii(const uint8_t *entries, Vector bytes) {
    return _mm512_permutex2var_epi8(load(entries), bytes, load(entries + 64));
}

#include "vector.h"

static bool supported(void) { return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi"); }

const VectorPath avx512_path = {"avx512", supported, classify, sift, sift_again, mark_suspects};
#endif
