/* The searches for a prefilter's fingerprints: AVX2, SSE2 and portable C. */
#include "prefilter/prefilter.h"

/* A prefilter must pay its way. Each call earns the characters that it skipped, and costs as many
   as the DFA would read in the time of a call. In debt, it is not asked for PAUSE characters. */
#define COST_OF_ASKING 8
#define MAX_BUDGET 2000
#define PAUSE 2000

INLINE bool has_fingerprint_at(const Prefilter *filter, const Text *text, Position at, int width)
{
    int length = (int)Py_MIN(filter->longest, text->length - at);
    unsigned fingerprints = 255;
    for (int offset = 0; offset < length && fingerprints; offset++)
        fingerprints &=
            filter->allowing[offset][projected_byte(text->data, at + offset, filter->keep, width)];
    return fingerprints;
}

/* `hits` has a bit for each position from `at` where the rare bytes agree. */
INLINE Position first_fingerprint(const Prefilter *filter, const Text *text, Position at,
                                  uint64_t hits, int width)
{
    for (; hits; hits &= hits - 1)
        if (has_fingerprint_at(filter, text, at + lowest_bit(hits), width))
            return at + lowest_bit(hits);
    return -1;
}

INLINE Position find_portably(const Prefilter *filter, const Text *text, Position at, Position to,
                              int width)
{
    const void *data = text->data;
    uint32_t keep = filter->keep;
    if (!filter->rare_count) {
        /* Read each window from its end: a character outside the set rules out all before it. */
        const uint8_t *members = filter->allowing[0];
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
    int first = filter->rare[0].offset, second = filter->rare[1].offset;
    for (; at < to; at++)
        if (filter->allowing[first][projected_byte(data, at + first, keep, width)] &
                filter->allowing[second][projected_byte(data, at + second, keep, width)] &&
            has_fingerprint_at(filter, text, at, width))
            break;
    return at;
}

#ifdef HAVE_X86_VECTORS

/* SSE2 has no byte shuffle, so it compares each fingerprint's agreed bits in turn. */
INLINE Position find_sse2(const Prefilter *filter, const Text *text, Position at, Position to,
                          int width)
{
    __m128i care[MAX_FINGERPRINTS][2], value[MAX_FINGERPRINTS][2];
    for (int fingerprint = 0; fingerprint < filter->fingerprint_count; fingerprint++) {
        for (int i = 0; i < 2; i++) {
            care[fingerprint][i] = _mm_set1_epi8((char)filter->rare[i].care[fingerprint]);
            value[fingerprint][i] = _mm_set1_epi8((char)filter->rare[i].value[fingerprint]);
        }
    }
    for (; at < to; at += 16) {
        /* The last vector overlaps what has been read. */
        Position base = Py_MIN(at, to - 16);
        __m128i bytes[2], hits = _mm_setzero_si128();
        for (int i = 0; i < 2; i++)
            bytes[i] =
                load_projected_16(text->data, base + filter->rare[i].offset, filter->keep, width);
        for (int fingerprint = 0; fingerprint < filter->fingerprint_count; fingerprint++) {
            __m128i first = _mm_cmpeq_epi8(_mm_and_si128(bytes[0], care[fingerprint][0]),
                                           value[fingerprint][0]);
            __m128i second = _mm_cmpeq_epi8(_mm_and_si128(bytes[1], care[fingerprint][1]),
                                            value[fingerprint][1]);
            hits = _mm_or_si128(hits, _mm_and_si128(first, second));
        }
        Position found = first_fingerprint(filter, text, at,
                                           (unsigned)_mm_movemask_epi8(hits) >> (at - base), width);
        if (found >= 0)
            return found;
    }
    return to;
}

/* The rare bytes in registers: `care` and `value` for comparison, or Teddy's two tables. */
typedef struct {
    __m256i first[MAX_RARE_BYTES], second[MAX_RARE_BYTES];
    int offsets[MAX_RARE_BYTES];
    uint32_t keep;
} RareVectors;

AVX2 INLINE uint32_t hits_32(const RareVectors *rare, const void *data, Position at, int count,
                             bool compare, int width)
{
    __m256i all = _mm256_set1_epi8(-1);
    for (int i = 0; i < count; i++) {
        __m256i bytes = load_projected_32(data, at + rare->offsets[i], rare->keep, width), allowed;
        if (compare) {
            allowed = _mm256_cmpeq_epi8(_mm256_and_si256(bytes, rare->first[i]), rare->second[i]);
        } else {
            __m256i low = _mm256_and_si256(bytes, _mm256_set1_epi8(15));
            allowed =
                _mm256_and_si256(_mm256_shuffle_epi8(rare->first[i], low),
                                 _mm256_shuffle_epi8(rare->second[i], high_nibbles_32(bytes)));
        }
        all = _mm256_and_si256(all, allowed);
    }
    if (compare)
        return bits_in_order(all, width);
    return ~bits_in_order(_mm256_cmpeq_epi8(all, _mm256_setzero_si256()), width);
}

AVX2 INLINE Position find_by_rare_bytes(const Prefilter *filter, const Text *text, Position at,
                                        Position to, PrefilterState *state, int count, bool compare,
                                        int width)
{
    RareVectors vectors = {.keep = filter->keep};
    for (int i = 0; i < count; i++) {
        const RareByte *rare = &filter->rare[i];
        vectors.offsets[i] = rare->offset;
        vectors.first[i] =
            compare ? _mm256_set1_epi8((char)rare->care[0]) : load_table_32(rare->by_low_nibble);
        vectors.second[i] =
            compare ? _mm256_set1_epi8((char)rare->value[0]) : load_table_32(rare->by_high_nibble);
    }
    const void *data = text->data;
    Position found;
    for (; at + 64 <= to; at += 64) {
        uint64_t hits = hits_32(&vectors, data, at, count, compare, width) |
                        (uint64_t)hits_32(&vectors, data, at + 32, count, compare, width) << 32;
        if (UNLIKELY(hits) && (found = first_fingerprint(filter, text, at, hits, width)) >= 0) {
            state->hits = hits;
            state->hits_end = at + 64;
            return found;
        }
    }
    for (; at < to; at += 32) {
        Position base = Py_MIN(at, to - 32);
        uint32_t hits = hits_32(&vectors, data, base, count, compare, width) >> (at - base);
        if (hits && (found = first_fingerprint(filter, text, at, hits, width)) >= 0)
            return found;
    }
    return to;
}

AVX2 INLINE Position find_streak(const Prefilter *filter, const Text *text, Position at,
                                 Position to, int width)
{
    int length = filter->shortest;
    for (; at < to && at + 64 <= text->length; at += 65 - length) {
        __m256i low = load_projected_32(text->data, at, filter->keep, width);
        __m256i high = load_projected_32(text->data, at + 32, filter->keep, width);
        uint64_t streaks = byte_set_members_32(&filter->streak, low, width) |
                           (uint64_t)byte_set_members_32(&filter->streak, high, width) << 32;
        /* Each bit says that `known` members in a row start there. A shift doubles `known`. */
        int known = 1;
        for (; 2 * known <= length; known *= 2)
            streaks &= streaks >> known;
        streaks &= streaks >> (length - known);
        if (streaks)
            return Py_MIN(at + lowest_bit(streaks), to);
    }
    return find_portably(filter, text, Py_MIN(at, to), to, width);
}

AVX2 INLINE Position find_avx2_at(const Prefilter *filter, const Text *text, Position at,
                                  Position to, PrefilterState *state, int width)
{
    if (!filter->rare_count)
        return find_streak(filter, text, at, to, width);
    if (filter->rare_count == 2)
        return filter->can_compare
                   ? find_by_rare_bytes(filter, text, at, to, state, 2, true, width)
                   : find_by_rare_bytes(filter, text, at, to, state, 2, false, width);
    return filter->can_compare ? find_by_rare_bytes(filter, text, at, to, state, 3, true, width)
                               : find_by_rare_bytes(filter, text, at, to, state, 3, false, width);
}

AVX2 static Position find_avx2(const Prefilter *filter, const Text *text, Position at, Position to,
                               PrefilterState *state)
{
    return BY_WIDTH(text->width, find_avx2_at, filter, text, at, to, state);
}

#endif

static NOINLINE Position find_anew(const Prefilter *filter, const Text *text, Position from,
                                   Position to, PrefilterState *state)
{
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2 && to >= 32)
        return find_avx2(filter, text, from, to, state);
    if (vector_level >= VECTORS_SSE2 && to >= 16 && filter->rare_count)
        return BY_WIDTH(text->width, find_sse2, filter, text, from, to);
#else
    (void)state;
#endif
    return BY_WIDTH(text->width, find_portably, filter, text, from, to);
}

