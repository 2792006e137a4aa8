/* The backtracker's CLASS_REPEAT, such as \w+ or .{2,9}?. It is one frame however much it reads.

       enter_repeat ─┬─ no choice left ───────────────┐
                     ├─ greedy ─→ give_back ─────────┼─→ leave_repeat ─→ GO_ON
                     └─ lazy ───→ read_lazily ───────┘
       resume_repeat ───→ give_back, read_lazily, or abandon_repeat ─→ FAIL

   `began` is where the repeat was entered, and `cursor` is where it is to be left. To the memo, an
   unbounded repeat is a loop, which is visited at each position that it reads up to. A bounded one
   is a choice, visited where it is entered. */
#ifndef REGEXKIT_BACKTRACK_REPEATS_H
#define REGEXKIT_BACKTRACK_REPEATS_H

#include "engine/backtrack/peek.h"

INLINE bool is_memoized_loop(const Machine *m)
{
    return UNLIKELY(m->memo) && m->state->max == NO_LIMIT;
}

INLINE Position furthest_exit(const Machine *m, Position began)
{
    uint32_t max = m->state->max;
    return max != NO_LIMIT && m->limit - began > max ? began + max : m->limit;
}

/* Then any position is an exit worth trying, whatever character is there. */
INLINE bool exit_may_accept(const Machine *m)
{
    const Hints *hints = hints_here(m);
    return (hints->next_first->narrow[0] | hints->other_first->narrow[0]) & m->viable & MAY_ACCEPT;
}

INLINE Next leave_repeat(Machine *m, Position began, Position cursor)
{
    m->at = cursor;
    return go_to(m, cursor == began ? other_of(m->state) : m->state->next);
}

/* ---- For these, the repeat's frame is on top of the stack. */

INLINE Next abandon_repeat(Machine *m, Position began)
{
    const Frame *frame = &m->frames[--m->depth];
    if (is_memoized_loop(m) &&
        !remember_failure(m, frame->state, first_loop_position(m->state, began), frame->more))
        return STOP;
    return FAIL;
}

/* Leave at the last position, up to `cursor`, where what follows can begin. */
INLINE Next give_back(Machine *m, Position began, Position cursor)
{
    const State *repeat = m->state;
    Position low = began + repeat->min;
    if (is_baseline(m)) {
        cursor = peek_backwards(m, cursor, low);
    } else if (cursor >= low && cursor < m->limit && !exit_may_accept(m) &&
               !is_member_at(m, hints_here(m)->next_first, cursor) &&
               (cursor > began || repeat->next == other_of(repeat))) {
        Position floor = Py_MAX(low, cursor - POLL_INTERVAL);
        cursor = span_back(hints_here(m)->skip_set, m->alphabet, m->text, cursor, floor, &m->steps,
                           m->width) -
                 1;
    }
    if (cursor < low)
        return abandon_repeat(m, began);
    Frame *frame = &m->frames[m->depth - 1];
    if (is_memoized_loop(m)) {
        if (!remember_failure(m, frame->state, cursor + 1, frame->more))
            return STOP;
    } else if (cursor == low) {
        m->depth--;
    }
    frame->more = cursor;
    return leave_repeat(m, began, cursor);
}

/* Leave at the first position, from `cursor` on, where what follows can begin. */
INLINE Next read_lazily(Machine *m, Position began, Position cursor)
{
    /* The baseline's `cannot_start` is the empty set. */
    const Set *skip_set =
        is_baseline(m) ? m->search->program->cannot_start : hints_here(m)->skip_set;
    Position ceiling = !is_baseline(m) && exit_may_accept(m) ? cursor : furthest_exit(m, began);
    if (is_memoized_loop(m)) {
        Verdict verdict;
        cursor = span_until_known(m->search, index_of(m, m->state), skip_set, cursor,
                                  Py_MAX(cursor, began + 1), ceiling, &verdict);
        if (!check(m, cursor < 0 ? FAILED : FOUND))
            return STOP;
        m->frames[m->depth - 1].more = cursor;
        if (verdict != MEMO_UNKNOWN)
            return verdict == MEMO_FAILS ? abandon_repeat(m, began) : recall(m, verdict);
    } else if (is_baseline(m)) {
        cursor = peek_forwards(m, cursor, ceiling);
    } else if (!pass_members(m, skip_set, &cursor, ceiling)) {
        return STOP;
    }
    m->frames[m->depth - 1].more = cursor;
    return leave_repeat(m, began, cursor);
}

