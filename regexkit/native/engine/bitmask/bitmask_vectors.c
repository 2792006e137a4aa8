/* The vector loop of bitmask.h. */
#include "base/byte_set_vectors.h"
#include "engine/bitmask/bitmask.h"

#ifdef HAVE_VECTORS

VECTORIZED INLINE uint64_t members_by_vectors(const Set *set, const Alphabet *alphabet,
                                              const void *data, Position at, int width)
{
    uint64_t members = members_of_block(&set->bytes, data, at, KEEP_ALL_BITS, width);
    if (!set->has_some_wide)
        return members;
    /* The byte 255 stands for many characters, so each of those is looked up by itself. */
    Flags wide[VECTORS_PER_BLOCK];
    for (int i = 0; i < VECTORS_PER_BLOCK; i++)
        wide[i] = (Flags)(vector_project(data, at + i * VECTOR_SIZE, KEEP_ALL_BITS, width) == 255);
    uint64_t unsure = vector_block_bits(wide, width) & ~members;
    return members | bitmask_look_up(set, alphabet, data, at, unsure, width);
}

VECTORIZED uint64_t SIZED(bitmask_members)(const Set *set, const Alphabet *alphabet,
                                           const Text *text, Position at)
{
    return BY_WIDTH(text->width, members_by_vectors, set, alphabet, text->data, at);
}

#endif
