/* 16 lanes, with NEON, which every 64-bit ARM processor has. */
#include "scan.h"

#ifdef INKGREP_NEON
#include <arm_neon.h>

#define LANES 16
#define TARGET
#define OP static inline

typedef uint8x16_t Vector, Index;
typedef uint8x16x2_t Table;

OP Vector load(const uint8_t *from) { return vld1q_u8(from); }
OP void store(uint8_t *to, Vector value) { vst1q_u8(to, value); }
OP Vector splat(uint8_t value) { return vdupq_n_u8(value); }
OP Vector add(Vector a, Vector b) { return vqaddq_u8(a, b); }
OP Vector least(Vector a, Vector b) { return vminq_u8(a, b); }
OP Vector both(Vector a, Vector b) { return vandq_u8(a, b); }
OP Vector zip_low(Vector a, Vector b) { return vzip1q_u8(a, b); }
OP Vector zip_high(Vector a, Vector b) { return vzip2q_u8(a, b); }

/* NEON cannot gather one bit from each lane, so each lane keeps a different bit and the halves are summed. */
OP uint64_t bits_of(Vector lanes) {
    static const uint8_t bit[16] = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    Vector kept = both(lanes, load(bit));
    return vaddv_u8(vget_low_u8(kept)) | (uint64_t)vaddv_u8(vget_high_u8(kept)) << 8;
}
OP uint64_t at_most(Vector a, Vector b) { return bits_of(vcleq_u8(a, b)); }
OP uint64_t equal(Vector a, Vector b) { return bits_of(vceqq_u8(a, b)); }

OP Vector gather(const uint8_t *from, const int32_t *starts) { return load(from + *starts); }
OP Index index_of(Vector classes) { return classes; }
OP Table table(const uint8_t *entries) { return (Table){{load(entries), load(entries + 16)}}; }
OP Vector look_up(Table entries, Index index) { return vqtbl2q_u8(entries, index); }
OP Vector look_up_merged(Table entries, Vector classes) { return vqtbl1q_u8(entries.val[0], classes); }

OP Vector look_up_ascii(const uint8_t *entries, Vector bytes) {
    Vector result = splat(0);
    for (int first = 0; first < 128; first += 32)
        result = vqtbx2q_u8(result, table(entries + first), vsubq_u8(bytes, splat((uint8_t)first)));
    return result;
}

#include "vector.h"

static bool supported(void) { return true; }

const VectorPath neon_path = {"neon", supported, classify, sift, sift_again, mark_suspects};
#endif
