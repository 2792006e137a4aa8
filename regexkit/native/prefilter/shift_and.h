/* Shift-And (Baeza-Yates and Gonnet): a bit-parallel NFA for a sequence of up to 64 sets.

   Bit i of the state says that the last i + 1 characters fit the first i + 1 sets, so a step is
   `state = (state << 1 | 1) & table[key]`. It needs no cache, so a[ab]{20}c costs what abc does,
   where a DFA would have a million states. The sets are those of a pattern's head, and the
   backtracker tries only the positions that fit them.

   A vector loop runs ahead of it, and tests just the three sets that are expected to be rarest. */
#ifndef REGEXKIT_SHIFT_AND_H
#define REGEXKIT_SHIFT_AND_H

#include "base/head_table.h"
#include "base/polling.h"

#define MAX_SHIFT_AND_LENGTH 64
#define RARE_SETS 3

typedef struct {
    ByteSet low_bytes[RARE_SETS];
    int offsets[RARE_SETS];
} RareSets;

typedef struct {
    int length;
    RareSets rare[2];    /* for text of one byte a character, and for wider text */
    uint64_t table[256]; /* by key, a bit for each set that has it */
} ShiftAnd;

/* How it is faring in one text. */
typedef struct {
    Position resume; /* it has not paid, and is not to be asked before here */
    int budget;      /* positions skipped, less the cost of asking */
    int pauses;
} ShiftAndState;

#define SHIFT_AND_FIRST_BUDGET 32

/* From sets of keys. The `filter` must be zeroed. Its length stays 0 if they rule out too little.
 */
void shift_and_init(ShiftAnd *filter, const ByteSet *keys, int length);

/* The first position from `at` that fits the sets as far as the text goes, or else `to`. Negative
   if interrupted. */
Position shift_and_skip(const ShiftAnd *filter, const Text *text, ShiftAndState *state, Fuel *fuel,
                        Position at, Position to);

/* shift_and_vectors.c: move on to a position that fits the rare sets. It also stops at `to` or soon
   after, and where the sequence would reach past the text. A vector of positions must have room. */
typedef Position RareSetsSkip(const ShiftAnd *filter, const Text *text, Position at, Position to);
RareSetsSkip rare_sets_skip_16, rare_sets_skip_32;

#endif
