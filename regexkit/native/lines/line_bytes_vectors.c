/* The vector loops of line_bytes.h. Each leaves the last few bytes to the portable one. */
#include "lines/line_bytes_vectors.h"
#include "base/vector_ops.h"

#ifdef HAVE_VECTORS

/* A bit for each of the 64 bytes from `at` that ends a line. */
VECTORIZED INLINE uint64_t terminators(const Block *block, Position at)
{
    Flags flags[VECTORS_PER_BLOCK];
    for (int i = 0; i < VECTORS_PER_BLOCK; i++)
        flags[i] = (Flags)(vector_load(block->data + at + i * VECTOR_SIZE) == block->terminator);
    return vector_block_bits(flags, 1);
}

VECTORIZED Position SIZED(count_lines)(const Block *block, Position from, Position to)
{
    Position count = 0;
    for (; from + 64 <= to; from += 64)
        count += __builtin_popcountll(terminators(block, from));
    if (from + 64 > block->length)
        return count + count_lines_portably(block, from, to);
    uint64_t wanted = ((uint64_t)1 << (to - from)) - 1;
    return count + __builtin_popcountll(terminators(block, from) & wanted);
}

VECTORIZED Position SIZED(line_start)(const Block *block, Position floor, Position at)
{
    for (; at >= 64 && at > floor; at -= 64) {
        uint64_t ends = terminators(block, at - 64);
        if (ends)
            return Py_MAX(floor, at - __builtin_clzll(ends));
    }
    return line_start_portably(block, floor, at);
}

VECTORIZED bool SIZED(is_utf8)(const Block *block, Position from)
{
    Flags faults = {0};
    for (; from + 64 <= block->length; from += 64) {
        const uint8_t *start = block->data + from;
        Vector any = vector_load(start - 3);
        for (int i = 0; i < VECTORS_PER_BLOCK; i++)
            any |= vector_load(start + i * VECTOR_SIZE);
        if (!vector_any((Flags)(any >= 128)))
            continue; /* ASCII, after three bytes of ASCII */
        Flags long_leads = (Flags)(vector_load(start - 3) >= 0xE0);
        for (int i = 0; i < VECTORS_PER_BLOCK; i++)
            long_leads |= (Flags)(vector_load(start + i * VECTOR_SIZE) >= 0xE0);
        const bool has_long_leads = vector_any(long_leads);
        for (const uint8_t *at = start; at < start + 64; at += VECTOR_SIZE) {
            Vector last = vector_load(at - 1), bytes = vector_load(at);
            if (has_long_leads)
                faults |=
                    (Flags)IS_MISPLACED(vector_load(at - 3), vector_load(at - 2), last, bytes);
            else /* as in Russian or Greek, where no character has over two bytes */
                faults |=
                    (Flags)(((last >= 0xC0) ^ ((bytes & 0xC0) == 0x80)) | ((bytes & 0xFE) == 0xC0));
        }
    }
    return !vector_any(faults) && is_utf8_portably(block, from);
}

VECTORIZED void SIZED(replace_nuls)(uint8_t *data, Position at, Position length, uint8_t terminator)
{
    for (; at + VECTOR_SIZE <= length; at += VECTOR_SIZE) {
        Vector bytes = vector_load(data + at);
        bytes |= (Flags)(bytes == 0) & terminator;
        memcpy(data + at, &bytes, sizeof bytes);
    }
    replace_nuls_portably(data, at, length, terminator);
}

#endif
