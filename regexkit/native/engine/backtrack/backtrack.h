/* Memoized backtracking: a depth-first search of the NFA that remembers what has failed, as Go's
   regexp and RE2's BitState do. It takes every pattern, and it alone takes (?=\d\d)\w+, (?>a|ab)c
   or (a+)\1. It also finds the groups of a match that the DFA found.

   `python_engine/backtrack.py` explains why the memo makes it linear. Four things are added here.

   - First sets prune choices by the next character, so most patterns never backtrack at all.
   - Heads pass over starts, and over the options of a long alternation: see program/heads.h.
   - A repeat of one class is read in a loop: see backtrack/repeats.h.
   - The memo costs time, so it starts only when the steps outgrow a fixed multiple of the text
     reached. It is dropped when the search has moved past all that it knows. */
#ifndef REGEXKIT_BACKTRACK_H
#define REGEXKIT_BACKTRACK_H

#include "engine/backtrack/memo.h"
#include "prefilter/prefilter.h"
#include "engine/program/heads.h"

/* Rates are in work per this many characters. */
#define RATE_SCALE 256

#define UNSET (-1)
#define NO_BUDGET INT64_MAX

typedef enum {
    FRAME_CHOICE,  /* try `state` at `at` */
    FRAME_UNDO,    /* slot `state` was `at`, and the group closed last was `more` */
    FRAME_VISIT,   /* when popped, `state` has failed at `at` */
    FRAME_REPEAT,  /* the CLASS_REPEAT `state` began at `at`, and is being left at `more` */
    FRAME_BARRIER, /* an inner search began; `more` is the index of the barrier before */
} FrameKind;

typedef struct {
    uint32_t kind, state;
    Position at, more;
} Frame;

/* Memory that is reused from one search to the next. */
typedef struct {
    Frame *frames;
    size_t frame_capacity;
    /* The start and end of each group, and then the group that closed last: `slot_count` in all. A
       copy of those follows, for the longest match so far, and then two slots for each counter. */
    Position *slots;
    size_t slot_count, slot_capacity;
    bool *slot_is_recorded;
} BacktrackSpace;

/* What the searches of one text have spent and learnt. */
typedef struct {
    Memo *memo;
    int64_t steps, steps_accounted;
    Position origin, furthest; /* of the stretch of text that those steps went on */
    Position start;            /* the last search's last: no match starts before it */
    int64_t options_passed;    /* untried, by the baseline's head tables */
} BacktrackState;

INLINE BacktrackState backtrack_state_from(Position origin)
{
    return (BacktrackState){NULL, 0, 0, origin, origin, origin, 0};
}

typedef struct {
    const Program *program;
    BacktrackSpace *space;
    BacktrackState *backtrack_state;
    const Text *text;
    Fuel *fuel;
    const Prefilter *prefilter; /* may be NULL */
    PrefilterState *prefilter_state;
    const Heads *heads; /* the program's, or NULL if the baseline has none yet */
    ShiftAndState *shift_and_state;
    Position first_start, last_start;
    Position end;       /* where the match must end, or UNSET */
    bool refuses_empty; /* at `first_start` */
    bool longest;
    /* With a `budget`, another engine could do this search. Then it gives up at `max_bytes`, or
       when its work passes the budget and what `rate` adds for its progress: see strategy.h. */
    int64_t budget, rate, spent_before;
    bool may_memoize;
    uint32_t long_count; /* see long_repeats.c */
    size_t max_bytes;
    int64_t max_steps; /* zero for a linear pattern, which has the memo instead */
} BacktrackSearch;

/* A match is left in `space->slots`. */
Outcome backtrack(const BacktrackSearch *search);

/* ---- backtrack/support.c: the rare paths. They return FOUND to say that all is well. */

bool backtrack_space_init(BacktrackSpace *space, Py_ssize_t groups, uint32_t counters);
void backtrack_space_free(BacktrackSpace *space);
Outcome backtrack_grow_stack(const BacktrackSearch *search);
Outcome backtrack_memo_failed(const BacktrackSearch *search);
Outcome backtrack_start_memo(const BacktrackSearch *search);
/* No attempt will start before `start` again. Returns the memo, or NULL if it was dropped. */
Memo *backtrack_forget_before(const BacktrackSearch *search, Position start);
/* Count steps: as fuel, for the limit on them, and to start the memo. */
Outcome backtrack_account(const BacktrackSearch *search, int64_t steps, Position at);
/* Tell the memo that the frames from `first` on are a path to `end` at `at`. */
Outcome backtrack_record_success(const BacktrackSearch *search, const Frame *first,
                                 const Frame *top, const State *end, Position at);
bool backtrack_is_same_letter(uint32_t a, uint32_t b, int folding);

/* ---- long_repeats.c */

INLINE bool is_long_repeat(const BacktrackSearch *search, const State *repeat)
{
    return (repeat->max == NO_LIMIT ? repeat->min : repeat->max) > search->long_count;
}

/* Move `*at` past the repeat's members, as far as `ceiling`. */
Outcome long_repeat_reach(const BacktrackSearch *search, const State *repeat, Position *at,
                          Position ceiling);
/* Move the frame's exit on to one that is worth trying. NOT_FOUND if none is left. */
Outcome long_repeat_next_exit(const BacktrackSearch *search, const State *repeat, Frame *frame,
                              bool last_has_failed, Position ceiling);

/* Where an unbounded repeat has read its minimum, and at least one character. From there on its
   future depends on the position alone, so the memo can know it. */
INLINE Position first_loop_position(const State *repeat, Position began)
{
    return began + Py_MAX(repeat->min, 1);
}

#endif
