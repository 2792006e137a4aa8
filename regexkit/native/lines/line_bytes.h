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
Position block_line_start(const Block *block, Position floor, Position at);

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
