#include "base/byte_set.h"

int byte_set_count(const ByteSet *set)
{
    uint64_t words[4];
    memcpy(words, set, sizeof words);
    int count = 256;
    for (int i = 0; i < 4; i++)
        for (uint64_t missing = ~words[i]; missing; missing &= missing - 1)
            count--;
    return count;
}

int byte_set_list(const ByteSet *set, uint8_t members[256])
{
    int count = 0;
    for (int i = 0; i < 32; i++)
        for (unsigned bits = set->rows[i >> 4][i & 15]; bits; bits &= bits - 1)
            members[count++] = (uint8_t)((i >> 4) << 7 | lowest_bit(bits) << 4 | (i & 15));
    return count;
}

INLINE Position skip_members(const ByteSet *set, const void *data, Position at, Position limit,
                             int width)
{
    while (at < limit && byte_set_has(set, projected_byte(data, at, KEEP_ALL_BITS, width)))
        at++;
    return at;
}

INLINE Position skip_members_back(const ByteSet *set, const void *data, Position at, Position floor,
                                  int width)
{
    while (at > floor && byte_set_has(set, projected_byte(data, at - 1, KEEP_ALL_BITS, width)))
        at--;
    return at;
}

static NOINLINE Position byte_set_skip_portably(const ByteSet *set, const Text *text, Position at,
                                                Position limit)
{
    return BY_WIDTH(text->width, skip_members, set, text->data, at, limit);
}

static NOINLINE Position byte_set_skip_back_portably(const ByteSet *set, const Text *text,
                                                     Position at, Position floor)
{
    return BY_WIDTH(text->width, skip_members_back, set, text->data, at, floor);
}

Position byte_set_skip(const ByteSet *set, const Text *text, Position at, Position limit)
{
    return BY_VECTORS(text->length, byte_set_skip, set, text, at, limit);
}

Position byte_set_skip_back(const ByteSet *set, const Text *text, Position at, Position floor)
{
    return BY_VECTORS(text->length, byte_set_skip_back, set, text, at, floor);
}
