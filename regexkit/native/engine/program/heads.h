/* What the backtracker can tell from the first few characters at a position: whether a match could
   start there, and which options of a long alternation are worth trying.

   This is worked out from the program itself, and so quickly that the baseline can have it too. */
#ifndef REGEXKIT_HEADS_H
#define REGEXKIT_HEADS_H

#include "engine/program/program.h"
#include "prefilter/shift_and.h"

typedef struct {
    const State *entry;
    uint32_t link; /* the SPLIT that offers it. The last option has none, and this is its entry */
} Option;

/* The SPLITs of a|b|c|d, each of which leads to the next by its second edge. */
typedef struct {
    HeadTable *table; /* NULL if all the options begin alike */
    Option *options;
} Chain;

typedef struct Heads {
    ShiftAnd start;
    int behind; /* of its sets, those that come before the match, as in (?<=id=)\d */
    uint32_t chain_count;
    Chain chains[];
} Heads;

/* These need the GIL, and set an exception when they fail. */

/* Give each SPLIT of a long chain its `chain` and `option`. */
bool heads_number_chains(Program *program);
/* Fill in `never_first`. */
bool heads_add_first_keys(Program *program);
Heads *heads_new(const Program *program);

size_t heads_size(const Heads *heads);
void heads_free(Heads *heads);

#endif
