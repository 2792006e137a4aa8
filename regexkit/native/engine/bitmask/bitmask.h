/* A bit-parallel scan for patterns that are one class repeated. It takes \w+ and [^,]+, the
   commonest kind in `findall`, `split` and `sub`, but not \w+x or \w*. For \b[a-z]+\b and the like,
   scan.c then tests the characters on both sides of each match.

   Their matches are short and dense, so a loop over characters mispredicts a branch at both ends of
   each. Here one word of bits says which of 64 characters are members: for \w+, "ab, c" is 11001.
   A match starts at the next 1 and ends at the next 0, and counting zeros finds each. */
#ifndef REGEXKIT_BITMASK_H
#define REGEXKIT_BITMASK_H

#include "base/polling.h"
#include "engine/program/program.h"

#define BITMASK_BLOCK 64

typedef struct {
    uint64_t members; /* a bit for each of the 64 characters before `end` */
    Position end;
} BitmaskBlock;

/* The first match from `from` on. The text has at least BITMASK_BLOCK characters. `block` keeps
   the bits for the next call. */
Outcome bitmask_find(const Set *set, const Alphabet *alphabet, const Text *text,
                     BitmaskBlock *block, Fuel *fuel, Position from, Span *match);

/* A bit for each of the 64 characters from `at` that is in the set: see bitmask_vectors.c. */
typedef uint64_t BitmaskMembers(const Set *set, const Alphabet *alphabet, const Text *text,
                                Position at);
BitmaskMembers bitmask_members_16, bitmask_members_32;

/* The same without vectors, and only for the characters that have a bit in `wanted`. */
INLINE uint64_t bitmask_look_up(const Set *set, const Alphabet *alphabet, const void *data,
                                Position at, uint64_t wanted, int width)
{
    uint64_t members = 0;
    for (; wanted; wanted &= wanted - 1) {
        int bit = lowest_bit(wanted);
        uint32_t class = class_of(alphabet, read_character(data, at + bit, width), width);
        members |= (uint64_t)set_has_class(set, class) << bit;
    }
    return members;
}

#endif
