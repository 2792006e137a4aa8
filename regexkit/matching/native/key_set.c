#include "key_set.h"

#ifdef HAVE_X86_VECTORS
AVX2 INLINE Position skip_avx2_at(const KeySet *set, const Text *text, Position at, Position limit,
                                  int width)
{
    const void *data = text->data;
    for (; at + 32 <= text->length && at < limit; at += 32) {
        __m256i keys = load_keys_32(data, at, KEEP_ALL_BITS, width);
        uint32_t others = ~key_set_members_32(set, keys, width);
        if (others)
            return Py_MIN(at + lowest_bit(others), limit);
    }
    if (at >= limit || text->length < 32)
        return Py_MIN(at, limit);
    /* The last vector of the text overlaps what has been read. */
    Position last = text->length - 32;
    __m256i keys = load_keys_32(data, last, KEEP_ALL_BITS, width);
    uint32_t members = key_set_members_32(set, keys, width) >> (at - last);
    return Py_MIN(at + lowest_bit(~members), limit);
}

AVX2 static Position skip_avx2(const KeySet *set, const Text *text, Position at, Position limit)
{
    return BY_WIDTH(text->width, skip_avx2_at, set, text, at, limit);
}
#endif

INLINE Position skip_portably(const KeySet *set, const void *data, Position at, Position limit,
                              int width)
{
    while (at < limit && key_set_has(set, key_at(data, at, KEEP_ALL_BITS, width)))
        at++;
    return at;
}

Position key_set_skip(const KeySet *set, const Text *text, Position at, Position limit)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2)
        return skip_avx2(set, text, at, limit);
#endif
    return BY_WIDTH(text->width, skip_portably, set, text->data, at, limit);
}
