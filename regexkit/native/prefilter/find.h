/* What the portable search in find.c and the vector searches in find_vectors.c share. */
#ifndef REGEXKIT_FIND_H
#define REGEXKIT_FIND_H

#include "prefilter/prefilter.h"

/* The first position from `at` and before `to` where a fingerprint starts, or else `to`.
   There must be room for the shortest fingerprint at every such position. */
typedef Position Find(const Prefilter *filter, const Text *text, Position at, Position to,
                      PrefilterState *state);
Find prefilter_find_portably, prefilter_find_16, prefilter_find_32;

INLINE bool has_fingerprint_at(const Prefilter *filter, const Text *text, Position at, int width)
{
    Position length = Py_MIN(filter->longest, text->length - at);
    uint8_t fingerprints = 255;
    /* Worth up to a tenth of a search. Unrolling further takes several times as long to compile. */
#if defined(__GNUC__)
#pragma GCC unroll 4
#endif
    for (int offset = 0; offset < MAX_NEEDLE_LENGTH; offset++) {
        fingerprints &=
            allowing(filter, offset, projected_byte(text->data, at + offset, filter->keep, width));
        if (!fingerprints)
            return false;
        if (offset + 1 >= length)
            break;
    }
    return true;
}

/* `hits` has a bit for each position from `at` where the rare bytes agree. -1 if all are false. */
INLINE Position first_fingerprint(const Prefilter *filter, const Text *text, Position at,
                                  uint64_t hits, int width)
{
    for (; hits; hits &= hits - 1)
        if (has_fingerprint_at(filter, text, at + lowest_bit(hits), width))
            return at + lowest_bit(hits);
    return -1;
}

#endif
