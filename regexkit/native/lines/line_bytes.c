#include "lines/line_bytes_vectors.h"

Position count_lines_portably(const Block *block, Position from, Position to)
{
    Position count = 0;
    for (; from < to; from++)
        count += block->data[from] == block->terminator;
    return count;
}

Position line_start_portably(const Block *block, Position floor, Position at)
{
    while (at > floor && block->data[at - 1] != block->terminator)
        at--;
    return Py_MAX(floor, at);
}

INLINE bool are_eight_ascii(const uint8_t *from)
{
    uint64_t word;
    memcpy(&word, from, sizeof word);
    return !(word & 0x8080808080808080);
}

bool is_utf8_portably(const Block *block, Position from)
{
    int faults = 0;
    while (from < block->length) {
        const uint8_t *at = block->data + from;
        if (from + 5 <= block->length && are_eight_ascii(at - 3)) {
            from += 5;
        } else {
            faults |= IS_MISPLACED(at[-3], at[-2], at[-1], at[0]);
            from++;
        }
    }
    return !faults;
}

void replace_nuls_portably(uint8_t *data, Position at, Position length, uint8_t terminator)
{
    for (; at < length; at++)
        data[at] = data[at] ? data[at] : terminator;
}

Position block_count_lines(const Block *block, Position from, Position to)
{
    return BY_VECTORS(block->length, count_lines, block, from, to);
}

Position block_line_start(const Block *block, Position floor, Position at)
{
    return BY_VECTORS(block->length, line_start, block, floor, at);
}

/* The last byte is a terminator, so an unfinished character always has a byte after it. */
bool block_is_utf8(const Block *block)
{
    /* The first three bytes are checked in a copy, after three of ASCII. */
    uint8_t padded[6] = {0};
    for (Position at = 0; at < Py_MIN(block->length, 3); at++)
        padded[3 + at] = block->data[at];
    return is_utf8_portably(&(Block){.data = padded, .length = 6}, 3) &&
           BY_VECTORS(block->length, is_utf8, block, 3);
}

Position split_at_nuls(uint8_t *data, Position length, uint8_t terminator)
{
    const uint8_t *found = length ? memchr(data, 0, length) : NULL;
    if (!found)
        return -1;
    BY_VECTORS(length, replace_nuls, data, found - data, length, terminator);
    return found - data;
}
