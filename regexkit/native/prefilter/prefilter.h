/* Skip the text in which no match can start. `lowering/needles.py` argues why that is safe.

   The search is for up to eight *fingerprints* at once. Each is a short sequence of byte sets, and
   covers one or more of the pattern's needles. A vector loop tests only the two or three offsets
   whose bytes are expected to be rarest, the *rare bytes*; where those agree, a table checks the
   other offsets. There are three loops:

   - Comparison, as in the memchr crate's packed pair, for one fingerprint: "Sherlock" is found by
     its S and its k, seven bytes apart. Ignoring a bit serves (?i)sherlock too.
   - Teddy, from Hyperscan, for cat|dog|\d\d: each nibble of a byte looks up, by a shuffle, the
     fingerprints that allow it, a bit for each.
   - A search for a *streak*, which is one set repeated, as in [0-9]{16}. No byte of it is rarer
     than another, so it looks for enough ones in a row in a bitmask of members. */
#ifndef REGEXKIT_PREFILTER_H
#define REGEXKIT_PREFILTER_H

#include "base/head_table.h"
#include "base/polling.h"

#define MAX_FINGERPRINTS 8
#define MAX_NEEDLE_LENGTH 16
#define MAX_RARE_BYTES 3
#define MAX_STRETCHES 8

typedef struct {
    uint8_t offset;
    /* For Teddy: the fingerprints that allow each value of a nibble here, a bit for each. */
    uint8_t by_low_nibble[16], by_high_nibble[16];
    /* For comparison: the bits on which all the bytes allowed here agree, and their values.
       For [Ss] those are 0xDF and 0x53. */
    uint8_t care, value;
} RareByte;

/* What a match can hold before its needle: at most `max_length` of these bytes. */
typedef struct {
    ByteSet bytes;
    Position max_length;
} Stretch;

/* From the list that `pack_reach` in lowering/prefilter.py gives. There must be room for it all. */
bool stretches_load(Stretch *stretches, PyObject *packed);

/* The keys of the members of a mask: see lowering/byte_projection.py and base/head_table.h. */
bool keys_load(ByteSet *keys, PyObject *mask);

/* How far back from `at` the stretches reach, taken in turn; no further than `floor`. */
INLINE Position walk_back(const Stretch *stretches, int count, const Text *text, Position at,
                          Position floor)
{
    for (const Stretch *stretch = stretches; stretch < stretches + count; stretch++) {
        Position stop = at - Py_MIN(stretch->max_length, at - floor);
        at = byte_set_skip_back(&stretch->bytes, text, at, stop);
    }
    return at;
}

/* One allocation: this with `allowing`, then the stretches, then any `rare_tables`. */
typedef struct {
    Position min_offset, behind; /* see `Candidate` in lowering/prefilter.py */
    Stretch *stretches;
    /* `allowing` by byte for two rare bytes, which halves the portable search's time. NULL where
       vectors leave that search only the shortest texts. */
    uint8_t (*rare_tables)[256];
    uint32_t keep;             /* see vectors.h */
    uint8_t shortest, longest; /* of the fingerprints */
    uint8_t rare_count, stretch_count;
    bool can_compare; /* there is one fingerprint, and `care` and `value` are exact for it */
    bool is_whole;    /* the one fingerprint is the whole pattern */
    union {
        RareByte rare[MAX_RARE_BYTES];
        ByteSet streak; /* when `rare_count` is 0 */
    };
    /* Bytes that the fingerprints treat alike share a class: "aba" has a, b and the rest. */
    uint8_t class_of_byte[256];
    uint8_t allowing[][MAX_NEEDLE_LENGTH]; /* by class and offset */
} Prefilter;

/* A bit for each fingerprint that allows this byte at this offset. */
INLINE uint8_t allowing(const Prefilter *filter, int offset, uint8_t byte)
{
    return filter->allowing[filter->class_of_byte[byte]][offset];
}

/* How a prefilter is faring in one text. */
typedef struct {
    Position resume; /* asking again before here would skip nothing */
    Position budget; /* characters skipped, less the cost of asking */
    /* Where the rare bytes agreed in the 64 positions before `hits_end`, for the next search. */
    uint64_t hits;
    Position hits_end;
    Position hit;  /* the fingerprint at which the last skip ended */
    bool is_match; /* the last skip ended at a fingerprint that is known to be a match */
} PrefilterState;

#define PREFILTER_FIRST_BUDGET 100

/* From the result of `choose` in lowering/prefilter.py. Free it with PyMem_RawFree. */
Prefilter *prefilter_load(PyObject *packed);

/* Move `*at` on to where a match could start, and say in `state` when to ask again. */
Outcome prefilter_skip(const Prefilter *filter, const Text *text, PrefilterState *state, Fuel *fuel,
                       Position *at);

#endif