/* The first position from `from` and before `to` where a fingerprint starts, or else `to`.
   There must be room for the shortest fingerprint at every such position. */
INLINE Position find(const Prefilter *filter, const Text *text, Position from, Position to,
                     PrefilterState *state, int width)
{
    /* Where matches are dense, the last search has seen the next hit already. */
    Position known = state->hits_end - from;
    if (known > 0 && known <= 64) {
        Position found = first_fingerprint(filter, text, from, state->hits >> (64 - known), width);
        if (found >= 0)
            return found;
        from += known;
    }
    return find_anew(filter, text, from, to, state);
}

/* The earliest start of a match whose needle is at `at`; at least `floor`. */
static Position walk_back(const Prefilter *filter, const Text *text, Position at, Position floor)
{
    for (int i = 0; i < filter->stretch_count; i++) {
        const Stretch *stretch = &filter->stretches[i];
        Position stop = at - Py_MIN(stretch->max_length, at - floor);
        at = byte_set_skip_back(&stretch->bytes, text, at, stop);
    }
    return at;
}

/* Whether a hit is certainly a match. Only the byte 255 stands for more than one character. */
INLINE bool is_match(const Prefilter *filter, const void *data, Position at, int width)
{
    bool is_exact = filter->is_whole;
    for (int offset = 0; is_exact && offset < filter->shortest; offset++)
        is_exact = read_character(data, at + offset, width) < 255;
    return is_exact;
}

