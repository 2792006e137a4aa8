/* Skip the text in which no match can start. `lowering/needles.py` argues why that is safe.

   Up to eight needles, each a sequence of sets of keys, are looked for at once. A vector search
   compares two or three offsets of them (the probes), and a table checks the rest at each hit.
   With no probes, the needle is one set repeated, and the search looks for a run of members. */
#ifndef REGEXKIT_PREFILTER_H
#define REGEXKIT_PREFILTER_H

#include "base/byte_set.h"
#include "base/polling.h"

#define MAX_NEEDLES 8
#define MAX_NEEDLE_LENGTH 16
#define MAX_PROBES 3
#define MAX_STRETCHES 8

typedef struct {
    int offset;
    /* The needles that allow each half of a key here, a bit for each. */
    uint8_t by_low_nibble[16], by_high_nibble[16];
    /* The bits on which all of a needle's keys here agree, and what they are. */
    uint8_t care[MAX_NEEDLES], value[MAX_NEEDLES];
} Probe;

typedef struct {
    ByteSet keys;
    bool has_every_key;
    Position max_length;
} Stretch;

typedef struct {
    int needle_count, shortest, longest, probe_count, stretch_count;
    uint32_t keep;    /* see vectors.h */
    bool can_compare; /* there is one needle, and `care` and `value` say all about its probes */
    bool is_whole;    /* the one needle is the whole pattern */
    Position min_offset, behind;
    Probe probes[MAX_PROBES];
    ByteSet run;
    Stretch stretches[MAX_STRETCHES];
    uint8_t needles_allowing[][256]; /* by offset and key */
} Prefilter;

/* How a prefilter is faring in one text. */
typedef struct {
    Position resume; /* it has nothing new to say before here */
    Position budget; /* characters skipped, less the cost of asking */
    /* Where the probes agreed in the 64 positions before `hits_end`, kept for the next search. */
    uint64_t hits;
    Position hits_end;
    bool is_match; /* the last skip ended at a needle that is known to be a match */
} PrefilterState;

#define PREFILTER_FIRST_BUDGET 100

Prefilter *prefilter_load(PyObject *packed);

/* Move `*at` on to where a match could start, and say in `prefilter_state` when to ask again. */
Outcome prefilter_skip(const Prefilter *filter, const Text *text, PrefilterState *prefilter_state,
                       Fuel *fuel, Position *at);

#endif
