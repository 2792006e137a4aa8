/* The searches of one call over one text, and which engine does each.
   `python_engine/search.py` is the twin. */
#ifndef REGEXKIT_SCAN_H
#define REGEXKIT_SCAN_H

#include "engine/engine.h"
#include "engine/bitmask/bitmask.h"

typedef enum { ANYWHERE, AT_START, WHOLE } Anchoring;

typedef struct {
    Engine *engine;
    Workspace *workspace; /* the caller's to take and return */
    Fuel *fuel;
    Text text;
    /* Where the next search starts; past the end when there is none. A caller may move it
       forward, and must then clear `refuses_empty`. */
    Position position;
    bool refuses_empty;
    /* The last match. If `has_groups`, its slots are in the workspace. */
    bool has_groups;
    Span span;
    /* What keeps a whole iteration linear. */
    bool needs_dfa;           /* both engines have given up once, so the DFA may not again */
    Position origin;          /* where the first search started */
    Position reread;          /* how much the DFA has read beyond the ends of its matches */
    Position backtrack_until; /* searches that start before here use the memo */
    /* See `scan_will_read_all`: the baseline's steps that are held back at first, and the rate at
       which the text releases them. */
    int64_t baseline_reserve, baseline_rate;
    PrefilterState prefilter_state;
    ShiftAndState shift_and_state;
    BitmaskBlock bitmask;
    BacktrackState backtrack_state;
} Scan;

INLINE void scan_start(Scan *scan, Engine *engine, Fuel *fuel, Text text, Position position)
{
    scan->engine = engine;
    scan->fuel = fuel;
    scan->text = text;
    scan->position = scan->origin = position;
    scan->refuses_empty = scan->needs_dfa = false;
    scan->reread = scan->backtrack_until = 0;
    scan->prefilter_state = (PrefilterState){.budget = PREFILTER_FIRST_BUDGET};
    scan->shift_and_state = (ShiftAndState){.budget = SHIFT_AND_FIRST_BUDGET};
    scan->baseline_reserve = scan->baseline_rate = 0;
    scan->bitmask.end = 0;
    scan->backtrack_state = backtrack_state_from(position);
}

/* The part of its steps that the baseline may spend before its pace is judged. */
#define BASELINE_STEPS_PER_TRIAL 16

/* Say that the caller wants every match. Then the baseline's steps are spread over the text, so if
   they would not last to its end, the pattern is optimized near its start. */
INLINE void scan_will_read_all(Scan *scan)
{
    int64_t reserve = scan->workspace->baseline_steps -
                      scan->engine->settings.baseline_steps / BASELINE_STEPS_PER_TRIAL;
    if (UNLIKELY(reserve > 0) && scan->origin < scan->text.length) {
        scan->baseline_reserve = reserve;
        scan->baseline_rate = RATE_SCALE * reserve / (scan->text.length - scan->origin);
    }
}

/* The text may have been written to since the last search. */
INLINE void scan_forget_text(Scan *scan)
{
    scan->prefilter_state.hits_end = scan->bitmask.end = 0;
}

INLINE void scan_finish(Scan *scan)
{
    if (UNLIKELY(scan->backtrack_state.memo))
        memo_free(scan->backtrack_state.memo);
    scan->backtrack_state.memo = NULL;
}

/* Find the match after the last one. Both may return with the GIL released: see polling.h. */
Outcome scan_next(Scan *scan, Anchoring anchoring);
/* Put the slots of the last match in the workspace, by backtracking on its span alone. */
Outcome scan_find_groups(Scan *scan);

INLINE const Position *scan_slots(const Scan *scan)
{
    return scan->workspace->backtracking.slots;
}

/* False if the group took no part in the match. */
INLINE bool span_of_group(const Position *slots, Py_ssize_t group, Span *span)
{
    *span = (Span){slots[2 * group], slots[2 * group + 1]};
    return span->start != UNSET && span->start <= span->end;
}

#endif
