/* Counts a call's work, so that a long one lets other threads run and can be interrupted.

   A short call never touches the GIL. Once a call has worked for a while the GIL is released, and
   it stays released until someone needs Python and calls `pace_hold`. A unit of work is about a
   nanosecond: one step of a DFA, or one vector of text. */
#ifndef REGEXKIT_PACE_H
#define REGEXKIT_PACE_H

#include "common.h"

/* No loop should read more characters than this without calling `pace_spend`. */
#define PACE_CHUNK (1 << 20)

#define PACE_FIRST_SLICE (1 << 18)

typedef struct {
    PyThreadState *released; /* NULL while the GIL is held */
    int64_t left;            /* of the current slice */
    int64_t granted;
    int slices;
} Pace;

bool pace_next_slice(Pace *pace);

/* These take the GIL, set an exception and return FAILED. */
Outcome pace_out_of_memory(Pace *pace);
Outcome pace_over_limit(Pace *pace, const char *format, long long limit);
Outcome pace_bad_program(Pace *pace);

INLINE void pace_start(Pace *pace)
{
    *pace = (Pace){NULL, PACE_FIRST_SLICE, PACE_FIRST_SLICE, 0};
}

/* False if a signal handler raised. */
INLINE bool pace_spend(Pace *pace, int64_t work)
{
    return UNLIKELY((pace->left -= work) < 0) ? pace_next_slice(pace) : true;
}

INLINE int64_t pace_spent(const Pace *pace)
{
    return pace->granted - pace->left;
}

INLINE void pace_hold(Pace *pace)
{
    if (UNLIKELY(pace->released)) {
        PyEval_RestoreThread(pace->released);
        pace->released = NULL;
    }
}

#endif
