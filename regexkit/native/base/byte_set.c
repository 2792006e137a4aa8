#include "base/byte_set.h"

#ifdef HAVE_X86_VECTORS
/* A bit for each of the 32 or 16 characters from `at` that is not in the set. */
AVX2 INLINE uint32_t outsiders(const ByteSet *set, const void *data, Position at, int size,
                               int width)
{
    if (size == 32)
        return ~byte_set_members_32(set, load_projected_32(data, at, KEEP_ALL_BITS, width), width);
    __m256i bytes = _mm256_zextsi128_si256(load_projected_16(data, at, KEEP_ALL_BITS, width));
    return ~byte_set_members_32(set, bytes, 1) & 0xFFFF;
}

/* The text has at least `size` characters. At its ends, a vector overlaps what has been read. */
AVX2 INLINE Position skip_by(const ByteSet *set, const Text *text, Position at, Position limit,
                             int size, int width)
{
    for (; at < limit; at += size) {
        Position base = Py_MIN(at, text->length - size);
        uint32_t stops = outsiders(set, text->data, base, size, width) >> (at - base);
        if (stops)
            return Py_MIN(at + lowest_bit(stops), limit);
        while (at + 3 * size <= limit && !(outsiders(set, text->data, at + size, size, width) |
                                           outsiders(set, text->data, at + 2 * size, size, width)))
            at += 2 * size;
    }
    return limit;
}

AVX2 INLINE Position skip_back_by(const ByteSet *set, const Text *text, Position at, Position floor,
                                  int size, int width)
{
    for (; at > floor; at -= size) {
        Position base = Py_MAX(at - size, 0);
        uint32_t stops = outsiders(set, text->data, base, size, width) << (32 - (at - base));
        if (stops)
            return Py_MAX(at - __builtin_clz(stops), floor);
    }
    return floor;
}

AVX2 static Position skip_avx2(const ByteSet *set, const Text *text, Position at, Position limit)
{
    return text->length < 32 ? BY_WIDTH(text->width, skip_by, set, text, at, limit, 16)
                             : BY_WIDTH(text->width, skip_by, set, text, at, limit, 32);
}

AVX2 static Position skip_back_avx2(const ByteSet *set, const Text *text, Position at,
                                    Position floor)
{
    return text->length < 32 ? BY_WIDTH(text->width, skip_back_by, set, text, at, floor, 16)
                             : BY_WIDTH(text->width, skip_back_by, set, text, at, floor, 32);
}
#endif

/* `step` is 1 or -1. */
static NOINLINE Position skip_portably(const ByteSet *set, const Text *text, Position at,
                                       Position stop, int step)
{
    while (at != stop && byte_set_has(set, BY_WIDTH(text->width, projected_byte, text->data,
                                                    at - (step < 0), KEEP_ALL_BITS)))
        at += step;
    return at;
}

Position byte_set_skip(const ByteSet *set, const Text *text, Position at, Position limit)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2 && text->length >= BYTE_SET_SHORTEST_TEXT)
        return skip_avx2(set, text, at, limit);
#endif
    return skip_portably(set, text, at, limit, 1);
}

Position byte_set_skip_back(const ByteSet *set, const Text *text, Position at, Position floor)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2 && text->length >= BYTE_SET_SHORTEST_TEXT)
        return skip_back_avx2(set, text, at, floor);
#endif
    return skip_portably(set, text, at, floor, -1);
}
