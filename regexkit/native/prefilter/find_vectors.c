/* The three vector searches that prefilter.h describes. `to` is at least VECTOR_SIZE. */
#include "base/byte_set_vectors.h"
#include "prefilter/find.h"

#ifdef HAVE_VECTORS

/* The rare bytes in registers: `care` and `value` for comparison, or Teddy's two tables. */
typedef struct {
    Vector first[MAX_RARE_BYTES], second[MAX_RARE_BYTES];
    int offsets[MAX_RARE_BYTES];
    uint32_t keep;
} RareVectors;

/* Nonzero for each of the VECTOR_SIZE positions from `at` where the rare bytes agree. */
VECTORIZED INLINE Vector test_rare_bytes(const RareVectors *rare, const void *data, Position at,
                                         int count, bool compare, int width)
{
    Vector all = vector_of(255);
    for (int i = 0; i < count; i++) {
        Vector bytes = vector_project(data, at + rare->offsets[i], rare->keep, width);
        if (compare)
            all &= (Flags)((bytes & rare->first[i]) == rare->second[i]);
        else
            all &= vector_by_low_nibble(rare->first[i], bytes & 15) &
                   vector_by_high_nibble(rare->second[i], bytes);
    }
    return all;
}

/* A comparison gives flags already, and Teddy a bit for each fingerprint. */
VECTORIZED INLINE Flags as_flags(Vector tested, bool compare)
{
    return compare ? tested : (Flags)(tested != 0);
}

VECTORIZED INLINE Position find_by_rare_bytes(const Prefilter *filter, const Text *text,
                                              Position at, Position to, PrefilterState *state,
                                              int count, bool compare, int width)
{
    RareVectors vectors;
    vectors.keep = filter->keep;
    for (int i = 0; i < count; i++) {
        const RareByte *rare = &filter->rare[i];
        vectors.offsets[i] = rare->offset;
        vectors.first[i] = compare ? vector_of(rare->care) : vector_table(rare->by_low_nibble);
        vectors.second[i] = compare ? vector_of(rare->value) : vector_table(rare->by_high_nibble);
    }
    const void *data = text->data;
    Position found;
    for (; at + 64 <= to; at += 64) {
        Vector tested[VECTORS_PER_BLOCK], any = {0};
        for (int i = 0; i < VECTORS_PER_BLOCK; i++)
            any |= tested[i] =
                test_rare_bytes(&vectors, data, at + i * VECTOR_SIZE, count, compare, width);
        if (!UNLIKELY(vector_any(as_flags(any, compare))))
            continue;
        for (int i = 0; i < VECTORS_PER_BLOCK; i++)
            tested[i] = as_flags(tested[i], compare);
        uint64_t hits = vector_block_bits(tested, width);
        if ((found = first_fingerprint(filter, text, at, hits, width)) >= 0) {
            state->hits = hits;
            state->hits_end = at + 64;
            return found;
        }
    }
    for (; at < to; at += VECTOR_SIZE) {
        /* The last vector overlaps what has been read. */
        Position base = Py_MIN(at, to - VECTOR_SIZE);
        Vector tested = test_rare_bytes(&vectors, data, base, count, compare, width);
        uint32_t hits = vector_bits(as_flags(tested, compare), width) >> (at - base);
        if (hits && (found = first_fingerprint(filter, text, at, hits, width)) >= 0)
            return found;
    }
    return to;
}

/* As `members_of_block`, for the last characters. The last vector overlaps the one before it. */
VECTORIZED INLINE uint64_t members_of_tail(const Prefilter *filter, const Text *text, Position at,
                                           int width)
{
    uint64_t members = 0;
    for (Position from = at; from < text->length; from += VECTOR_SIZE) {
        Position base = Py_MIN(from, text->length - VECTOR_SIZE);
        Flags flags =
            are_members(&filter->streak, vector_project(text->data, base, filter->keep, width));
        members |= (uint64_t)(vector_bits(flags, width) >> (from - base)) << (from - at);
    }
    return members;
}

VECTORIZED INLINE Position find_streak(const Prefilter *filter, const Text *text, Position at,
                                       Position to, int width)
{
    int length = filter->shortest;
    for (; at < to; at += 65 - length) {
        uint64_t streaks = at + 64 <= text->length ? members_of_block(&filter->streak, text->data,
                                                                      at, filter->keep, width)
                                                   : members_of_tail(filter, text, at, width);
        /* Each bit says that `known` members in a row start there. A shift doubles `known`. */
        int known = 1;
        for (; 2 * known <= length; known *= 2)
            streaks &= streaks >> known;
        streaks &= streaks >> (length - known);
        if (streaks)
            return Py_MIN(at + lowest_bit(streaks), to);
    }
    return to;
}

VECTORIZED INLINE Position find_by_vectors(const Prefilter *filter, const Text *text, Position at,
                                           Position to, PrefilterState *state, int width)
{
    if (!filter->rare_count)
        return find_streak(filter, text, at, to, width);
    /* Constant arguments, so that each gets a loop of its own. */
    if (filter->rare_count == 2)
        return filter->can_compare
                   ? find_by_rare_bytes(filter, text, at, to, state, 2, true, width)
                   : find_by_rare_bytes(filter, text, at, to, state, 2, false, width);
    return filter->can_compare ? find_by_rare_bytes(filter, text, at, to, state, 3, true, width)
                               : find_by_rare_bytes(filter, text, at, to, state, 3, false, width);
}

VECTORIZED Position SIZED(prefilter_find)(const Prefilter *filter, const Text *text, Position at,
                                          Position to, PrefilterState *state)
{
    return BY_WIDTH(text->width, find_by_vectors, filter, text, at, to, state);
}

#endif
