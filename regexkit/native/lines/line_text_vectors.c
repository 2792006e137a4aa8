/* UTF-8 to two-byte characters, by vector. Each byte is decoded as if a character began there. Then
   a shuffle, which a table gives for each eight bytes, keeps those where one does. */
#include "lines/line_text_vectors.h"
#include "base/vector_ops.h"

#ifdef HAVE_VECTORS

typedef uint16_t Pairs __attribute__((vector_size(VECTOR_SIZE)));

/* By a bit for each of eight bytes: the indexes of those that are set, and their number. Each index
   has 0x80 above it, which a look-up turns into zero. */
static Pairs kept_indexes[256];
static uint8_t kept_counts[256];

void line_text_init(void)
{
    for (unsigned bits = 0; bits < 256; bits++) {
        uint8_t count = 0;
        for (unsigned rest = bits; rest; rest &= rest - 1)
            kept_indexes[bits][count++] = (uint16_t)(0x8000 | lowest_bit(rest));
        kept_counts[bits] = count;
    }
}

VECTORIZED INLINE Vector either(Flags flags, Vector yes, Vector no)
{
    return (flags & yes) | (~flags & no);
}

VECTORIZED Position decode_16(const uint8_t *bytes, uint16_t length, uint16_t *characters,
                              uint16_t *starts)
{
    Flags is_too_wide = {0};
    Position count = 0;
    for (int at = 0; at < length; at += VECTOR_SIZE) {
        Vector first = vector_load(bytes + at), second = vector_load(bytes + at + 1),
               third = vector_load(bytes + at + 2);
        Flags is_ascii = (Flags)(first < 0x80), has_three = (Flags)(first >= 0xE0);
        Vector last_but_one = either(has_three, second, first),
               last = either(has_three, third, second);
        Vector lows = either(is_ascii, first, last_but_one << 6 | (last & 0x3F));
        /* A lead of two bytes is 110xxxxx, so its bit 5 adds nothing. */
        Vector highs = ~is_ascii & ((has_three & first << 4) | (last_but_one >> 2 & 15));
        is_too_wide |= (Flags)(first >= 0xF0);
        uint32_t leads = vector_bits((Flags)((first & 0xC0) != 0x80), 1);
        leads &= (1u << Py_MIN(length - at, VECTOR_SIZE)) - 1;
        for (int half = 0; half < 2; half++, leads >>= 8) {
            Pairs indexes = kept_indexes[leads & 255] + (uint16_t)(8 * half);
            Pairs kept = (Pairs)vector_by_low_nibble(lows, (Vector)indexes) |
                         (Pairs)vector_by_low_nibble(highs, (Vector)indexes) << 8;
            Pairs offsets = (indexes & 15) + (uint16_t)at;
            memcpy(characters + count, &kept, sizeof kept);
            memcpy(starts + count, &offsets, sizeof offsets);
            count += kept_counts[leads & 255];
        }
    }
    starts[count] = length;
    return vector_any(is_too_wide) ? -1 : count;
}

#else

void line_text_init(void)
{
}

#endif
