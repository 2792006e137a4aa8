#include "grep/line_bytes.h"

static Position count_portably(const Block *block, Position from, Position to)
{
    Position count = 0;
    while (from < to) {
        uint8_t few = 0; /* a sum as narrow as the bytes lets the compiler use vectors */
        for (Position stop = Py_MIN(to, from + 240); from < stop; from++)
            few += block->data[from] == block->terminator;
        count += few;
    }
    return count;
}

/* Whether `byte` cannot follow the three before it. It has no branches, for the same reason. */
INLINE uint8_t is_misplaced(uint8_t third, uint8_t second, uint8_t last, uint8_t byte)
{
    uint8_t must_continue = (last >= 0xC0) | (second >= 0xE0) | (third >= 0xF0);
    uint8_t never_occurs = ((byte & 0xFE) == 0xC0) | (byte > 0xF4);
    uint8_t is_overlong = ((last == 0xE0) & (byte < 0xA0)) | ((last == 0xF0) & (byte < 0x90));
    uint8_t is_no_character = ((last == 0xED) & (byte >= 0xA0)) | ((last == 0xF4) & (byte >= 0x90));
    return (must_continue ^ ((byte & 0xC0) == 0x80)) | never_occurs | is_overlong | is_no_character;
}

/* The last byte is a terminator, so an unfinished character always has a byte after it. */
INLINE bool is_utf8(const uint8_t *data, Position length)
{
    uint8_t faults = 0;
    for (Position at = 0; at < Py_MIN(length, 3); at++)
        faults |= is_misplaced(0, at > 1 ? data[at - 2] : 0, at ? data[at - 1] : 0, data[at]);
    for (Position at = 3; at < length; at++)
        faults |= is_misplaced(data[at - 3], data[at - 2], data[at - 1], data[at]);
    return !faults;
}

#ifdef HAVE_X86_VECTORS

AVX2 INLINE uint64_t terminators_64(const Block *block, Position at)
{
    const __m256i *from = (const __m256i *)(block->data + at);
    __m256i wanted = _mm256_set1_epi8((char)block->terminator);
    uint32_t low = bits_in_order(_mm256_cmpeq_epi8(_mm256_loadu_si256(from), wanted), 1);
    uint32_t high = bits_in_order(_mm256_cmpeq_epi8(_mm256_loadu_si256(from + 1), wanted), 1);
    return low | (uint64_t)high << 32;
}

AVX2 static Position count_avx2(const Block *block, Position from, Position to)
{
    Position count = 0;
    for (; from + 64 <= to; from += 64)
        count += __builtin_popcountll(terminators_64(block, from));
    if (from + 64 > block->length)
        return count + count_portably(block, from, to);
    uint64_t wanted = ((uint64_t)1 << (to - from)) - 1;
    return count + __builtin_popcountll(terminators_64(block, from) & wanted);
}

AVX2 static bool is_utf8_avx2(const Block *block)
{
    return is_utf8(block->data, block->length);
}

#endif

Position block_count_lines(const Block *block, Position from, Position to)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2)
        return count_avx2(block, from, to);
#endif
    return count_portably(block, from, to);
}

bool block_is_utf8(const Block *block)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2)
        return is_utf8_avx2(block);
#endif
    return is_utf8(block->data, block->length);
}

Position split_at_nuls(uint8_t *data, Position length, uint8_t terminator)
{
    const uint8_t *found = length ? memchr(data, 0, length) : NULL;
    if (!found)
        return -1;
    for (Position at = found - data; at < length; at++)
        data[at] = data[at] ? data[at] : terminator;
    return found - data;
}
