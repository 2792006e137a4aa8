/* Polling: a long call lets other threads run, and ends at a signal or at its deadline.

   Every loop spends fuel for its work. A unit is about a nanosecond: one step of a DFA, or one
   vector of text. A short call ends within its first fuel and never touches the GIL. When the fuel
   runs out, `fuel_refill` looks for signals and releases the GIL, which then stays released until
   the call needs Python and says `hold_gil`. */
#ifndef REGEXKIT_POLLING_H
#define REGEXKIT_POLLING_H

#include "base/common.h"

/* No loop should read more characters than this without calling `fuel_spend`. */
#define POLL_INTERVAL (1 << 20)

#define FIRST_FUEL (1 << 18)

typedef struct {
    PyThreadState *released; /* NULL while the GIL is held */
    int64_t left;            /* until the next refill */
    int64_t granted;         /* since the call began */
    int64_t deadline;        /* a time by `monotonic_nanoseconds`, or 0 for none */
} Fuel;

bool fuel_refill(Fuel *fuel);

int64_t monotonic_nanoseconds(void);
/* For a call that has a deadline. False, with TimeoutError set and the GIL held, once it is past.
 */
bool fuel_check_deadline(Fuel *fuel);

/* Once in each interpreter. It keeps the module of LimitError, which cannot be imported at exit. */
bool polling_init(void);

/* These take the GIL, set an exception and return FAILED. */
Outcome raise_out_of_memory(Fuel *fuel);
Outcome raise_over_limit(Fuel *fuel, const char *format, long long limit);
Outcome raise_bad_program(Fuel *fuel);

INLINE void fuel_start(Fuel *fuel)
{
    *fuel = (Fuel){NULL, FIRST_FUEL, FIRST_FUEL, 0};
}

/* False, with an exception set and the GIL held, if a signal handler raised or time is up. */
INLINE bool fuel_spend(Fuel *fuel, int64_t work)
{
    return UNLIKELY((fuel->left -= work) < 0) ? fuel_refill(fuel) : true;
}

INLINE int64_t fuel_spent(const Fuel *fuel)
{
    return fuel->granted - fuel->left;
}

INLINE void release_gil(Fuel *fuel)
{
    if (!fuel->released)
        fuel->released = PyEval_SaveThread();
}

INLINE void hold_gil(Fuel *fuel)
{
    if (UNLIKELY(fuel->released)) {
        PyEval_RestoreThread(fuel->released);
        fuel->released = NULL;
    }
}

#endif
