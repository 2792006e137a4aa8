/* The vector loops of byte_set.h. The text fills at least one vector, so at its ends a vector can
   overlap what has been read, and no loop over single characters is needed. */
#include "base/byte_set_vectors.h"

#ifdef HAVE_VECTORS

/* A bit for each of the VECTOR_SIZE characters from `at` that is not in the set. */
VECTORIZED INLINE uint32_t outsiders(const ByteSet *set, const void *data, Position at, int width)
{
    uint32_t members =
        vector_bits(are_members(set, vector_project(data, at, KEEP_ALL_BITS, width)), width);
    return members ^ UINT32_MAX >> (32 - VECTOR_SIZE);
}

VECTORIZED INLINE Position skip_members(const ByteSet *set, const Text *text, Position at,
                                        Position limit, int width)
{
    const void *data = text->data;
    while (at < limit) {
        /* One vector first, since most spans are short. */
        Position base = Py_MIN(at, text->length - VECTOR_SIZE);
        uint64_t stops = outsiders(set, data, base, width) >> (at - base);
        if (stops)
            return Py_MIN(at + lowest_bit(stops), limit);
        for (at += VECTOR_SIZE; at + 64 <= limit; at += 64)
            if ((stops = ~members_of_block(set, data, at, KEEP_ALL_BITS, width)))
                return at + lowest_bit(stops);
    }
    return limit;
}

VECTORIZED INLINE Position skip_members_back(const ByteSet *set, const Text *text, Position at,
                                             Position floor, int width)
{
    for (; at > floor; at -= VECTOR_SIZE) {
        Position base = Py_MAX(at - VECTOR_SIZE, 0);
        uint32_t stops = outsiders(set, text->data, base, width) << (32 - (at - base));
        if (stops)
            return Py_MAX(at - __builtin_clz(stops), floor);
    }
    return floor;
}

VECTORIZED Position SIZED(byte_set_skip)(const ByteSet *set, const Text *text, Position at,
                                         Position limit)
{
    return BY_WIDTH(text->width, skip_members, set, text, at, limit);
}

VECTORIZED Position SIZED(byte_set_skip_back)(const ByteSet *set, const Text *text, Position at,
                                              Position floor)
{
    return BY_WIDTH(text->width, skip_members_back, set, text, at, floor);
}

#endif
