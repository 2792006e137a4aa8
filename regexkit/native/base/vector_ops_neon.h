/* vector_ops.h for 64-bit ARM, which always has NEON. */
#include <arm_neon.h>

#define VECTORIZED

INLINE Vector vector_table(const uint8_t table[16])
{
    return (Vector)vld1q_u8(table);
}

/* NEON's look-up gives 0 for any index from 16 up. */
INLINE Vector vector_by_low_nibble(Vector table, Vector bytes)
{
    return (Vector)vqtbl1q_u8((uint8x16_t)table, (uint8x16_t)(bytes & 0x8F));
}

INLINE Vector vector_by_high_nibble(Vector table, Vector bytes)
{
    return (Vector)vqtbl1q_u8((uint8x16_t)table, vshrq_n_u8((uint8x16_t)bytes, 4));
}

INLINE Vector vector_narrow(const void *from, uint32_t keep, int width)
{
    uint16x8_t halves[2];
    for (int i = 0; i < 2; i++) {
        if (width == 2) {
            halves[i] = vld1q_u16((const uint16_t *)from + 8 * i) & (uint16_t)keep;
        } else {
            const uint32_t *wide = (const uint32_t *)from + 8 * i;
            halves[i] =
                vqmovn_high_u32(vqmovn_u32(vld1q_u32(wide) & keep), vld1q_u32(wide + 4) & keep);
        }
    }
    return (Vector)vqmovn_high_u16(vqmovn_u16(halves[0]), halves[1]);
}

INLINE bool vector_any(Flags flags)
{
    return vmaxvq_u32((uint32x4_t)flags);
}

/* No instruction gathers a bit from each byte. So each flag is cut down to the bit for its place
   among eight, and three rounds of adding neighbours sum each eight into one byte. */
INLINE uint8x16_t bit_for_each_flag(Flags flags)
{
    return (uint8x16_t)(flags & (Vector){1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128});
}

INLINE uint32_t vector_bits(Flags flags, int Py_UNUSED(width))
{
    uint8x16_t sums = bit_for_each_flag(flags);
    for (int round = 0; round < 3; round++)
        sums = vpaddq_u8(sums, sums);
    return vgetq_lane_u16(vreinterpretq_u16_u8(sums), 0);
}

INLINE uint64_t vector_block_bits(const Flags flags[4], int Py_UNUSED(width))
{
    uint8x16_t low = vpaddq_u8(bit_for_each_flag(flags[0]), bit_for_each_flag(flags[1]));
    uint8x16_t high = vpaddq_u8(bit_for_each_flag(flags[2]), bit_for_each_flag(flags[3]));
    uint8x16_t sums = vpaddq_u8(low, high);
    return vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(sums, sums)), 0);
}
