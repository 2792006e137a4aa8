/* The searches for a prefilter's needles: AVX2, SSE2 and portable C. */
#include "prefilter/prefilter.h"

/* In characters that the DFA would read in the same time. */
#define COST_OF_ASKING 8
#define MAX_BUDGET 2000
#define REST 2000

INLINE bool has_needle_at(const Prefilter *filter, const Text *text, Position at, int width)
{
    int length = (int)Py_MIN(filter->longest, text->length - at);
    unsigned needles = 255;
    for (int offset = 0; offset < length && needles; offset++)
        needles &= filter->needles_allowing[offset][projected_byte(text->data, at + offset,
                                                                   filter->keep, width)];
    return needles;
}

/* `hits` has a bit for each position from `at` where the probes agree. */
INLINE Position first_needle(const Prefilter *filter, const Text *text, Position at, uint64_t hits,
                             int width)
{
    for (; hits; hits &= hits - 1)
        if (has_needle_at(filter, text, at + lowest_bit(hits), width))
            return at + lowest_bit(hits);
    return -1;
}

INLINE Position find_portably(const Prefilter *filter, const Text *text, Position at, Position to,
                              int width)
{
    const void *data = text->data;
    uint32_t keep = filter->keep;
    if (!filter->probe_count) {
        /* Read each window from its end: a character outside the set rules out all before it. */
        const uint8_t *members = filter->needles_allowing[0];
        while (at < to) {
            Position back = at + filter->shortest;
            while (back > at && members[projected_byte(data, back - 1, keep, width)])
                back--;
            if (back == at)
                return at;
            at = back;
        }
        return to;
    }
    int first = filter->probes[0].offset, second = filter->probes[1].offset;
    for (; at < to; at++)
        if (filter->needles_allowing[first][projected_byte(data, at + first, keep, width)] &
                filter->needles_allowing[second][projected_byte(data, at + second, keep, width)] &&
            has_needle_at(filter, text, at, width))
            break;
    return at;
}

#ifdef HAVE_X86_VECTORS

/* SSE2 has no byte shuffle, so it compares each needle's agreed bits in turn. */
INLINE Position find_sse2(const Prefilter *filter, const Text *text, Position at, Position to,
                          int width)
{
    __m128i care[MAX_NEEDLES][2], value[MAX_NEEDLES][2];
    for (int needle = 0; needle < filter->needle_count; needle++) {
        for (int i = 0; i < 2; i++) {
            care[needle][i] = _mm_set1_epi8((char)filter->probes[i].care[needle]);
            value[needle][i] = _mm_set1_epi8((char)filter->probes[i].value[needle]);
        }
    }
    for (; at < to; at += 16) {
        /* The last vector overlaps what has been read. */
        Position base = Py_MIN(at, to - 16);
        __m128i keys[2], hits = _mm_setzero_si128();
        for (int i = 0; i < 2; i++)
            keys[i] =
                load_projected_16(text->data, base + filter->probes[i].offset, filter->keep, width);
        for (int needle = 0; needle < filter->needle_count; needle++) {
            __m128i first =
                _mm_cmpeq_epi8(_mm_and_si128(keys[0], care[needle][0]), value[needle][0]);
            __m128i second =
                _mm_cmpeq_epi8(_mm_and_si128(keys[1], care[needle][1]), value[needle][1]);
            hits = _mm_or_si128(hits, _mm_and_si128(first, second));
        }
        Position found =
            first_needle(filter, text, at, (unsigned)_mm_movemask_epi8(hits) >> (at - base), width);
        if (found >= 0)
            return found;
    }
    return to;
}

/* The probes in registers. Comparing is cheaper than looking up nibbles, where it is enough. */
typedef struct {
    __m256i first[MAX_PROBES], second[MAX_PROBES];
    int offsets[MAX_PROBES];
    uint32_t keep;
} Probes;

