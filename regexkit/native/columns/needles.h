/* One pattern's needles in a batch of rows. A row that holds none has no match. */
#ifndef REGEXKIT_COLUMNS_NEEDLES_H
#define REGEXKIT_COLUMNS_NEEDLES_H

#include "binding/objects.h"
#include "columns/batch.h"

/* A prefilter that let most of a batch through is left out for this many batches. */
#define BATCHES_TO_REST 15

typedef struct {
    Prefilter *prefilters[2]; /* by whether the batch goes beyond ASCII; may be NULL */
    /* A bytes pattern that finds in UTF-8 just what this one finds in its characters, or NULL. */
    PatternObject *spelled;
    int resting;
    /* For this batch. */
    const Prefilter *prefilter;
    PrefilterState state; /* its `hit` is the first needle from some earlier row on */
    Position start;       /* no match starts before here */
    int rows, let_through;
} Needles;

typedef enum { NEEDLES_FAILED, HAS_NO_MATCH, MAY_MATCH, HAS_MATCH } RowVerdict;

INLINE void needles_start(Needles *needles, const Batch *batch)
{
    bool was_useless = needles->prefilter && 8 * needles->let_through > 7 * needles->rows;
    needles->resting = was_useless ? BATCHES_TO_REST : Py_MAX(needles->resting - 1, 0);
    needles->prefilter = needles->resting ? NULL : needles->prefilters[!batch->is_ascii];
    needles->state = (PrefilterState){.hit = -1};
    needles->start = 0;
    needles->rows = batch->count;
    needles->let_through = 0;
}

/* Make `state.hit` the first needle from here on. Positions must be asked for in order. */
INLINE bool needles_seek(Needles *needles, const Batch *batch, Position from, Fuel *fuel)
{
    if (needles->state.hit >= from)
        return true;
    const Text bytes = {batch->data, batch->starts[batch->count], 1};
    needles->start = from;
    Outcome outcome =
        prefilter_skip(needles->prefilter, &bytes, &needles->state, fuel, &needles->start);
    if (outcome == NOT_FOUND)
        needles->state.hit = bytes.length;
    return outcome != FAILED;
}

/* HAS_MATCH means that the needle is the whole pattern, so that no engine is needed. */
INLINE RowVerdict needles_judge(Needles *needles, const Batch *batch, int row, Fuel *fuel)
{
    const Prefilter *prefilter = needles->prefilter;
    if (!prefilter)
        return MAY_MATCH;
    if (!needles_seek(needles, batch, batch->starts[row], fuel))
        return NEEDLES_FAILED;
    if (needles->state.hit + prefilter->shortest > batch->starts[row + 1])
        return HAS_NO_MATCH;
    if (prefilter->is_whole)
        return HAS_MATCH;
    needles->let_through++;
    return MAY_MATCH;
}

#endif
