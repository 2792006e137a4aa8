/* Patterns that are one set repeated, such as \w+, [^,]+ or \b\w+\b: the commonest in `findall`,
   `split` and `sub`. Their matches are short and dense, and an engine would guess wrong at both
   ends of each. Here a word of bits says which of 64 characters are members, and the ends of the
   matches are read off it. */
#ifndef REGEXKIT_RUNS_H
#define REGEXKIT_RUNS_H

#include "pace.h"
#include "program.h"

#define RUNS_BLOCK 64

typedef struct {
    uint64_t members; /* of the block before `end` */
    Position end;
} RunsBlock;

/* The first run of members from `from` on. The text has at least RUNS_BLOCK characters. */
Outcome runs_find(const Set *set, const Alphabet *alphabet, const Text *text, RunsBlock *block,
                  Pace *pace, Position from, Span *run);

#endif
