/* Patterns that are one set repeated, such as \w+, [^,]+ or \b\w+\b: the commonest in `findall`,
   `split` and `sub`. Their matches are short and dense, and an engine would guess wrong at both
   ends of each. Here a word of bits says which of 64 characters are members, and the ends of the
   matches are read off it. */
#ifndef REGEXKIT_BITMASK_H
#define REGEXKIT_BITMASK_H

#include "base/polling.h"
#include "engine/program.h"

#define BITMASK_BLOCK 64

typedef struct {
    uint64_t members; /* of the block before `end` */
    Position end;
} BitmaskBlock;

/* The first run of members from `from` on. The text has at least BITMASK_BLOCK characters. */
Outcome bitmask_find(const Set *set, const Alphabet *alphabet, const Text *text,
                     BitmaskBlock *block, Fuel *fuel, Position from, Span *run);

#endif
