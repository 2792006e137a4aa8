/* The registers of a backtracking search, and the operations that all its steps share.

   Every function that takes a Machine is inlined into one loop, so its fields live in the
   processor's registers. Never hand its address to a function that is not INLINE. */
#ifndef REGEXKIT_BACKTRACK_MACHINE_H
#define REGEXKIT_BACKTRACK_MACHINE_H

#include "engine/backtrack/spans.h"

/* A step is a state passed or a character read, and weighs about as much as a step of the DFA. */
#define STEPS_PER_ACCOUNT 1024
/* Going back to a choice costs more, since the processor will have mispredicted the branch. */
#define STEPS_PER_RETURN 4
/* A head table rules out this many in the time of a step. */
#define OPTIONS_PER_STEP 64

/* How far the search has got is noted only when steps are counted up. A span longer than this notes
   its own end, or the memo could be dropped while that text is still ahead. */
#define LONG_SPAN 64

#define NO_BARRIER (-1)

typedef enum {
    GO_ON, /* from `state` at `at` */
    FAIL,  /* back to the latest choice */
    STOP,  /* the search is over, with `outcome` */
} Next;

typedef struct {
    const BacktrackSearch *search;
    const State *states;
    const Hints *hints;
    const Alphabet *alphabet;
    const Text *text;
    const void *data;
    int width;
    Position limit; /* nothing is read from here on */
    int viable;     /* the bits of a first set that make a path worth trying */
    Position *slots, *last_closed;
    Memo *memo;
    Frame *frames;
    size_t depth;
    Position barrier; /* the frame of the innermost open lookaround or atomic group */
    int64_t steps;    /* not yet accounted for */
    Position start, best_end;
    bool slots_are_stale; /* a failed attempt did not undo all that it saved */
    const State *state;
    Position at;
    Outcome outcome;
} Machine;

/* ---- These return false when the search must STOP. */

INLINE bool check(Machine *m, Outcome outcome)
{
    m->outcome = outcome;
    return !UNLIKELY(outcome != FOUND);
}

INLINE bool spend(Machine *m, int64_t steps)
{
    if (!UNLIKELY((m->steps += steps) > STEPS_PER_ACCOUNT))
        return true;
    Outcome outcome = backtrack_account(m->search, m->steps, m->at);
    m->steps = 0;
    m->memo = m->search->backtrack_state->memo;
    return check(m, outcome);
}

INLINE bool push(Machine *m, FrameKind kind, uint32_t state, Position at, Position more)
{
    if (UNLIKELY(m->depth == m->search->space->frame_capacity)) {
        if (!check(m, backtrack_grow_stack(m->search)))
            return false;
        m->frames = m->search->space->frames;
    }
    m->frames[m->depth++] = (Frame){kind, state, at, more};
    return true;
}

INLINE bool remember_failure(Machine *m, uint32_t state, Position first, Position last)
{
    return memo_set(m->memo, state, first, last, MEMO_FAILS) ||
           check(m, backtrack_memo_failed(m->search));
}

/* Move `*cursor` past the members of the set, as far as `limit`. */
INLINE bool pass_members(Machine *m, const Set *set, Position *cursor, Position limit)
{
    Position from = *cursor, stop = Py_MIN(limit, from + POLL_INTERVAL);
    *cursor = span(set, m->alphabet, m->text, from, stop, &m->steps, m->width);
    if (UNLIKELY(*cursor - from > LONG_SPAN)) {
        if (*cursor == stop && stop < limit &&
            (*cursor = span_far(m->search, set, stop, limit)) < 0)
            return check(m, FAILED);
        BacktrackState *state = m->search->backtrack_state;
        state->furthest = Py_MAX(state->furthest, *cursor);
    }
    return true;
}

/* ---- */

INLINE bool is_baseline(const Machine *m)
{
    return UNLIKELY(!m->alphabet);
}

INLINE uint32_t index_of(const Machine *m, const State *state)
{
    return (uint32_t)(state - m->states);
}

INLINE const Hints *hints_here(const Machine *m)
{
    return &m->hints[m->state->hints];
}

INLINE uint32_t character_at(const Machine *m, Position at)
{
    return read_character(m->data, at, m->width);
}

INLINE bool is_member_at(const Machine *m, const Set *set, Position at)
{
    return set_allows(set, m->alphabet, character_at(m, at), IS_MEMBER, m->width);
}

INLINE Next go_to(Machine *m, const State *state)
{
    m->state = state;
    return GO_ON;
}

/* Do what the memo says was done from here before: fail, or jump to where an inner search ended. */
INLINE Next recall(Machine *m, Verdict verdict)
{
    if (verdict == MEMO_FAILS)
        return FAIL;
    if (verdict < 0)
        return go_to(m, &m->states[MEMO_REACHES(verdict)]);
    const Record *records = m->memo->records;
    m->state = &m->states[records[verdict].what];
    m->at = records[verdict].position;
    while ((verdict = records[verdict].rest)) {
        uint32_t slot = records[verdict].what;
        if (!push(m, FRAME_UNDO, slot, m->slots[slot], *m->last_closed))
            return STOP;
        m->slots[slot] = records[verdict].position;
    }
    return GO_ON;
}

#endif
