/* Loops over the raw bytes of a block of lines. */
#ifndef REGEXKIT_LINE_BYTES_H
#define REGEXKIT_LINE_BYTES_H

#include "base/vectors.h"

/* Whole lines, each with its terminator. */
typedef struct {
    const uint8_t *data;
    Position length;
    uint8_t terminator;
} Block;

Position block_count_lines(const Block *block, Position from, Position to);
bool block_is_utf8(const Block *block);

/* Turn each NUL into the terminator. Returns where the first one was, or -1. */
Position split_at_nuls(uint8_t *data, Position length, uint8_t terminator);

/* Where the line that holds `at` starts; at least `floor`. */
INLINE Position block_line_start(const Block *block, Position floor, Position at)
{
#ifdef HAVE_X86_VECTORS
    for (; at >= 16 && at > floor; at -= 16) {
        __m128i bytes = _mm_loadu_si128((const __m128i *)(block->data + at - 16));
        int hits = _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8((char)block->terminator)));
        if (hits)
            return Py_MAX(floor, at + 16 - __builtin_clz((unsigned)hits));
    }
#endif
    while (at > floor && block->data[at - 1] != block->terminator)
        at--;
    return Py_MAX(floor, at);
}

/* Where the line after the one that holds `at` starts. `at` must lie in the block. */
INLINE Position block_next_line(const Block *block, Position at)
{
    const uint8_t *found = memchr(block->data + at, block->terminator, block->length - at);
    return found ? found - block->data + 1 : block->length;
}

/* Where the `count` lines before the line at `at` start; at least `floor`. */
INLINE Position block_lines_back(const Block *block, Position floor, Position at, Position count)
{
    for (; count > 0 && at > floor; count--)
        at = block_line_start(block, floor, at - 1);
    return at;
}

#endif