/* With the memo on, a long repeat goes by this instead: see long_repeats.c. */
INLINE Next leave_long_repeat(Machine *m, bool last_has_failed)
{
    Frame *frame = &m->frames[m->depth - 1];
    Outcome outcome = long_repeat_next_exit(m->search, m->state, frame, last_has_failed,
                                            furthest_exit(m, frame->at));
    if (outcome != NOT_FOUND)
        return check(m, outcome) ? leave_repeat(m, frame->at, frame->more) : STOP;
    m->depth--;
    return FAIL;
}

/* ---- */

INLINE Next enter_long_repeat(Machine *m)
{
    const State *repeat = m->state;
    const Position began = m->at, low = began + repeat->min;
    Position reach = began, ceiling = repeat->greed == REPEAT_LAZY ? low : furthest_exit(m, began);
    if (!check(m, long_repeat_reach(m->search, repeat, &reach, ceiling)))
        return STOP;
    if (reach < low)
        return FAIL;
    if (repeat->greed == REPEAT_POSSESSIVE)
        return leave_repeat(m, began, reach);
    return push(m, FRAME_REPEAT, index_of(m, repeat), began, reach) ? leave_long_repeat(m, false)
                                                                    : STOP;
}

INLINE Next enter_repeat(Machine *m)
{
    const State *repeat = m->state;
    const uint32_t index = index_of(m, repeat);
    const Position began = m->at;
    if (!spend(m, 1))
        return STOP;
    if (m->limit - began < repeat->min)
        return FAIL;
    if (UNLIKELY(m->memo) && is_long_repeat(m->search, repeat))
        return enter_long_repeat(m);
    if (UNLIKELY(m->memo) && repeat->max != NO_LIMIT) {
        Verdict verdict = memo_get(m->memo, index, began);
        if (verdict != MEMO_UNKNOWN)
            return recall(m, verdict);
        if (!push(m, FRAME_VISIT, index, began, 0))
            return STOP;
    }
    const bool is_loop = is_memoized_loop(m),
               reads_min_first = is_loop || repeat->greed == REPEAT_LAZY;
    Position cursor = began, low = began + repeat->min;
    if (!pass_members(m, repeat->set, &cursor, reads_min_first ? low : furthest_exit(m, began)))
        return STOP;
    if (cursor < low)
        return FAIL;
    if (!reads_min_first && (cursor == low || repeat->greed == REPEAT_POSSESSIVE))
        return leave_repeat(m, began, cursor);
    if (!push(m, FRAME_REPEAT, index, began, cursor))
        return STOP;
    if (repeat->greed == REPEAT_LAZY)
        return read_lazily(m, began, cursor);
    if (is_loop) {
        Verdict verdict;
        cursor = span_until_known(m->search, index, repeat->set, cursor,
                                  first_loop_position(repeat, began), m->limit, &verdict);
        if (!check(m, cursor < 0 ? FAILED : FOUND))
            return STOP;
        m->frames[m->depth - 1].more = cursor;
        if (verdict != MEMO_UNKNOWN && verdict != MEMO_FAILS)
            return recall(m, verdict);
        if (repeat->greed == REPEAT_POSSESSIVE)
            return verdict == MEMO_FAILS ? abandon_repeat(m, began)
                                         : leave_repeat(m, began, cursor);
    }
    return give_back(m, began, cursor);
}

/* The exit in the frame on top has failed: try the next. */
INLINE Next resume_repeat(Machine *m, const Frame *frame)
{
    const State *repeat = m->state = &m->states[frame->state];
    const Position began = frame->at, cursor = frame->more;
    if (!spend(m, STEPS_PER_RETURN))
        return STOP;
    if (UNLIKELY(m->memo) && is_long_repeat(m->search, repeat))
        return leave_long_repeat(m, true);
    if (repeat->greed == REPEAT_GREEDY)
        return give_back(m, began, cursor - 1);
    if (repeat->greed == REPEAT_POSSESSIVE || cursor >= furthest_exit(m, began) ||
        !is_member_at(m, repeat->set, cursor))
        return abandon_repeat(m, began);
    return read_lazily(m, began, cursor + 1);
}

#endif