INLINE Outcome skip(const Prefilter *filter, const Text *text, PrefilterState *state, Fuel *fuel,
                    Position *at, int width)
{
    Position hit = Py_MAX(0, *at + filter->min_offset - filter->behind);
    Position end = text->length - filter->shortest + 1, stop;
    do {
        if (hit >= end)
            return NOT_FOUND;
        Position from = hit;
        stop = Py_MIN(end, from + POLL_INTERVAL);
        hit = find(filter, text, from, stop, state, width);
        if (!fuel_spend(fuel, 1 + (size_t)(hit - from) / 16))
            return FAILED;
    } while (hit == stop);
    if ((state->is_match = is_match(filter, text->data, hit, width))) {
        *at = hit;
        state->resume = hit + 1;
        return FOUND;
    }

    Position point = Py_MIN(hit + filter->behind, text->length);
    Position start = filter->stretch_count ? walk_back(filter, text, point, *at) : point;
    state->resume = point - filter->min_offset + 1;
    state->budget = Py_MIN(MAX_BUDGET, state->budget + start - *at - COST_OF_ASKING);
    if (state->budget < 0) {
        state->resume += PAUSE;
        state->budget = PREFILTER_FIRST_BUDGET;
    }
    *at = start;
    return FOUND;
}

Outcome prefilter_skip(const Prefilter *filter, const Text *text, PrefilterState *state, Fuel *fuel,
                       Position *at)
{
    return BY_WIDTH(text->width, skip, filter, text, state, fuel, at);
}
