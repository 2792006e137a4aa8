#include "engine/bitmask.h"

#define STEPS_PER_BLOCK 4

#ifdef HAVE_X86_VECTORS
/* `*unsure` gets a bit for each character that projects to 255 and may still be a member. */
AVX2 INLINE uint64_t members_avx2_at(const Set *set, const void *data, Position at,
                                     uint64_t *unsure, int width)
{
    uint64_t members = 0, wide = 0;
    for (int half = 0; half < BITMASK_BLOCK; half += 32) {
        __m256i bytes = load_projected_32(data, at + half, KEEP_ALL_BITS, width);
        members |= (uint64_t)byte_set_members_32(&set->bytes, bytes, width) << half;
        wide |= (uint64_t)bits_in_order(_mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(-1)), width)
                << half;
    }
    *unsure = wide & ~members;
    return members;
}

AVX2 static uint64_t members_avx2(const Set *set, const Text *text, Position at, uint64_t *unsure)
{
    return BY_WIDTH(text->width, members_avx2_at, set, text->data, at, unsure);
}
#endif

INLINE uint64_t members_at(const Set *set, const Alphabet *alphabet, const Text *text, Position at,
                           int width)
{
    uint64_t members = 0, unsure = UINT64_MAX;
#ifdef HAVE_X86_VECTORS
    if (vector_level == VECTORS_AVX2) {
        members = members_avx2(set, text, at, &unsure);
        if (!set->has_some_wide)
            return members;
    }
#endif
    for (; unsure; unsure &= unsure - 1) {
        int bit = lowest_bit(unsure);
        uint32_t class = class_of(alphabet, read_character(text->data, at + bit, width), width);
        members |= (uint64_t)set_has_class(set, class) << bit;
    }
    return members;
}

/* The next member from `at` if `wanted`, else the next non-member; or the end of the text.
   Negative if interrupted. */
INLINE Position next_edge(const Set *set, const Alphabet *alphabet, const Text *text,
                          BitmaskBlock *block, Fuel *fuel, Position at, bool wanted)
{
    for (; at < text->length; at = block->end) {
        if (at >= block->end || at < block->end - BITMASK_BLOCK) {
            block->end = Py_MIN(at + BITMASK_BLOCK, text->length);
            block->members =
                BY_WIDTH(text->width, members_at, set, alphabet, text, block->end - BITMASK_BLOCK);
            if (!fuel_spend(fuel, STEPS_PER_BLOCK))
                return -1;
        }
        uint64_t bits =
            (wanted ? block->members : ~block->members) >> (at - block->end + BITMASK_BLOCK);
        if (bits)
            return at + lowest_bit(bits);
    }
    return text->length;
}

Outcome bitmask_find(const Set *set, const Alphabet *alphabet, const Text *text,
                     BitmaskBlock *block, Fuel *fuel, Position from, Span *match)
{
    Position start = next_edge(set, alphabet, text, block, fuel, from, true);
    Position end = start < 0 ? -1 : next_edge(set, alphabet, text, block, fuel, start, false);
    *match = (Span){start, end};
    return end < 0 ? FAILED : start < text->length ? FOUND : NOT_FOUND;
}