AVX2 INLINE uint32_t probe_32(const Probes *probes, const void *data, Position at, int count,
                              bool compare, int width)
{
    __m256i all = _mm256_set1_epi8(-1);
    for (int i = 0; i < count; i++) {
        __m256i keys = load_projected_32(data, at + probes->offsets[i], probes->keep, width),
                allowed;
        if (compare) {
            allowed =
                _mm256_cmpeq_epi8(_mm256_and_si256(keys, probes->first[i]), probes->second[i]);
        } else {
            __m256i low = _mm256_and_si256(keys, _mm256_set1_epi8(15));
            allowed =
                _mm256_and_si256(_mm256_shuffle_epi8(probes->first[i], low),
                                 _mm256_shuffle_epi8(probes->second[i], high_nibbles_32(keys)));
        }
        all = _mm256_and_si256(all, allowed);
    }
    if (compare)
        return bits_in_order(all, width);
    return ~bits_in_order(_mm256_cmpeq_epi8(all, _mm256_setzero_si256()), width);
}

AVX2 INLINE Position find_by_probes(const Prefilter *filter, const Text *text, Position at,
                                    Position to, PrefilterState *prefilter_state, int count,
                                    bool compare, int width)
{
    Probes probes = {.keep = filter->keep};
    for (int i = 0; i < count; i++) {
        const Probe *probe = &filter->probes[i];
        probes.offsets[i] = probe->offset;
        probes.first[i] =
            compare ? _mm256_set1_epi8((char)probe->care[0]) : load_table_32(probe->by_low_nibble);
        probes.second[i] = compare ? _mm256_set1_epi8((char)probe->value[0])
                                   : load_table_32(probe->by_high_nibble);
    }
    const void *data = text->data;
    Position found;
    for (; at + 64 <= to; at += 64) {
        uint64_t hits = probe_32(&probes, data, at, count, compare, width) |
                        (uint64_t)probe_32(&probes, data, at + 32, count, compare, width) << 32;
        if (UNLIKELY(hits) && (found = first_needle(filter, text, at, hits, width)) >= 0) {
            prefilter_state->hits = hits;
            prefilter_state->hits_end = at + 64;
            return found;
        }
    }
    for (; at < to; at += 32) {
        Position base = Py_MIN(at, to - 32);
        uint32_t hits = probe_32(&probes, data, base, count, compare, width) >> (at - base);
        if (hits && (found = first_needle(filter, text, at, hits, width)) >= 0)
            return found;
    }
    return to;
}

AVX2 INLINE Position find_run(const Prefilter *filter, const Text *text, Position at, Position to,
                              int width)
{
    int length = filter->shortest;
    for (; at < to && at + 64 <= text->length; at += 65 - length) {
        __m256i low = load_projected_32(text->data, at, filter->keep, width);
        __m256i high = load_projected_32(text->data, at + 32, filter->keep, width);
        uint64_t runs = byte_set_members_32(&filter->run, low, width) |
                        (uint64_t)byte_set_members_32(&filter->run, high, width) << 32;
        /* Each bit says that a run of `known` members starts there. */
        int known = 1;
        for (; 2 * known <= length; known *= 2)
            runs &= runs >> known;
        runs &= runs >> (length - known);
        if (runs)
            return Py_MIN(at + lowest_bit(runs), to);
    }
    return find_portably(filter, text, Py_MIN(at, to), to, width);
}

AVX2 INLINE Position find_avx2_at(const Prefilter *filter, const Text *text, Position at,
                                  Position to, PrefilterState *prefilter_state, int width)
{
    if (!filter->probe_count)
        return find_run(filter, text, at, to, width);
    if (filter->probe_count == 2)
        return filter->can_compare
                   ? find_by_probes(filter, text, at, to, prefilter_state, 2, true, width)
                   : find_by_probes(filter, text, at, to, prefilter_state, 2, false, width);
    return filter->can_compare
               ? find_by_probes(filter, text, at, to, prefilter_state, 3, true, width)
               : find_by_probes(filter, text, at, to, prefilter_state, 3, false, width);
}

