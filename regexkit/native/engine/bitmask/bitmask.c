#include "engine/bitmask/bitmask.h"

#define STEPS_PER_BLOCK 4

static uint64_t bitmask_members_portably(const Set *set, const Alphabet *alphabet, const Text *text,
                                         Position at)
{
    return BY_WIDTH(text->width, bitmask_look_up, set, alphabet, text->data, at, UINT64_MAX);
}

/* The next member from `at` if `wanted`, else the next non-member; or the end of the text.
   Negative if interrupted. */
INLINE Position next_edge(const Set *set, const Alphabet *alphabet, const Text *text,
                          BitmaskBlock *block, Fuel *fuel, Position at, bool wanted)
{
    for (; at < text->length; at = block->end) {
        if (at >= block->end || at < block->end - BITMASK_BLOCK) {
            block->end = Py_MIN(at + BITMASK_BLOCK, text->length);
            block->members = BY_VECTORS(BITMASK_BLOCK, bitmask_members, set, alphabet, text,
                                        block->end - BITMASK_BLOCK);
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