AVX2 static Position find_avx2(const Prefilter *filter, const Text *text, Position at, Position to,
                               PrefilterState *prefilter_state)
{
    return BY_WIDTH(text->width, find_avx2_at, filter, text, at, to, prefilter_state);
}

#endif

static NOINLINE Position find_anew(const Prefilter *filter, const Text *text, Position from,
                                   Position to, PrefilterState *prefilter_state)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2 && to >= 32)
        return find_avx2(filter, text, from, to, prefilter_state);
    if (vector_level >= VECTORS_SSE2 && to >= 16 && filter->probe_count)
        return BY_WIDTH(text->width, find_sse2, filter, text, from, to);
#else
    (void)prefilter_state;
#endif
    return BY_WIDTH(text->width, find_portably, filter, text, from, to);
}

/* The first position from `from` and before `to` where a needle starts, or else `to`.
   There must be room for the shortest needle at every such position. */
INLINE Position find(const Prefilter *filter, const Text *text, Position from, Position to,
                     PrefilterState *prefilter_state, int width)
{
    Position known = prefilter_state->hits_end - from;
    if (known > 0 && known <= 64) {
        Position found =
            first_needle(filter, text, from, prefilter_state->hits >> (64 - known), width);
        if (found >= 0)
            return found;
        from += known;
    }
    return find_anew(filter, text, from, to, prefilter_state);
}

static Position walk_back(const Prefilter *filter, const Text *text, Position at, Position floor)
{
    for (int i = 0; i < filter->stretch_count; i++) {
        const Stretch *stretch = &filter->stretches[i];
        Position stop = at - Py_MIN(stretch->max_length, at - floor);
        at = stretch->has_every_key ? stop : byte_set_skip_back(&stretch->keys, text, at, stop);
    }
    return at;
}

/* Keys tell characters apart, except for 255. */
INLINE bool is_match(const Prefilter *filter, const void *data, Position at, int width)
{
    bool is_exact = filter->is_whole;
    for (int offset = 0; is_exact && offset < filter->shortest; offset++)
        is_exact = read_character(data, at + offset, width) < 255;
    return is_exact;
}

INLINE Outcome skip(const Prefilter *filter, const Text *text, PrefilterState *prefilter_state,
                    Fuel *fuel, Position *at, int width)
{
    Position hit = Py_MAX(0, *at + filter->min_offset - filter->behind);
    Position end = text->length - filter->shortest + 1, stop;
    do {
        if (hit >= end)
            return NOT_FOUND;
        Position from = hit;
        stop = Py_MIN(end, from + POLL_INTERVAL);
        hit = find(filter, text, from, stop, prefilter_state, width);
        if (!fuel_spend(fuel, 1 + (size_t)(hit - from) / 16))
            return FAILED;
    } while (hit == stop);
    if ((prefilter_state->is_match = is_match(filter, text->data, hit, width))) {
        *at = hit;
        prefilter_state->resume = hit + 1;
        return FOUND;
    }

    Position point = Py_MIN(hit + filter->behind, text->length);
    Position start = filter->stretch_count ? walk_back(filter, text, point, *at) : point;
    prefilter_state->resume = point - filter->min_offset + 1;
    prefilter_state->budget =
        Py_MIN(MAX_BUDGET, prefilter_state->budget + start - *at - COST_OF_ASKING);
    if (prefilter_state->budget < 0) {
        /* Needles are too common here to be of use. */
        prefilter_state->resume += REST;
        prefilter_state->budget = PREFILTER_FIRST_BUDGET;
    }
    *at = start;
    return FOUND;
}

Outcome prefilter_skip(const Prefilter *filter, const Text *text, PrefilterState *prefilter_state,
                       Fuel *fuel, Position *at)
{
    return BY_WIDTH(text->width, skip, filter, text, prefilter_state, fuel, at);
}
